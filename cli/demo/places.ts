import type { Position } from '../../domain/geography/distance.ts';
import { positionAlong } from '../../domain/geography/routing/lines.ts';
import type { RoadGraph } from '../../domain/geography/routing/road-graph.ts';
import { isDirection } from '../../domain/geography/street.ts';
import { randomFor } from './random.ts';

export interface Place extends Position {
  address: string;
}

const PLACES = 900;

const asTyped = (name: string) =>
  name.replace(/\w+/g, (word) => (isDirection(word) ? word : word[0] + word.slice(1).toLowerCase()));

/** Houses and street corners from all over the connected network, for calls to come from and units to wait at. */
export function placesOn({ segments, connected, tails, first, leaving }: RoadGraph): Place[] {
  const every = Math.ceil(segments.length / PLACES);
  return segments.flatMap(({ name, line, left, right, roadClass }, at): Place | [] => {
    const [start = 0, end = 0] = tails.subarray(2 * at, 2 * at + 2);
    if (at % every > 0 || !name || !connected[start] || !connected[end]) return [];
    if (roadClass !== 'major' && roadClass !== 'minor') return [];
    const range = right ?? left;
    if (range && randomFor(`${name} ${at}`) < 0.7) {
      const number = range.from + 2 * Math.trunc((range.to - range.from) / 4);
      return { address: `${number} ${asTyped(name)}`, ...positionAlong(line, 0.5) };
    }
    const cross = [...leaving.subarray(first[start], first[start + 1])]
      .map((edge) => segments[edge >> 1]?.name)
      .find((other) => other && other.split(' ')[0] !== name.split(' ')[0]);
    return cross ? { address: `${asTyped(name)} & ${asTyped(cross)}`, ...positionAlong(line, 0) } : [];
  });
}
