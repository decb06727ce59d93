import { findCallType } from './call-types.ts';
import { agencyOf } from './organisation.ts';
import type { Policy } from './policy.ts';
import { fold } from './policy-index.ts';

/** APCO's "None - No Code Found". */
const NO_COMMON_TYPE = 'NCRNONE';

export function commonTypeOf(policy: Policy, type: string): string {
  const isThis = (code: string) => findCallType(policy, code)?.code === type;
  return (
    Object.entries(policy.exchange.incidentTypes).find(([, own]) => own.some(isThis))?.[0] ?? NO_COMMON_TYPE
  );
}

export const ownTypeOf = (policy: Policy, common: string) =>
  Object.entries(policy.exchange.incidentTypes).find(([code]) => fold(code) === fold(common))?.[1][0];

/** The common scale runs from 0 to 10 with 10 highest: the other way up from most centres' own. */
const HIGHEST = 10;

export function commonPriorityOf(policy: Policy, { agency, priority }: { agency: string; priority: string }) {
  const { priorities } = agencyOf(policy, agency);
  const rank = priorities.indexOf(priority);
  return rank < 0 ? undefined : Math.round(HIGHEST * (1 - rank / Math.max(1, priorities.length - 1)));
}

export function ownPriorityOf(policy: Policy, agency: string, common: number): string | undefined {
  const { priorities } = agencyOf(policy, agency);
  // Halfway between two, the more urgent.
  return priorities[Math.max(0, Math.ceil((1 - common / HIGHEST) * (priorities.length - 1) - 0.5))];
}
