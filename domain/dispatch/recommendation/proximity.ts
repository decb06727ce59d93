import { metresBetween } from '../../geography/distance.ts';
import type { Policy, SearchStep } from '../../policy/policy.ts';
import { fold, placeOfBeat } from '../../policy/policy-index.ts';
import { REACHES } from '../../policy/schema/dispatch-rules.ts';
import type { Whereabouts } from '../../policy/subject.ts';
import type { RosterUnit } from './roster.ts';

export type Reach = SearchStep['from'];

export interface Proximity {
  /** The smallest part of the map that holds both the unit's beat and the call. */
  reach: Reach;
  /** The unit's area, where the policy lists its beat. */
  area?: string;
  meters?: number;
}

function reachOf(policy: Policy, unitBeat: string | undefined, callBeat: string | undefined): Reach {
  if (unitBeat !== undefined && callBeat !== undefined && fold(unitBeat) === fold(callBeat)) return 'beat';
  const [unit, call] = [placeOfBeat(policy, unitBeat), placeOfBeat(policy, callBeat)];
  // Nobody should go without help because a beat is missing from the policy.
  if (!unit || !call) return 'area';
  if (unit.area === call.area)
    return unit.sector !== undefined && unit.sector === call.sector ? 'sector' : 'area';
  return unit.area.adjacent.includes(call.area.id) || call.area.adjacent.includes(unit.area.id)
    ? 'adjacent'
    : 'anywhere';
}

export function proximityOf(policy: Policy, unit: RosterUnit, { lat, lon, beat }: Whereabouts): Proximity {
  const located = unit.position && lat !== undefined && lon !== undefined;
  return {
    reach: reachOf(policy, unit.beat, beat),
    area: placeOfBeat(policy, unit.beat)?.area.name,
    meters: unit.position && located ? metresBetween(unit.position, { lat, lon }) : undefined,
  };
}

export function isWithin(reach: Reach, limit: Reach): boolean {
  return REACHES.indexOf(reach) <= REACHES.indexOf(limit);
}

/** By distance where it is known, and otherwise by the map. */
export function nearerFirst(a: Proximity, b: Proximity): number {
  const unknown = Number.MAX_SAFE_INTEGER;
  return (a.meters ?? unknown) - (b.meters ?? unknown) || REACHES.indexOf(a.reach) - REACHES.indexOf(b.reach);
}
