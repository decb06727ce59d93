import type { Corner } from '../area.ts';
import { metresBetween, type Position } from '../distance.ts';
import type { Segment } from '../streets/segment.ts';

/** A place that may be meant. */
export interface Match {
  /** As the map spells it. */
  matched: string;
  position: Position;
  /** The lower, the likelier. */
  doubt: number;
  /** False for what is only offered, and never taken for the place unasked. */
  usable: boolean;
  /** False where the block exists, but its ranges lack the house. */
  verified: boolean;
  segment?: Segment;
  place?: string;
  town?: string;
  /** The words of the text that were set aside to find it. */
  around?: string[];
}

export const roundedPosition = ([lon, lat]: Corner): Position => ({
  lat: Math.round(lat * 1e6) / 1e6,
  lon: Math.round(lon * 1e6) / 1e6,
});

export const likeliestFirst = (matches: readonly Match[]): Match[] =>
  matches.toSorted((a, b) => Number(b.usable) - Number(a.usable) || a.doubt - b.doubt);

/** Keeps the likeliest of those that have one spelling and are within `metres` of each other. */
export function distinct(matches: readonly Match[], metres: number): Match[] {
  const kept = new Map<string, Match[]>();
  return likeliestFirst(matches).filter((match) => {
    const key = `${match.matched}|${match.place}`;
    const namesakes = kept.get(key) ?? [];
    if (namesakes.some(({ position }) => metresBetween(position, match.position) <= metres)) return false;
    kept.set(key, [...namesakes, match]);
    return true;
  });
}
