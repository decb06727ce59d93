import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { dropReferral } from '../referrals/referral.ts';
import { Units } from '../units/unit.ts';
import { watchHolding } from './holding.ts';
import { type Incident, isOnBoard } from './incident.ts';
import { note, standingFacts } from './note.ts';
import { leaveCall } from './staffing.ts';

export const CANCELLED = 'cancelled';

/** Closes a call whose right to close has been settled, and frees every unit on it. */
export function finish(ledger: Ledger, incident: Incident, disposition: string, why = ''): void {
  const awaitingDesk = incident.status === 'referred' && isOnBoard(incident);
  Object.assign(incident, {
    status: 'closed',
    disposition,
    dispositionGiven: undefined,
    hold: undefined,
    cancellation: undefined,
  });
  incident.times.closed = ledger.at;
  if (incident.pursuit) incident.pursuit.status = 'ended';
  if (awaitingDesk) dropReferral(ledger, incident, 'withdrawn');
  for (const unit of ledger.getAll(Units, incident.units)) leaveCall(ledger, incident, unit, 'available');
  watchHolding(ledger, incident);
  note(ledger, incident, {
    event: Events.incidentClosed,
    text: `Closed as ${disposition}.${why && ` ${why}`}`,
    facts: { ...standingFacts(incident), disposition },
  });
}
