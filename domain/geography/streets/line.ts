import type { Corner } from '../area.ts';
import { metresBetween, type Position } from '../distance.ts';

export const positionAt = ([lon, lat]: Corner): Position => ({ lat, lon });

export function lengthOf(line: readonly Corner[]): number {
  return line.reduce(
    (sum, corner, at) => sum + metresBetween(positionAt(line[at - 1] ?? corner), positionAt(corner)),
    0,
  );
}
