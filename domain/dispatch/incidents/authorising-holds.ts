import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Reason } from '../../ledger/text.ts';
import { after, spoken } from '../../ledger/time.ts';
import { passGuard } from '../../policy/guards.ts';
import { duration } from '../../policy/schema/values.ts';
import { command, SCENARIO_REASON } from '../command.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { A_CALL } from '../targets.ts';
import { Incident } from './incident.ts';
import { note } from './note.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/** Quiets the holding notices for a while. The caller is still owed their callback. */
export function authoriseHold(
  ledger: Ledger,
  id: string,
  { minutes, reason }: { minutes: number; reason: string },
): Incident {
  const incident = openIncident(ledger, id);
  if (incident.status !== 'pending') {
    throw new Refusal(
      'conflict',
      `Incident ${incident.number} is ${incident.status}; only a pending call can be held.`,
      { rule: 'pending-calls-only' },
    );
  }
  passGuard(policyOf(ledger, incident), 'hold', subjectOf(incident));
  const until = after(ledger.now, minutes * 60);
  incident.hold = { until, reason, by: ledger.actor.name };
  note(ledger, incident, {
    event: Events.incidentHoldAuthorised,
    text: `May hold for ${spoken(minutes * 60)}: ${reason}`,
    facts: { until },
  });
  followLifecycle(ledger, incident);
  return incident;
}

export const holdCommand = command({
  name: 'hold',
  route: 'POST /v1/incidents/{id}/hold',
  summary: 'Authorise a call to hold for longer',
  roles: ['supervisor'],
  guard: 'hold',
  on: A_CALL,
  input: z.strictObject({
    minutes: z
      .int()
      .min(1)
      .max(7 * 24 * 60),
    reason: Reason,
  }),
  shorthand: duration.transform((seconds) => ({ minutes: seconds / 60, reason: SCENARIO_REASON })),
  answer: Incident,
  events: [Events.incidentHoldAuthorised],
  run: authoriseHold,
});
