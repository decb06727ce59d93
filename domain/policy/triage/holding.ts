import { decisionOf, everyRule, firstRule } from '../conditions.ts';
import type { Policy } from '../policy.ts';
import type { Decision, Subject } from '../subject.ts';

/** What is owed while a call is pending. Every time is in seconds from its receipt. */
export interface HoldingPlan {
  notify?: Decision & { post: string; after: number; every?: number };
  callback?: Decision & { after: number };
  /** Other kinds of unit may go from then on. */
  fallback?: Decision & { after: number; kinds: string[] };
  /** The call is a periodic watch, which ends then. */
  watch?: Decision & { lasts: number };
}

export function holdingPlan(policy: Policy, subject: Subject): HoldingPlan {
  const plan: HoldingPlan = {};
  const rule = firstRule(policy, policy.holding, subject);
  if (rule?.notify) plan.notify = { ...decisionOf(rule), ...rule.notify };
  if (rule?.callback) plan.callback = { ...decisionOf(rule), ...rule.callback };
  if (rule?.watch) plan.watch = { ...decisionOf(rule), ...rule.watch };
  for (const response of everyRule(policy, policy.response, subject)) {
    const { after, kinds = [] } = response.also ?? {};
    if (after !== undefined) plan.fallback ??= { ...decisionOf(response), after, kinds };
  }
  return plan;
}
