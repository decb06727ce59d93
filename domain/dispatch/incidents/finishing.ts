import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { Policy } from '../../policy/policy.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { dropReferral } from '../referrals/referral.ts';
import { Units } from '../units/unit.ts';
import { endHold } from './holding.ts';
import { type Incident, Incidents, isOnBoard } from './incident.ts';
import { count, note, standingFacts } from './note.ts';
import { kindsAnswering, leaveCall, recordAttendance } from './staffing.ts';

export const CANCELLED = 'cancelled';
export const DUPLICATE = 'duplicate';

/** Closes a call whose right to close has been settled, and frees every unit on it. */
export function finish(ledger: Ledger, incident: Incident, disposition: string, why = ''): void {
  const awaitingDesk = incident.status === 'referred' && isOnBoard(incident);
  if (incident.hold) endHold(ledger, incident, 'The authorised hold ends, because the call is closed.');
  Object.assign(incident, {
    status: 'closed',
    disposition,
    dispositionGiven: undefined,
    cancellation: undefined,
    cautions: undefined,
  });
  incident.times.closed = ledger.at;
  if (disposition !== CANCELLED && disposition !== DUPLICATE)
    recordAttendance(incident, kindsAnswering(incident));
  if (incident.pursuit) incident.pursuit.status = 'ended';
  if (awaitingDesk) dropReferral(ledger, incident, 'withdrawn');
  for (const unit of ledger.getAll(Units, incident.units)) leaveCall(ledger, incident, unit, 'available');
  followLifecycle(ledger, incident);
  note(ledger, incident, {
    event: Events.incidentClosed,
    text: `Closed as ${disposition}.${why && ` ${why}`}`,
    facts: { ...standingFacts(incident), disposition },
  });
}

/** Puts an ended call back in its queue. Whatever answered it before no longer does. */
export function openAgain(ledger: Ledger, incident: Incident, reason: string): void {
  if (incident.referral?.status === 'accepted') incident.referral.status = 'returned';
  const original = incident.mergedInto && ledger.get(Incidents, incident.mergedInto);
  if (original) {
    // What it was linked to has become part of the original's event.
    for (const other of ledger.getAll(Incidents, incident.linked)) {
      other.linked = other.linked.filter((id) => id !== incident.id);
      const text = `${incident.number} was reopened as another event.`;
      note(ledger, other, {
        event: Events.incidentChanged,
        text,
        facts: { ...standingFacts(other), changed: 'linked' },
      });
    }
    incident.linked = [];
    original.absorbed = original.absorbed?.filter((other) => other !== incident.id);
    note(ledger, original, {
      event: Events.incidentChanged,
      text: `${incident.number} was reopened, and is no longer a duplicate of this call.`,
      facts: { ...standingFacts(original), changed: 'absorbed' },
    });
  }
  Object.assign(incident, {
    status: 'pending',
    disposition: undefined,
    mergedInto: undefined,
    waived: undefined,
  });
  if (incident.assignments.length > 0) incident.attendedBy = [];
  incident.times.closed = undefined;
  count(incident, 'reopenings');
  note(ledger, incident, {
    event: Events.incidentReopened,
    text: `Reopened: ${reason}`,
    facts: standingFacts(incident),
  });
}

/** Whether a rule closed the call on its answers alone, so that nobody has judged it. */
export const wasClosedByRule = (
  policy: Policy,
  { status, assignments, tally, decisions, mergedInto }: Incident,
) =>
  status === 'closed' &&
  assignments.length === 0 &&
  !tally.reopenings &&
  !mergedInto &&
  policy.advised.some(({ id }) => decisions.some(({ rule }) => rule === id));
