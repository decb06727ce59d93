import { findCallType } from '../call-types.ts';
import { decisionOf, everyRule } from '../conditions.ts';
import type { NoticeReason, Policy } from '../policy.ts';
import type { Subject } from '../subject.ts';

export interface Notice {
  post: string;
  /** Send a `no-units` notice only if no unit is free for the call. */
  reason: NoticeReason;
  rule: string;
  says: string;
  /** Keep these with the call, and pass them back after a change so that nothing is told twice. */
  keys: string[];
}

/** Who is told of this call: one notice for each post and reason, however many rules ask for it. */
export function noticesFor(policy: Policy, subject: Subject, toldKeys: readonly string[] = []): Notice[] {
  const notices = new Map<string, Notice>();
  const add = (post: string, reason: NoticeReason, rule: string, says: string) => {
    const key = `${rule}>${post}`;
    if (toldKeys.includes(key)) return;
    const notice = notices.get(`${post} ${reason}`);
    if (notice) notice.keys.push(key);
    else notices.set(`${post} ${reason}`, { post, reason, rule, says, keys: [key] });
  };

  for (const rule of everyRule(policy, policy.notices, subject)) {
    for (const post of rule.tell) add(post, rule.reason, rule.id, decisionOf(rule).reason);
  }
  const type = findCallType(policy, subject.type);
  for (const [post, priorities] of Object.entries(type?.tell ?? {})) {
    if (!priorities.includes(subject.priority)) continue;
    const says = `The ${post} is told of every ${subject.type} (${type?.name}) at priority ${subject.priority}.`;
    add(post, 'entry', `call-type:${subject.type}`, says);
  }
  return [...notices.values()];
}
