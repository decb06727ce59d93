import { type Incident, Incidents } from '../dispatch/incidents/incident.ts';
import { OPEN_TASKS, type Task, Tasks } from '../dispatch/tasks/task.ts';
import { LogItems, logOf } from '../ledger/log-entry.ts';
import { pack } from '../policy/packs.fixture.ts';
import type { Policy } from '../policy/policy.ts';
import { ACTIONS } from './scenarios/actions.ts';
import { Stage } from './scenarios/stage.ts';

const START = Date.parse('2026-03-03T17:00:00Z');

/** A centre in memory, worked by the steps of a scenario. */
export function centreInMemory(policy: Policy = pack('albuquerque')) {
  const stage = new Stage(policy, START);
  const step = (name: string, written: unknown, role?: Stage['role']) => {
    const action = ACTIONS.get(name);
    if (!action) throw new Error(`There is no action "${name}".`);
    stage.role = role;
    action.act(stage, action.schema.parse(written));
    return stage;
  };
  return {
    stage,
    step,
    call: (type: string, more = {}) => step('call', { type, ...more }).call,
    open: () => stage.run((ledger) => ledger.list(Tasks, OPEN_TASKS)),
    minutes: (tasks: Task[]) => tasks.map(({ createdAt }) => (Date.parse(createdAt) - START) / 60_000),
    log: ({ id }: Incident) =>
      stage
        .run((ledger) => ledger.list(LogItems, logOf(Incidents.key(id))))
        .flatMap(({ entries }) => entries),
  };
}
