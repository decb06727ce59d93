import type { Corner } from '../area.ts';
import { metresBetween, type Position } from '../distance.ts';
import { eastScale, lengthOf, METRES_PER_DEGREE, positionAt } from '../streets/line.ts';

export type Line = Corner[];

const stepsOf = (line: Line) =>
  line.slice(1).map((to, at) => {
    const from = line[at] ?? to;
    return { from, to, metres: metresBetween(positionAt(from), positionAt(to)) };
  });

export interface Projection {
  /** How far along the line, from 0 to 1. */
  share: number;
  /** Metres from the line. */
  off: number;
  /** Of the line at that point, in radians. */
  heading: number;
}

/** The point of a line that is nearest a position. Over a block, the earth is flat. */
export function project(line: Line, { lat, lon }: Position): Projection {
  const east = eastScale(lat);
  let [x, y, length] = [Number.NaN, 0, 0];
  let [along, least, towardsX, towardsY] = [0, Infinity, 0, 0];
  for (const corner of line) {
    const dx = (corner[0] - lon) * east - x;
    const dy = (corner[1] - lat) * METRES_PER_DEGREE - y;
    const step = Math.sqrt(dx * dx + dy * dy);
    if (step > 0) {
      const part = Math.min(1, Math.max(0, -(x * dx + y * dy) / step ** 2));
      const square = (x + part * dx) ** 2 + (y + part * dy) ** 2;
      if (square < least) [along, least, towardsX, towardsY] = [length + part * step, square, dx, dy];
      length += step;
    }
    x = (corner[0] - lon) * east;
    y = (corner[1] - lat) * METRES_PER_DEGREE;
  }
  return { share: along / (length || 1), off: Math.sqrt(least), heading: Math.atan2(towardsY, towardsX) };
}

/** The part of a line between two shares of its length, backwards if the first is the greater. */
export function partOfLine(line: Line, start: number, end: number): Line {
  if (start > end) return partOfLine(line, end, start).reverse();
  const length = lengthOf(line);
  const part: Line = [];
  let passed = 0;
  for (const { from, to, metres } of stepsOf(line)) {
    const cornerAt = (share: number): Corner => {
      const within = Math.min(1, (share * length - passed) / (metres || 1));
      const between = (axis: 0 | 1) =>
        Math.round((from[axis] + (to[axis] - from[axis]) * within) * 1e6) / 1e6;
      return [between(0), between(1)];
    };
    if (part.length === 0 && start * length <= passed + metres) part.push(cornerAt(start));
    if (part.length > 0) part.push(cornerAt(end));
    passed += metres;
    if (end * length <= passed) break;
  }
  return part;
}

export const pointAlong = (line: Line, share: number) =>
  positionAt(partOfLine(line, share, share)[0] ?? [0, 0]);
