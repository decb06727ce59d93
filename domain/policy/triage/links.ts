import { callTypeOf } from '../call-types.ts';
import { decisionOf, everyRule } from '../conditions.ts';
import type { Policy } from '../policy.ts';
import type { Decision, Subject } from '../subject.ts';

export interface Link extends Decision {
  agency: string;
  type: string;
  priority?: string;
}

/** The calls that should stand beside this one, one of each type. After a change, open those still missing. */
export function linksFor(policy: Policy, subject: Subject): Link[] {
  const links = new Map<string, Link>();
  for (const rule of everyRule(policy, policy.links, subject)) {
    const { agency, code } = callTypeOf(policy, rule.open);
    if (links.has(code)) continue;
    links.set(code, {
      ...decisionOf(rule),
      agency,
      type: code,
      ...(rule.priority && { priority: rule.priority }),
    });
  }
  return [...links.values()];
}
