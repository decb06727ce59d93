import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Reason, words } from '../../ledger/text.ts';
import { dispositionOf } from '../../policy/dispositions.ts';
import { isCallForHelp, keptBy } from '../../policy/guarantees/applying.ts';
import { finalRefusal, guardOn, mustBeAnswered, passGuard } from '../../policy/guards.ts';
import { code, sentence } from '../../policy/schema/values.ts';
import { command } from '../command.ts';
import { otherDesk, startHandover } from '../lifecycles/handover.ts';
import { judged, refusalBy } from '../safety/judging.ts';
import { lookForHazards } from '../safety/warning-signs.ts';
import { A_CALL } from '../targets.ts';
import { isSupervisor, requireApproval } from './authority.ts';
import { followPolicy } from './consequences.ts';
import { subjectInEvent } from './event.ts';
import { CANCELLED, finish, openAgain } from './finishing.ts';
import { Incident, Incidents, isOnBoard } from './incident.ts';
import { roster } from './recommending.ts';
import { kindsAnswering } from './staffing.ts';
import { openIncident, policyOf, subjectOf } from './standing.ts';

/** The dispositions that say by themselves that a unit dealt with the call. */
const AFTER_A_VISIT = ['report', 'gone-on-arrival'];

/** Some centres number their dispositions. */
export const GivenDisposition = z.union([words(80), z.int().transform(String)]);

/** Refuses to end a call in any way that its rules for cancelling would not allow this person at once. */
function requireRightToCancel(ledger: Ledger, incident: Incident): void {
  const { approval, callFirst } = passGuard(
    policyOf(ledger, incident),
    'cancel',
    subjectInEvent(ledger, incident),
  );
  requireApproval(ledger, approval ?? (callFirst && { ...callFirst, post: 'supervisor' }));
}

/** The disposition as the policy spells it, if this person may close this call with it. */
export function allowedDisposition(ledger: Ledger, incident: Incident, given: string): string {
  const policy = policyOf(ledger, incident);
  if (dispositionOf(policy, given) !== CANCELLED) return dispositionOf(policy, given, subjectOf(incident));
  // Closing as cancelled is cancelling, and must be no way round its rules.
  requireRightToCancel(ledger, incident);
  return CANCELLED;
}

/** Whether a call would end unanswered, counting units of these kinds as having answered too. */
export function wouldEndUnanswered(ledger: Ledger, incident: Incident, kinds: string[] = []): boolean {
  const subject = subjectInEvent(ledger, incident);
  const attendedBy = [...(subject.attendedBy ?? []), ...kinds];
  return !judged(incident).takenBy && mustBeAnswered(policyOf(ledger, incident), { ...subject, attendedBy });
}

export function close(ledger: Ledger, id: string, { disposition }: { disposition: string }): Incident {
  const incident = openIncident(ledger, id);
  const allowed = allowedDisposition(ledger, incident, disposition);
  // A unit on its way has dealt with nothing, unless the disposition says that it got there and nobody is in trouble.
  const inTrouble = () => roster(ledger).some(({ emergency }) => emergency?.incidentId === id);
  const needsArrival =
    !AFTER_A_VISIT.includes(allowed) ||
    (isCallForHelp(policyOf(ledger, incident), subjectOf(incident)) && inTrouble());
  if (wouldEndUnanswered(ledger, incident, needsArrival ? [] : kindsAnswering(incident))) {
    const [policy, subject] = [policyOf(ledger, incident), subjectInEvent(ledger, incident)];
    const [kept] = keptBy(policy, subject);
    const { never } = guardOn(policy, 'cancel', subject);
    const more =
      kindsAnswering(incident).length > 0 ? 'No unit has arrived; if one has, put it on scene first. ' : '';
    if (never) throw finalRefusal(never, more);
    if (kept && !isSupervisor(ledger)) throw refusalBy(kept, more);
  }
  finish(ledger, incident, allowed);
  return incident;
}

export function reopen(ledger: Ledger, id: string, { reason }: { reason: string }): Incident {
  const incident = ledger.need(Incidents, id);
  if (isOnBoard(incident)) {
    const detail = `Incident ${incident.number} is ${incident.status}, not closed.`;
    throw new Refusal('conflict', detail, { rule: 'closed-calls-only' });
  }
  requireApproval(ledger, passGuard(policyOf(ledger, incident), 'reopen', subjectOf(incident)).approval);
  openAgain(ledger, incident, reason);
  startHandover(ledger, incident, otherDesk(ledger, incident) ?? incident.agency);
  // A duplicate or a card that was closed as it was entered has told nobody yet.
  followPolicy(ledger, incident);
  lookForHazards(ledger, incident);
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
