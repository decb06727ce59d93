import type { Corner } from '../area.ts';
import { type Bounds, boundsAround } from '../layer.ts';
import { overlap, widened } from '../streets/line.ts';
import { endsOf, namesOf, nodeKey, type Segment } from '../streets/segment.ts';
import type { PartContents } from '../streets/street-parts.ts';

/** Stored streets, of which a look-up reads only the parts that it needs. Each answers the same list every time. */
export interface StreetMap {
  contents(): Promise<readonly PartContents[]>;
  part(number: number): Promise<readonly Segment[]>;
}

/** Works something out once for each object, and forgets it with the object. */
export function derived<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const made = new WeakMap<K, V>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as V;
  };
}

export function groupedBy<T, K>(items: Iterable<T>, keysOf: (item: T) => Iterable<K>): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

const byName = derived((part: readonly Segment[]) => groupedBy(part, namesOf));
const byNode = derived((part: readonly Segment[]) =>
  groupedBy(part, (segment) => endsOf(segment).map(nodeKey)),
);

export const boundsOf = ({ line }: Segment): Bounds => boundsAround(line) ?? [0, 0, 0, 0];

export async function segmentsNamed(
  map: StreetMap,
  name: string,
  parts: readonly number[],
): Promise<Segment[]> {
  const read = await Promise.all(parts.map((number) => map.part(number)));
  return read.flatMap((part) => byName(part).get(name) ?? []);
}

/** The segments with an end at this corner. */
export async function segmentsAt(map: StreetMap, corner: Corner): Promise<Segment[]> {
  const here = widened([...corner, ...corner], 2);
  const parts = (await map.contents()).flatMap(({ bounds }, number) =>
    overlap(bounds, here) ? map.part(number) : [],
  );
  return (await Promise.all(parts)).flatMap((part) => byNode(part).get(nodeKey(corner)) ?? []);
}
