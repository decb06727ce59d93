import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { decisionOf } from '../../policy/conditions.ts';
import { dangerWordsIn } from '../../policy/danger-words.ts';
import { guaranteesOn } from '../../policy/guarantees/applying.ts';
import type { JudgedCall } from '../../policy/guarantees/breaches.ts';
import { breachesIn } from '../../policy/guarantees/breaches.ts';
import { finalRefusal } from '../../policy/guards.ts';
import { isTopPriority } from '../../policy/organisation.ts';
import type { Guarantee, Policy } from '../../policy/policy.ts';
import type { Subject } from '../../policy/subject.ts';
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
      .map((it) => ({
        callSign: it.callSign,
        kind: it.kind,
        agency: it.agency ?? agency,
        heldBack: Boolean(it.heldBack),
      })),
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
    : finalRefusal({ rule, reason }, more);
}

/** Whether what is told of a call is too serious to be refused for the way in which it was entered. */
export const isDangerous = (policy: Policy, subject: Subject, words = '') =>
  isTopPriority(policy, subject) ||
  guaranteesOn(policy, subject).length > 0 ||
  dangerWordsIn(policy, words, true).length > 0;
