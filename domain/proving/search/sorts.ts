import type { Incident } from '../../dispatch/incidents/incident.ts';
import { subjectOf } from '../../dispatch/incidents/standing.ts';
import { judged } from '../../dispatch/safety/judging.ts';
import { allClearFacts } from '../../dispatch/safety/remembering.ts';
import { guaranteesOn, wasAttended } from '../../policy/guarantees/applying.ts';
import { guardOn } from '../../policy/guards.ts';
import { isTopPriority } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Subject } from '../../policy/subject.ts';
import { holdingPlan } from '../../policy/triage/holding.ts';
import { withStandardGuarantees } from '../broken.ts';

/** What is protecting a call, and how far along it is. Calls that agree on this face the same dangers. */
function sortOfCall(policy: Policy, call: Incident): string {
  const subject = subjectOf(call);
  const ids = (it: Subject) => guaranteesOn(policy, it).map(({ id }) => id);
  return JSON.stringify([
    ...[call.agency, call.status, call.referral?.status, isTopPriority(policy, call)],
    ...[ids(subject), ids({ ...subject, former: [] }), Object.keys(guardOn(policy, 'cancel', subject))],
    ...[
      Boolean(holdingPlan(policy, subject).watch),
      Boolean(call.cancellation),
      wasAttended(policy, subject),
    ],
    judged(call).going.map(({ kind, heldBack }) => [kind, heldBack]),
    allClearFacts(policy).map((name) => call.facts[name] === true),
    // Milder answers could hand a call of this type to another agency, or away.
    policy.routing.some(({ becomes }) => becomes?.[call.type]),
  ]);
}

export const sortOf = (policy: Policy, event: Incident[]) =>
  event
    .map((call) => sortOfCall(withStandardGuarantees(policy), call))
    .sort()
    .join();

/** As many as are wanted, spread evenly from first to last. */
export function spread<T>(items: T[], most: number): T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, at) => items[Math.floor((at * items.length) / most)] as T);
}
