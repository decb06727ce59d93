import { type Address, parseAddress } from '../address.ts';
import { type AddressPoint, onSameStreets, pageOf, SAME_PLACE_METRES } from '../address-book.ts';
import { metresBetween } from '../distance.ts';
import { parseStreet } from '../street.ts';
import { DOUBT } from './doubt.ts';
import type { Match } from './match.ts';
import type { NameMatch } from './street-names.ts';

export type AddressPages = (page: string) => Promise<readonly AddressPoint[]>;

/** Each name costs a read. */
const MOST_NAMES = 5;

/** The house among the address points: on the street as it was said, or as one of `names` spells it. */
export async function findPoints(
  pages: AddressPages,
  said: Extract<Address, { kind: 'house' }>,
  names: readonly NameMatch[],
): Promise<Match[]> {
  const respelt = names.slice(0, MOST_NAMES).map(({ known, doubt, displaced }) => {
    const { name, suffix } = parseStreet(known.name.split(' '));
    return {
      street: { ...said.street, name, suffix },
      doubt: Math.max(doubt, DOUBT.shortened),
      usable: !displaced && doubt <= DOUBT.slip,
    };
  });
  const found = [{ street: said.street, doubt: DOUBT.shortened, usable: true }, ...respelt].map(
    async ({ street, doubt, usable }) => {
      const wanted = { ...said, street };
      return (await pages(pageOf(wanted))).flatMap(({ address: matched, lat, lon, town }) => {
        const address = parseAddress(matched);
        const isIt =
          address.kind === 'house' && address.number === said.number && onSameStreets(wanted, address);
        return isIt ? { matched, position: { lat, lon }, doubt, usable, verified: true, town } : [];
      });
    },
  );
  return (await Promise.all(found)).flat();
}

/** A surveyed point stands in for the estimate from its street's range, and takes over that segment. */
export function preferPoints(points: readonly Match[], ranged: readonly Match[]): Match[] {
  const stemOf = ({ matched }: Match) => pageOf(parseAddress(matched));
  const isSame = (point: Match, estimate: Match) =>
    stemOf(point) === stemOf(estimate) &&
    onSameStreets(parseAddress(estimate.matched), parseAddress(point.matched)) &&
    metresBetween(point.position, estimate.position) <= SAME_PLACE_METRES;
  return [
    ...points.map((point) => {
      const estimate = ranged.find((other) => isSame(point, other));
      return {
        ...point,
        segment: estimate?.segment,
        doubt: Math.min(point.doubt, estimate?.doubt ?? Infinity),
      };
    }),
    ...ranged.filter((estimate) => !points.some((point) => isSame(point, estimate))),
  ];
}
