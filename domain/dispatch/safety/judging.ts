import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { decisionOf } from '../../policy/conditions.ts';
import type { JudgedCall } from '../../policy/guarantees/breaches.ts';
import { breachesIn } from '../../policy/guarantees/breaches.ts';
import type { Guarantee } from '../../policy/policy.ts';
import { othersInEvent } from '../incidents/event.ts';
import type { Incident } from '../incidents/incident.ts';
import { policyOf, subjectOf } from '../incidents/standing.ts';

export function judged(call: Readonly<Incident>): JudgedCall {
  const { id, status, agency, referral, transferredTo, assignments } = call;
  const taken =
    referral?.channel === transferredTo && !['returned', 'withdrawn'].includes(referral?.status ?? '');
  return {
    ...subjectOf(call),
    id,
    state: status === 'closed' || status === 'referred' ? status : 'live',
    takenBy: taken ? transferredTo : undefined,
    going: assignments
      .filter(({ cleared }) => !cleared)
      .map(({ callSign, kind, heldBack }) => ({ callSign, kind, agency, heldBack: Boolean(heldBack) })),
  };
}

/** The guarantees that a call's event does not keep. */
export const breachesOf = (ledger: Ledger, incident: Incident, policy = policyOf(ledger, incident)) =>
  breachesIn(policy, [incident, ...othersInEvent(ledger, incident)].map(judged));

/** A refusal in a guarantee's name. */
export function refusalBy(guarantee: Guarantee, more = ''): Refusal {
  const { rule, reason } = decisionOf(guarantee);
  const { mayDecide } = guarantee;
  return mayDecide
    ? new Refusal('forbidden', `${reason} ${more}The ${mayDecide} can allow it.`, {
        rule,
        allowedBy: mayDecide,
      })
    : new Refusal('conflict', `${reason} ${more}Nobody can overrule this.`, { rule });
}
