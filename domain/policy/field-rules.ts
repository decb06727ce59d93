import { daysBetween, localDay } from '../ledger/calendar/local-time.ts';
import { decisionOf, everyRule, firstRule } from './conditions.ts';
import type { Policy, Target } from './policy.ts';
import type { Decision, Facts, Subject } from './subject.ts';

/** When to check on a unit that is on this call, in seconds. */
export function welfareCheckFor(
  policy: Policy,
  subject: Subject,
): (Decision & { first: number; every: number }) | undefined {
  const rule = firstRule(policy, policy.unitWatch.checks, subject);
  return rule && { ...decisionOf(rule), first: rule.first, every: rule.every };
}

export function automaticBolo(
  policy: Policy,
  subject: Subject,
): (Decision & { kind: 'person' | 'vehicle' }) | undefined {
  const rule = firstRule(policy, policy.bolos.automatic, subject);
  return rule && { ...decisionOf(rule), kind: rule.kind };
}

/** The rule by which a BOLO with these facts may not go out without a call for service. */
export function boloNeedsCall(policy: Policy, facts: Facts): Decision | undefined {
  const noCall: Subject = { agency: '', type: '', priority: '', source: 'field', facts, location: {} };
  const rule = firstRule(policy, policy.bolos.needsCall, noCall);
  return rule && decisionOf(rule);
}

/** The tow companies in the order to call them, starting with the one whose turn it is. */
export function towOrder(policy: Policy, now: number): NonNullable<Policy['tows']>['companies'] {
  if (!policy.tows) return [];
  const { companies, firstTurn, turnDays } = policy.tows;
  const turn =
    Math.floor(daysBetween(firstTurn, localDay(policy.timeZone, now)) / turnDays) % companies.length;
  return [...companies.slice(turn), ...companies.slice(0, turn)];
}

export function targetsFor(policy: Policy, subject: Subject): Target[] {
  return everyRule(policy, policy.targets, subject);
}
