import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Reason, words } from '../../ledger/text.ts';
import { dispositionOf } from '../../policy/dispositions.ts';
import { passGuard } from '../../policy/guards.ts';
import { code, sentence } from '../../policy/schema/values.ts';
import { command } from '../command.ts';
import { A_CALL } from '../targets.ts';
import { requireApproval } from './authority.ts';
import { followPolicy } from './consequences.ts';
import { CANCELLED, finish } from './finishing.ts';
import { Incident, Incidents, isOnBoard } from './incident.ts';
import { count, note, standingFacts } from './note.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/** Some centres number their dispositions. */
export const GivenDisposition = z.union([words(80), z.int().transform(String)]);

/** The disposition as the policy spells it, if this person may close this call with it. */
export function allowedDisposition(ledger: Ledger, incident: Incident, given: string): string {
  const [policy, subject] = [policyOf(ledger, incident), subjectOf(incident)];
  // Closing as cancelled is cancelling, and must be no way round its rules.
  if (dispositionOf(policy, given) !== CANCELLED) return dispositionOf(policy, given, subject);
  const { approval, callFirst } = passGuard(policy, 'cancel', subject);
  requireApproval(ledger, approval ?? (callFirst && { ...callFirst, post: 'supervisor' }));
  return CANCELLED;
}

export function close(ledger: Ledger, id: string, { disposition }: { disposition: string }): Incident {
  const incident = openIncident(ledger, id);
  finish(ledger, incident, allowedDisposition(ledger, incident, disposition));
  return incident;
}

export function reopen(ledger: Ledger, id: string, { reason }: { reason: string }): Incident {
  const incident = ledger.need(Incidents, id);
  if (isOnBoard(incident)) {
    const detail = `Incident ${incident.number} is ${incident.status}, not closed.`;
    throw new Refusal('conflict', detail, { rule: 'closed-calls-only' });
  }
  requireApproval(ledger, passGuard(policyOf(ledger, incident), 'reopen', subjectOf(incident)).approval);
  if (incident.referral?.status === 'accepted') incident.referral.status = 'returned';
  const original = incident.mergedInto && ledger.get(Incidents, incident.mergedInto);
  if (original) {
    original.absorbed = original.absorbed?.filter((other) => other !== id);
    note(ledger, original, {
      event: Events.incidentChanged,
      text: `${incident.number} was reopened, and is no longer a duplicate of this call.`,
      facts: { ...standingFacts(original), changed: 'absorbed' },
    });
  }
  Object.assign(incident, { status: 'pending', disposition: undefined, mergedInto: undefined });
  incident.times.closed = undefined;
  count(incident, 'reopenings');
  note(ledger, incident, {
    event: Events.incidentReopened,
    text: `Reopened: ${reason}`,
    facts: standingFacts(incident),
  });
  // A duplicate or a card that was closed as it was entered has told nobody yet.
  followPolicy(ledger, incident);
  return incident;
}

export const closeCommand = command({
  name: 'close',
  route: 'POST /v1/incidents/{id}/close',
  summary: 'Close a call and free its units',
  roles: ['dispatcher'],
  on: A_CALL,
  input: z.strictObject({ disposition: GivenDisposition }),
  shorthand: code.transform((disposition) => ({ disposition })),
  answer: Incident,
  events: [Events.incidentClosed],
  run: close,
});

export const reopenCommand = command({
  name: 'reopen',
  route: 'POST /v1/incidents/{id}/reopen',
  summary: 'Reopen a call that was closed in error',
  roles: ['dispatcher'],
  on: A_CALL,
  input: z.strictObject({ reason: Reason }),
  shorthand: sentence.transform((reason) => ({ reason })),
  answer: Incident,
  events: [Events.incidentReopened],
  run: reopen,
});
