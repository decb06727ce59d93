import { findCallType } from '../call-types.ts';
import { decisionOf, everyRule, firstRule } from '../conditions.ts';
import { guaranteesOn } from '../guarantees/applying.ts';
import { agencyOf, priorityRank } from '../organisation.ts';
import type { Policy } from '../policy.ts';
import { NO_PRIORITY } from '../schema/values.ts';
import type { Decision, Subject } from '../subject.ts';
import { statesOf } from '../subject.ts';

/** What follows from a call's type, priority and facts, and so changes when they do. */
export interface Standing {
  unitsRequired: number;
  /** Lower goes first; calls of one rank go in the order they were received. Always under 100. */
  rank: number;
  tone?: string;
  marks: string[];
}

const BEHIND_ALL_PRIORITIES = 50;

/** A call needs as many units as anything that it has been which a guarantee protects. */
export function unitsRequired(policy: Policy, subject: Subject): number {
  const [, ...earlier] = statesOf(subject).map((state) => ({
    ...state,
    former: undefined,
    beside: undefined,
  }));
  const protectedStates = earlier.filter(
    (it) => it.agency === subject.agency && guaranteesOn(policy, it).length > 0,
  );
  return Math.max(...[subject, ...protectedStates].map((state) => unitsFor(policy, state)));
}

function unitsFor(policy: Policy, subject: Subject): number {
  if (subject.priority === NO_PRIORITY) return 0;
  const at = (units: number | Record<string, number> | undefined) =>
    typeof units === 'object' ? units[subject.priority] : units;
  return (
    everyRule(policy, policy.response, subject).findLast(({ units }) => units !== undefined)?.units ??
    at(findCallType(policy, subject.type)?.units) ??
    at(agencyOf(policy, subject.agency).units) ??
    1
  );
}

/** The call's rank in its agency's queue, or in the work of one kind of unit. */
export function queueRank(policy: Policy, subject: Subject, unitKind?: string): number {
  const forKind = policy.queue.byKind.filter(({ kind }) => kind === unitKind);
  const priority = firstRule(policy, forKind, subject)?.priority ?? subject.priority;
  const behind = firstRule(policy, policy.queue.last, subject) ? BEHIND_ALL_PRIORITIES : 0;
  return behind + priorityRank(policy, subject.agency, priority);
}

export function toneDue(policy: Policy, subject: Subject): (Decision & { tone: string }) | undefined {
  const rule = everyRule(policy, policy.signals, subject).find(({ tone }) => tone !== undefined);
  return rule?.tone === undefined ? undefined : { ...decisionOf(rule), tone: rule.tone };
}

export function standingOf(policy: Policy, subject: Subject): Standing {
  const signals = everyRule(policy, policy.signals, subject);
  const tone = signals.find((rule) => rule.tone !== undefined)?.tone;
  return {
    unitsRequired: unitsRequired(policy, subject),
    rank: queueRank(policy, subject),
    ...(tone !== undefined && { tone }),
    marks: [...new Set(signals.flatMap(({ mark }) => mark ?? []))],
  };
}
