import { firstRule } from './conditions.ts';
import { disciplineOf, isTopPriority } from './organisation.ts';
import type { Policy } from './policy.ts';
import type { Subject } from './subject.ts';

export type LifecycleRule = Policy['lifecycles'][number];
export type LifecycleKind = LifecycleRule['follows'];

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

function standard(
  follows: LifecycleKind,
  [waiting, assigned, onScene]: [number, number, number],
  more: Partial<LifecycleRule> = {},
): LifecycleRule {
  const stalledAfter = { holding: waiting, referred: waiting, assigned, 'on-scene': onScene };
  const usual = { unseenAfter: MINUTE, shortAfter: 3 * MINUTE, every: 15 * MINUTE };
  return { id: follows, follows, stalledAfter, ...usual, ...more };
}

/** For a call that none of the policy's lifecycles takes. */
const STANDARD: Record<LifecycleKind, LifecycleRule> = {
  police: standard('police', [4 * HOUR, 20 * MINUTE, 2 * HOUR]),
  'fire-medical': standard('fire-medical', [HOUR, 15 * MINUTE, 2 * HOUR], {
    shortAfter: 2 * MINUTE,
    turnOutWithin: 3 * MINUTE,
    every: 5 * MINUTE,
  }),
  community: standard('community', [4 * HOUR, 45 * MINUTE, 2 * HOUR]),
  '311-job': standard('311-job', [3 * DAY, 4 * HOUR, 8 * HOUR]),
};

/** A 311 job is one unit's work, and its machine does not count units; so a call that needs more is never one. */
export function lifecycleFor(policy: Policy, subject: Subject, unitsRequired: number): LifecycleRule {
  const mayBeJob = unitsRequired <= 1;
  const rules = policy.lifecycles.filter(({ follows }) => mayBeJob || follows !== '311-job');
  const own = firstRule(policy, rules, subject);
  if (own) return own;
  const discipline = disciplineOf(policy, subject.agency) ?? 'police';
  if (discipline === 'fire') return STANDARD['fire-medical'];
  const isJob = mayBeJob && subject.source === '311' && !isTopPriority(policy, subject);
  return STANDARD[isJob ? '311-job' : discipline];
}

/** Whether a handover of this call must be seen in the lifecycle's time. */
export const isUrgent = (policy: Policy, { urgent, follows }: LifecycleRule, subject: Subject) =>
  urgent?.includes(subject.priority) ?? (follows === 'fire-medical' || isTopPriority(policy, subject));
