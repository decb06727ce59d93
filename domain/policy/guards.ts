import { Refusal } from '../ledger/refusal.ts';
import { decisionOf, matches } from './conditions.ts';
import { keptBy, wasAttended } from './guarantees/applying.ts';
import type { GuardedAction, Policy } from './policy.ts';
import type { Decision, Subject } from './subject.ts';
import { statesOf } from './subject.ts';

/** Whom the action is done to: the unit being dispatched, or the agency asked to assist. */
export interface Counterpart {
  agency: string;
  kind?: string;
  ownUnitFree?: boolean;
}

export interface Guard {
  never?: Decision;
  approval?: Decision & { post: string };
  callFirst?: Decision;
  callAfter?: Decision;
}

type GuardRule = Policy['guards'][number];

function concerns({ of }: GuardRule, counterpart: Counterpart | undefined): boolean {
  if (!of) return true;
  if (!counterpart || (of.whileOwnUnitFree && !counterpart.ownUnitFree)) return false;
  return (
    (of.agency?.includes(counterpart.agency) ?? true) && (of.kind?.includes(counterpart.kind ?? '') ?? true)
  );
}

/** What stands in the way of an action; empty when nothing does. With no call, only rules without a condition count. */
export function guardOn(
  policy: Policy,
  action: GuardedAction,
  subject?: Subject,
  counterpart?: Counterpart,
): Guard {
  const forAction = policy.guards.filter((rule) => rule.action === action && concerns(rule, counterpart));
  // A call is as hard to cancel or hold as anything that it has been.
  const states = subject && (action === 'cancel' || action === 'hold' ? statesOf(subject) : [subject]);
  const rules = forAction.filter(({ when }) =>
    states ? states.some((it) => matches(policy, when, it)) : !when,
  );
  const guard: Guard = {};
  for (const rule of rules) {
    if (rule.never) guard.never ??= decisionOf(rule);
    if (rule.callFirst) guard.callFirst ??= decisionOf(rule);
    if (rule.callAfter) guard.callAfter ??= decisionOf(rule);
    if (rule.approval) guard.approval ??= { ...decisionOf(rule), post: rule.approval };
  }
  for (const guarantee of subject && action === 'cancel' ? keptBy(policy, subject) : []) {
    if (guarantee.mayDecide) guard.approval ??= { ...decisionOf(guarantee), post: guarantee.mayDecide };
    else guard.never ??= decisionOf(guarantee);
  }
  return guard;
}

/** `more` is a sentence of advice, with a space after it. */
export const finalRefusal = ({ rule, reason }: Decision, more = '') =>
  new Refusal('conflict', `${reason} ${more}Nobody can overrule this.`, { rule });

/** Refuses what the policy never allows, and answers what the action still needs. */
export function passGuard(...asked: Parameters<typeof guardOn>): Omit<Guard, 'never'> {
  const { never, ...needs } = guardOn(...asked);
  if (never) throw finalRefusal(never);
  return needs;
}

/** Whether a call may not simply end with nobody sent: a guarantee keeps it, or it can never be cancelled. */
export function mustBeAnswered(policy: Policy, subject: Subject): boolean {
  if (wasAttended(policy, subject)) return false;
  return keptBy(policy, subject).length > 0 || guardOn(policy, 'cancel', subject).never !== undefined;
}
