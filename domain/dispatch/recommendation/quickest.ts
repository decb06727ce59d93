import { positionOf } from '../../geography/location.ts';
import type { NoRoute, Roads } from '../../geography/routing/roads.ts';
import type { Whereabouts } from '../../policy/subject.ts';
import type { NoStreets } from '../closures/roads-now.ts';
import type { Proximity } from './proximity.ts';
import type { RosterUnit } from './roster.ts';

/** Seconds by road, or why the straight line stood in for them. */
export type Drive = number | NoRoute | NoStreets;

/** Metres of straight line a second: 25 mph, on streets that make the way 1.4 times as long. */
const STRAIGHT_LINE_SPEED = 8;

/**
 * Of units that the policy likes equally, given nearest first, the one with the shortest drive. One that is off the
 * network competes by its distance. One that no open street leads from goes only if no other can.
 */
export function quickest<Candidate extends Proximity & { unit: RosterUnit }>(
  roads: Roads | NoStreets | undefined,
  location: Whereabouts,
  nearestFirst: Iterable<Candidate>,
): (Candidate & { drive?: Drive }) | undefined {
  const goal = positionOf(location);
  let best: (Candidate & { drive: Drive }) | undefined;
  let toBeat = Infinity;
  for (const candidate of nearestFirst) {
    const { meters, unit } = candidate;
    if (!roads || !goal || meters === undefined || !unit.position) return best ?? candidate;
    if (typeof roads === 'string') return { ...candidate, drive: roads };
    const byDistance = meters / STRAIGHT_LINE_SPEED;
    if (Math.min(byDistance, roads.leastSeconds(meters)) >= toBeat) break;
    const drive = roads.seconds(unit.position, goal, toBeat);
    const seconds = typeof drive === 'number' ? drive : drive === 'unreachable' ? Infinity : byDistance;
    if (!best || seconds < toBeat) [best, toBeat] = [{ ...candidate, drive }, seconds];
  }
  return best;
}
