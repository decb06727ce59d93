import { z } from 'zod';
import { squashed } from '../ledger/text.ts';
import { type Address, hundredOf, parseAddress } from './address.ts';
import { metresBetween } from './distance.ts';
import { Latitude, Longitude } from './location.ts';
import type { Street } from './street.ts';

const label = z.string().min(1).max(60).optional();

export const AddressPoints = z.array(
  z.strictObject({
    address: z.string().min(1).max(300),
    lat: Latitude,
    lon: Longitude,
    town: label,
    beat: label,
    jurisdiction: label,
  }),
);
export type AddressPoint = z.infer<typeof AddressPoints>[number];

/** Points further apart than this are different places, whatever they are called. */
export const SAME_PLACE_METRES = 300;

const numberOf = (house: string) => Number.parseInt(house, 10);

/** Everything that a caller's wording could mean is on one page: a street's hundred block, or a corner. */
export function pageOf(address: Address): string {
  if (address.kind === 'intersection')
    return address.streets
      .map(({ name }) => name)
      .sort()
      .join('/');
  if (address.kind === 'place') return address.street.name;
  return `${address.street.name}|${address.kind === 'block' ? address.hundred : hundredOf(numberOf(address.number))}`;
}

/** The part that holds a page (FNV-1a). A look-up reads that one part, however large the city. */
export function partOf(page: string, parts: number): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < page.length; at++) hash = Math.imul(hash ^ page.charCodeAt(at), 0x01000193);
  return (hash >>> 0) % parts;
}

/** Callers leave out the suffix or the quadrant, and put a direction at either end, but what they say must agree. */
function agrees(said: Street, known: Street): boolean {
  const directions = [known.before, known.after];
  return (
    said.name === known.name &&
    (!said.suffix || said.suffix === known.suffix) &&
    [said.before, said.after].every((direction) => !direction || directions.includes(direction))
  );
}

export function onSameStreets(said: Address, known: Address): boolean {
  if (said.kind !== 'intersection') return known.kind !== 'intersection' && agrees(said.street, known.street);
  if (known.kind !== 'intersection') return false;
  const [[a, b], [c, d]] = [said.streets, known.streets];
  return (agrees(a, c) && agrees(b, d)) || (agrees(a, d) && agrees(b, c));
}

interface Entry {
  point: AddressPoint;
  address: Address;
}

const streetsIn = (address: Address) =>
  JSON.stringify(address.kind === 'intersection' ? address.streets : address.street);

/** Undefined if the entries are not all one place: a wrong position is worse than none. */
function onePlace(entries: Entry[], said: Address, text: string, within: number): Entry[] | undefined {
  const narrowed = (all: Entry[], test: (entry: Entry) => unknown) =>
    all.some(test) ? all.filter(test) : all;
  const inTown = narrowed(
    entries,
    ({ point }) => point.town && squashed(text).includes(squashed(point.town)),
  );
  const likeliest = narrowed(inTown, ({ address }) => streetsIn(address) === streetsIn(said));
  const [first] = likeliest;
  const same = ({ point, address }: Entry) =>
    first &&
    metresBetween(point, first.point) <= within &&
    (said.kind === 'intersection' || streetsIn(address) === streetsIn(first.address));
  return first && likeliest.every(same) ? likeliest : undefined;
}

/** A rural hundred block can be this long. */
const BLOCK_METRES = 2000;

/** `exact` is false where the house is unknown and its nearest neighbour on the block stands in for it. */
export function findAddress(
  page: readonly AddressPoint[],
  said: Address,
  text: string,
): { point: AddressPoint; exact: boolean } | undefined {
  const entries = page
    .map((point) => ({ point, address: parseAddress(point.address) }))
    .filter(({ address }) => onSameStreets(said, address));
  const named = entries.filter(
    ({ address }) =>
      address.kind === said.kind &&
      (address.kind !== 'house' || said.kind !== 'house' || address.number === said.number),
  );
  if (named.length > 0) {
    const [found] =
      onePlace(named, said, text, said.kind === 'block' ? BLOCK_METRES : SAME_PLACE_METRES) ?? [];
    return found && { point: found.point, exact: true };
  }
  if (said.kind !== 'house' && said.kind !== 'block') return undefined;
  const wanted = said.kind === 'house' ? numberOf(said.number) : said.hundred + 50;
  const gap = ({ address }: Entry) =>
    address.kind === 'house' ? Math.abs(numberOf(address.number) - wanted) : 50;
  const [nearest] = onePlace(entries, said, text, BLOCK_METRES)?.sort((a, b) => gap(a) - gap(b)) ?? [];
  return nearest && { point: nearest.point, exact: said.kind === 'block' };
}

export function addressPages(points: readonly AddressPoint[]): Map<string, AddressPoint[]> {
  const pages = new Map<string, AddressPoint[]>();
  for (const point of points) {
    const key = pageOf(parseAddress(point.address));
    const page = pages.get(key);
    if (page) page.push(point);
    else pages.set(key, [point]);
  }
  return pages;
}
