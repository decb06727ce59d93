import { decisionOf, everyRule, firstRule } from '../conditions.ts';
import { mustBeAnswered } from '../guards.ts';
import type { Policy } from '../policy.ts';
import type { Decision, Subject } from '../subject.ts';
import { statesOf } from '../subject.ts';

/** What is owed while a call is pending. Every time is in seconds from its receipt. */
export interface HoldingPlan {
  notify?: Decision & { post: string; after: number; every?: number };
  callback?: Decision & { after: number };
  /** Other kinds of unit may go from then on. */
  fallback?: Decision & { after: number; kinds: string[] };
  /** The call is a periodic watch, which ends then. */
  watch?: Decision & { lasts: number };
}

/** Of the rules for all that a call has been, the one that tells somebody soonest. One that must be answered is no mere watch. */
function holdingRuleFor(policy: Policy, subject: Subject) {
  const isWatch = firstRule(policy, policy.holding, subject)?.watch;
  const rules =
    isWatch && mustBeAnswered(policy, subject)
      ? policy.holding.filter(({ watch }) => !watch)
      : policy.holding;
  const wait = (rule: Policy['holding'][number]) => rule.notify?.after ?? Number.MAX_SAFE_INTEGER;
  return statesOf(subject)
    .filter(({ agency }) => agency === subject.agency)
    .flatMap((state) => firstRule(policy, rules, state) ?? [])
    .sort((a, b) => wait(a) - wait(b))[0];
}

export function holdingPlan(policy: Policy, subject: Subject): HoldingPlan {
  const plan: HoldingPlan = {};
  const rule = holdingRuleFor(policy, subject);
  if (rule?.notify) plan.notify = { ...decisionOf(rule), ...rule.notify };
  if (rule?.callback) plan.callback = { ...decisionOf(rule), ...rule.callback };
  if (rule?.watch) plan.watch = { ...decisionOf(rule), ...rule.watch };
  for (const response of everyRule(policy, policy.response, subject)) {
    const { after, kinds = [] } = response.also ?? {};
    if (after !== undefined) plan.fallback ??= { ...decisionOf(response), after, kinds };
  }
  return plan;
}
