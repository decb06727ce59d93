import type { Corner } from '../area.ts';
import { metresBetween, type Position } from '../distance.ts';
import type { Bounds } from '../layer.ts';

export const positionAt = ([lon, lat]: Corner): Position => ({ lat, lon });

export function lengthOf(line: readonly Corner[]): number {
  return line.reduce(
    (sum, corner, at) => sum + metresBetween(positionAt(line[at - 1] ?? corner), positionAt(corner)),
    0,
  );
}

export const METRES_PER_DEGREE = 111_195;
export const eastScale = (lat: number) => METRES_PER_DEGREE * Math.cos((lat * Math.PI) / 180);

/** Metres east and north from one corner to another, on a map that is flat near the first. */
export const offsetBetween = (from: Corner, to: Corner): [east: number, north: number] => [
  (to[0] - from[0]) * eastScale(from[1]),
  (to[1] - from[1]) * METRES_PER_DEGREE,
];

export function widened([west, south, east, north]: Bounds, metres: number): Bounds {
  const [across, up] = [metres / eastScale(south), metres / METRES_PER_DEGREE];
  return [west - across, south - up, east + across, north + up];
}

export const overlap = (a: Bounds, b: Bounds) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

const between = (a: Corner, b: Corner, share: number): Corner => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

/** The point at a share of a line's length, moved `aside` metres to its left, or to its right if negative. */
export function pointAlong(line: readonly Corner[], share: number, aside = 0): Corner {
  let left = lengthOf(line) * share;
  for (const [at, to] of line.entries()) {
    const from = line[at - 1];
    if (!from) continue;
    const [east, north] = offsetBetween(from, to);
    const length = Math.hypot(east, north) || 1;
    if (left > length && at < line.length - 1) left -= length;
    else {
      const [lon, lat] = between(from, to, Math.min(1, left / length));
      return [
        lon - (aside * north) / length / eastScale(lat),
        lat + (aside * east) / length / METRES_PER_DEGREE,
      ];
    }
  }
  return line[0] ?? [0, 0];
}

export interface Closest {
  corner: Corner;
  metres: number;
  /** How far along the line, from 0 to 1. */
  share: number;
  side: 'left' | 'right';
}

export function closestOn(line: readonly Corner[], point: Corner): Closest {
  let best: Closest = { corner: point, metres: Infinity, share: 0, side: 'left' };
  let walked = 0;
  const scale = eastScale(point[1]);
  for (let at = 1; at < line.length; at++) {
    const [from = point, to = point] = [line[at - 1], line[at]];
    const [x, y] = [(point[0] - from[0]) * scale, (point[1] - from[1]) * METRES_PER_DEGREE];
    const [east, north] = [(to[0] - from[0]) * scale, (to[1] - from[1]) * METRES_PER_DEGREE];
    const length = Math.sqrt(east * east + north * north);
    const part = Math.max(0, Math.min(1, (x * east + y * north) / (length * length || 1)));
    const metres = Math.sqrt((x - east * part) ** 2 + (y - north * part) ** 2);
    if (metres < best.metres) {
      const side = east * y > north * x ? 'left' : 'right';
      best = { corner: between(from, to, part), metres, share: walked + length * part, side };
    }
    walked += length;
  }
  return { ...best, share: best.share / (walked || 1) };
}

function crossingOf(a: Corner, b: Corner, c: Corner, d: Corner): Corner | undefined {
  const turn = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  const first = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / turn;
  const second = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / turn;
  return first >= 0 && first <= 1 && second >= 0 && second <= 1 ? between(a, b, first) : undefined;
}

/** Where two lines cross, and where an end of either comes within `reach` metres of the other. */
export function meetingsOf(
  a: readonly Corner[],
  b: readonly Corner[],
  reach: number,
): { corner: Corner; metres: number }[] {
  const found = [
    ...[a[0], a.at(-1)].flatMap((end) => (end ? closestOn(b, end) : [])),
    ...[b[0], b.at(-1)].flatMap((end) => (end ? closestOn(a, end) : [])),
  ].flatMap(({ corner, metres }) => (metres <= reach ? { corner, metres } : []));
  for (let i = 1; i < a.length; i++) {
    for (let j = 1; j < b.length; j++) {
      const corner = crossingOf(a[i - 1] as Corner, a[i] as Corner, b[j - 1] as Corner, b[j] as Corner);
      if (corner) found.push({ corner, metres: 0 });
    }
  }
  return found;
}
