import { Refusal } from '../ledger/refusal.ts';
import { nearest, oneOf } from './nearest.ts';
import type { Agency, Channel, Discipline, Policy, Post } from './policy.ts';
import { fold } from './policy-index.ts';

/** Finds an entry by its id in any letter case, or refuses with the ids there are. */
export function entryOf<T extends { id: string }>(entries: T[], id: string, what: string, field: string): T {
  const entry = entries.find((it) => it.id === id) ?? entries.find((it) => fold(it.id) === fold(id));
  if (entry) return entry;
  const ids = entries.map((it) => it.id);
  const choices = ids.length > 0 ? `Use ${oneOf(ids)}.` : 'The policy lists none.';
  throw new Refusal('invalid', `"${id}" is not ${what}. ${choices}`, {
    field,
    suggestions: nearest(id, ids),
  });
}

export function agencyOf(policy: Policy, id: string, field = 'agency'): Agency {
  return entryOf(policy.agencies, id, `an agency of ${policy.name}`, field);
}

export function channelOf(policy: Policy, id: string, field = 'channel'): Channel {
  return entryOf(policy.channels, id, `a referral channel of ${policy.name}`, field);
}

export function postOf(policy: Policy, id: string, field = 'post'): Post {
  return entryOf(policy.posts, id, `a post of ${policy.name}`, field);
}

export function unitKindOf(policy: Policy, agency: string, kind: string): string {
  const { unitKinds, name } = agencyOf(policy, agency);
  return entryOf(unitKinds, kind, `a kind of unit in ${name}`, 'kind').id;
}

/** The priority in the agency's own spelling, or a refusal that gives its scale. */
export function priorityOf(policy: Policy, agency: string, typed: string | number): string {
  const { priorities, name } = agencyOf(policy, agency);
  const priority = priorities.find((it) => fold(it) === fold(String(typed)));
  if (priority !== undefined) return priority;
  throw new Refusal('invalid', `"${typed}" is not a priority of ${name}. Use ${oneOf(priorities)}.`, {
    field: 'priority',
    suggestions: priorities,
  });
}

/** 0 for the agency's highest priority. A priority that is not on its scale comes after all that are. */
export function priorityRank(policy: Policy, agency: string, priority: string): number {
  const priorities = policy.agencies.find(({ id }) => id === agency)?.priorities ?? [];
  const rank = priorities.indexOf(priority);
  return rank === -1 ? priorities.length : rank;
}

export function chainOf(policy: Policy, agency?: string): string[] {
  return policy.agencies.find(({ id }) => id === agency)?.chain ?? policy.chain.posts;
}

/** The post that answers for an agency's units and calls: the first in its chain. */
export function supervisorOf(policy: Policy, agency?: string): string {
  return chainOf(policy, agency)[0] ?? 'supervisor';
}

/** Who hears of a notice left unacknowledged. The dispatchers are below the chain; nobody is above its top or a post outside it. */
export function nextPost(policy: Policy, post: string, agency?: string): string | undefined {
  if (post === 'dispatcher' && !chainOf(policy, agency).includes(post)) return supervisorOf(policy, agency);
  const chain = [chainOf(policy, agency), policy.chain.posts].find((posts) => posts.includes(post));
  return chain?.[chain.indexOf(post) + 1];
}

/** The agencies whose queues this agency's dispatchers work: its own, and those it dispatches for. */
export function agenciesWorkedBy(policy: Policy, agency: string): string[] {
  return policy.agencies.filter((it) => it.id === agency || it.dispatchedBy === agency).map(({ id }) => id);
}

export const disciplineOf = (policy: Policy, agency: string): Discipline | undefined =>
  policy.agencies.find(({ id }) => id === agency)?.discipline;

export const isTopPriority = (policy: Policy, { agency, priority }: { agency: string; priority: string }) =>
  priorityRank(policy, agency, priority) === 0;
