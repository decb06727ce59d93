import { type Address, hundredOf } from '../address.ts';
import { SAME_PLACE_METRES } from '../address-book.ts';
import { pointAlong } from '../streets/line.ts';
import type { HouseRange, Segment } from '../streets/segment.ts';
import { DOUBT } from './doubt.ts';
import { distinct, type Match, roundedPosition } from './match.ts';
import { type StreetMap, segmentsNamed } from './street-map.ts';
import type { NameMatch } from './street-names.ts';

/** From the centreline to the front of a house, which puts it in the right beat where the street is the boundary. */
const SETBACK_METRES = 12;
/** The two ends of one hundred block may be this far apart. */
const BLOCK_METRES = 800;
/** Bounds the work for the first letters of a name. */
const MOST_NAMES = 150;
/** A house that its block lacks comes after any that exists under as likely a name. */
const OUT_OF_RANGE = 1.5;

type Numbered = Extract<Address, { kind: 'house' | 'block' }>;

const clamp = (number: number, { from, to }: HouseRange) =>
  Math.max(Math.min(from, to), Math.min(Math.max(from, to), number));
const hasParity = (number: number, { parity }: HouseRange) =>
  parity === 'both' || (parity === 'odd') === (number % 2 === 1);

/** 98-102 is a row of houses and 37-12 is one house in Queens, but 4-1200 is most likely apartment 4 at 1200. */
function mayBeApartmentFirst(number: string): boolean {
  const [first = 0, second = 0] = number.split('-').map(Number);
  return second - first >= 100;
}

/** Each house stands in the middle of its lot, so the first and the last are not on the corners. */
function shareAlong(number: number, { from, to }: HouseRange): number {
  return (Math.abs(number - from) + 1) / (Math.abs(to - from) + 2);
}

/** The house on this side at a share of the segment's length. */
export function houseAt(share: number, range: HouseRange): number {
  const { from, to } = range;
  const number = clamp(
    Math.round(from + Math.sign(to - from) * (share * (Math.abs(to - from) + 2) - 1)),
    range,
  );
  if (hasParity(number, range)) return Math.max(1, number);
  return number < Math.max(from, to) ? number + 1 : number - 1;
}

function matchesOn(segment: Segment, said: Numbered, { known, doubt, displaced }: NameMatch): Match[] {
  const wanted = said.kind === 'house' ? Number.parseInt(said.number, 10) : said.hundred + 50;
  const name = segment.name || known.name;
  const isSure = !displaced && !(said.kind === 'house' && mayBeApartmentFirst(said.number));
  return (['left', 'right'] as const).flatMap((side) => {
    const range = segment[side];
    const nearest = range && clamp(wanted, range);
    if (!range || nearest === undefined || hundredOf(nearest) !== hundredOf(wanted)) return [];
    const isHouse = said.kind === 'house';
    const verified = !isHouse || (nearest === wanted && hasParity(wanted, range));
    const aside = isHouse && verified ? SETBACK_METRES * (side === 'left' ? 1 : -1) : 0;
    return {
      matched: isHouse ? `${said.number} ${name}` : `${said.hundred || 'UNIT'} BLOCK ${name}`,
      position: roundedPosition(pointAlong(segment.line, shareAlong(nearest, range), aside)),
      // The fraction only orders the segments of one block.
      doubt: doubt + (verified ? 0 : OUT_OF_RANGE) + Math.abs(nearest - wanted) / 1000,
      usable: isSure && (doubt <= DOUBT.shortened || (verified && doubt <= DOUBT.slip)),
      verified,
      segment,
      town: segment.town,
    };
  });
}

/** A house or a hundred block, from the ranges of every street that may be meant. */
export async function findHouses(
  map: StreetMap,
  said: Numbered,
  names: readonly NameMatch[],
): Promise<Match[]> {
  const found = await Promise.all(
    names.slice(0, MOST_NAMES).map(async (name) => {
      const segments = await segmentsNamed(map, name.known.name, name.known.parts);
      const matches = segments.flatMap((segment) => matchesOn(segment, said, name));
      return matches.some(({ verified }) => verified) ? matches.filter(({ verified }) => verified) : matches;
    }),
  );
  const isExact = said.kind === 'house' && found.flat().some(({ verified }) => verified);
  return distinct(found.flat(), isExact ? SAME_PLACE_METRES : BLOCK_METRES).map((match) => ({
    ...match,
    doubt: Math.floor(match.doubt * 2) / 2,
  }));
}
