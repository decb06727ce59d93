import { firstRule } from '../../policy/conditions.ts';
import type { SearchStep } from '../../policy/policy.ts';
import { queueRank } from '../../policy/triage/standing.ts';
import { isFree, kindsFor, type OpenCall, type RosterUnit } from './roster.ts';
import { type Scene, search } from './search.ts';

export interface Claim {
  call: OpenCall;
  /** A call that waits behind all others never gets this unit; any other may, with a warning. */
  binding: boolean;
}

/** The free units that waiting calls would take first, as each unit's own kind ranks its work. */
export function claimsOn(scene: Scene, steps: SearchStep[], units: RosterUnit[]): Map<RosterUnit, Claim> {
  const { policy, call, otherCalls } = scene;
  const goesLast = (it: OpenCall) => firstRule(policy, policy.queue.last, it) !== undefined;
  const claims = new Map<RosterUnit, Claim>();
  const waiting = otherCalls
    .filter((other) => other.status === 'pending' && other.agency === call.agency)
    .map((other) => ({ other, rank: queueRank(policy, other) }))
    .sort((a, b) => a.rank - b.rank);
  for (const { other } of waiting) {
    const left = units.filter((unit) => isFree(unit) && !claims.has(unit));
    if (left.length === 0) break;
    const kinds = [...kindsFor(policy, other).keys()].filter(
      (kind) => queueRank(policy, other, kind) < queueRank(policy, call, kind),
    );
    const found = search(
      { ...scene, call: other },
      steps,
      left.filter(({ kind }) => kinds.includes(kind)),
      kinds,
    );
    if (found) claims.set(found.unit, { call: other, binding: goesLast(call) && !goesLast(other) });
  }
  return claims;
}
