import { decisionOf, matches } from '../conditions.ts';
import { priorityRank } from '../organisation.ts';
import type { Policy } from '../policy.ts';
import { NO_PRIORITY } from '../schema/values.ts';
import type { Decision, Subject } from '../subject.ts';

/** Runs the priority rules from the subject's own priority, and then lets the call taker's override them. */
export function decidePriority(
  policy: Policy,
  subject: Subject,
): { priority: string; decisions: Decision[] } {
  const rank = (priority: string) => priorityRank(policy, subject.agency, priority);
  const scale = policy.agencies.find(({ id }) => id === subject.agency)?.priorities ?? [];
  const decisions: Decision[] = [];
  let { priority } = subject;
  let floor: { priority: string; rule: string } | undefined;

  // Only a firm rule can turn a record into a call.
  const rules = priority === NO_PRIORITY ? policy.priorities.filter(({ firm }) => firm) : policy.priorities;
  for (const rule of rules) {
    const wanted = rule.set ?? rule.atLeast ?? priority;
    if (!scale.includes(wanted) || !matches(policy, rule.when, { ...subject, priority })) continue;
    if (rule.firm && (!floor || rank(wanted) < rank(floor.priority)))
      floor = { priority: wanted, rule: rule.id };
    if (rule.set === undefined && rank(wanted) > rank(priority)) continue;
    priority = wanted;
    decisions.push(decisionOf(rule));
  }

  const entered = subject.enteredPriority;
  if (floor && rank(entered ?? priority) > rank(floor.priority)) {
    const reason = `It enters as priority ${floor.priority}, not ${entered ?? priority}; a supervisor may lower it.`;
    return { priority: floor.priority, decisions: [...decisions, { rule: floor.rule, reason }] };
  }
  if (entered === undefined) return { priority, decisions };
  const instead = entered === priority ? '' : ` in place of ${priority}`;
  decisions.push({
    rule: 'entered-priority',
    reason: `The call taker entered priority ${entered}${instead}.`,
  });
  return { priority: entered, decisions };
}
