import type { Corner } from '../area.ts';
import { metresBetween } from '../distance.ts';
import { lengthOf, pointAlong, positionAt } from '../streets/line.ts';

export type Line = Corner[];

const stepsOf = (line: Line) =>
  line.slice(1).map((to, at) => {
    const from = line[at] ?? to;
    return { from, to, metres: metresBetween(positionAt(from), positionAt(to)) };
  });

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

export const positionAlong = (line: Line, share: number) => positionAt(pointAlong(line, share));
