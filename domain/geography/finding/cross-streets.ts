import type { Corner } from '../area.ts';
import { parseStreet } from '../street.ts';
import { endsOf, nodeKey, type Segment } from '../streets/segment.ts';
import { type StreetMap, segmentsAt } from './street-map.ts';

/** A street is also split at bridges, boundaries and unnamed drives. */
const MOST_SEGMENTS = 8;

export interface CrossStreet {
  name: string;
  corner: Corner;
}

const stemOf = ({ name }: Segment) => parseStreet(name.split(' ')).name;

async function firstFrom(map: StreetMap, start: Segment, end: Corner): Promise<CrossStreet | undefined> {
  let [segment, corner] = [start, end];
  for (let walked = 0; walked < MOST_SEGMENTS; walked++) {
    const others = (await segmentsAt(map, corner)).filter((other) => other !== segment && other.name);
    const crossing = others.find((other) => stemOf(other) !== stemOf(start));
    if (crossing) return { name: crossing.name, corner };
    const next = others.find(({ name }) => name === start.name) ?? others[0];
    const onward = next && endsOf(next).find((other) => nodeKey(other) !== nodeKey(corner));
    if (!next || !onward) return undefined;
    [segment, corner] = [next, onward];
  }
  return undefined;
}

/** The first named street in each direction. A dead end has one. */
export async function crossStreetsOf(map: StreetMap, segment: Segment): Promise<CrossStreet[]> {
  const found = await Promise.all(endsOf(segment).map((end) => firstFrom(map, segment, end)));
  return found.filter((street) => street !== undefined);
}

export function namesOfCrossStreets(streets: readonly CrossStreet[]): string[] | undefined {
  return streets.length > 0 ? [...new Set(streets.map(({ name }) => name))] : undefined;
}
