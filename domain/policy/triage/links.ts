import { callTypeOf } from '../call-types.ts';
import { decisionOf, everyRule, factsReadBy, matches } from '../conditions.ts';
import { agencyOf, priorityRank } from '../organisation.ts';
import type { Policy } from '../policy.ts';
import type { Condition } from '../schema/condition.ts';
import type { Decision, Subject } from '../subject.ts';
import { statesOf } from '../subject.ts';

export interface Link extends Decision {
  agency: string;
  type: string;
  priority?: string;
  coveredBy?: Condition | undefined;
  /** The facts that its rule reads. */
  reads: string[];
}

/** The higher of the rule's own priority and, where it asks for that, the one that stands as high as the cause's. */
function priorityFor(policy: Policy, rule: Policy['links'][number], agency: string, cause: Subject) {
  if (!rule.asUrgent) return rule.priority;
  const level = agencyOf(policy, agency).priorities[priorityRank(policy, cause.agency, cause.priority)];
  const usual = rule.priority ?? callTypeOf(policy, rule.open).priority;
  return level && priorityRank(policy, agency, level) < priorityRank(policy, agency, usual)
    ? level
    : rule.priority;
}

/** Whether a call is the one that a link asks for. One that has since been given a determinant code still is. */
export function isWanted(policy: Policy, call: Subject, wanted: Pick<Link, 'type' | 'coveredBy'>): boolean {
  if (wanted.coveredBy) return matches(policy, wanted.coveredBy, call);
  if (call.type === wanted.type) return true;
  return (
    Boolean(call.former?.some(({ type }) => type === wanted.type)) &&
    !policy.callTypes.some(({ code }) => code === call.type)
  );
}

/** The calls that should stand beside this one, as it is or has been, one of each type. */
export function linksFor(policy: Policy, subject: Subject): Link[] {
  const links = new Map<string, Link>();
  for (const rule of statesOf(subject).flatMap((state) => everyRule(policy, policy.links, state))) {
    const type = callTypeOf(policy, rule.open);
    if (links.has(type.code) || isWanted(policy, subject, { type: type.code, coveredBy: rule.coveredBy }))
      continue;
    const agency = rule.agency ?? type.agency;
    const priority = priorityFor(policy, rule, agency, subject);
    links.set(type.code, {
      ...decisionOf(rule),
      agency,
      type: type.code,
      ...(priority && { priority }),
      coveredBy: rule.coveredBy,
      reads: factsReadBy(policy, rule.when),
    });
  }
  return [...links.values()];
}
