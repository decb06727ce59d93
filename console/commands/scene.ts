import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { selection } from '../incident/selection.ts';
import { board } from '../live/board.ts';
import { isOpen } from '../live/records.ts';
import { partnersNow } from '../session/partners.ts';
import type { Scene } from './verb.ts';

/** The board at this moment. */
export function sceneNow(policy: Policy, selected?: Incident): Scene {
  const { incident, unit, task } = board.get();
  return {
    policy,
    calls: [...incident.values()],
    units: [...unit.values()].filter(isOpen),
    tasks: [...task.values()].filter(isOpen),
    partners: partnersNow(),
    selected: selected ?? incident.get(selection.get().incidentId ?? ''),
  };
}
