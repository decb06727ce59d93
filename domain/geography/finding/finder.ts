import { squashed } from '../../ledger/text.ts';
import { type Address, parseAddress, readingsOf } from '../address.ts';
import { SAME_PLACE_METRES } from '../address-book.ts';
import type { CommonPlace } from '../common-place.ts';
import { metresBetween, type Position } from '../distance.ts';
import { type AddressPages, findPoints, preferPoints } from './address-points.ts';
import { crossStreetsOf, namesOfCrossStreets } from './cross-streets.ts';
import { DOUBT } from './doubt.ts';
import { findHouses } from './houses.ts';
import { innerAddresses } from './inner-addresses.ts';
import { findIntersections } from './intersections.ts';
import { distinct, likeliestFirst, type Match } from './match.ts';
import { nearestAddress } from './nearest-address.ts';
import { findPlaces } from './places.ts';
import type { StreetMap } from './street-map.ts';
import { namesLike } from './street-names.ts';

/** What a tenant has loaded to find places in. */
export interface Gazetteer {
  streets?: StreetMap | undefined;
  addresses?: AddressPages | undefined;
  places?: readonly CommonPlace[] | undefined;
}

/** Two entries for one place may be this far apart. */
const SAME_COMMON_PLACE_METRES = 100;
const MOST_PLACES = 50;

async function findAddress(
  { streets, addresses }: Gazetteer,
  address: Address,
  unfinished: boolean,
): Promise<Match[]> {
  if (address.kind === 'place') return [];
  if (address.kind === 'intersection')
    return streets ? findIntersections(streets, address.streets, unfinished) : [];
  const names = streets ? namesLike(await streets.contents(), address.street, unfinished) : [];
  const [points, ranged] = await Promise.all([
    addresses && address.kind === 'house' ? findPoints(addresses, address, names) : [],
    streets ? findHouses(streets, address, names) : [],
  ]);
  return preferPoints(distinct(points, SAME_PLACE_METRES), ranged);
}

/** Only ever offered: the words around it may say that the place is elsewhere, or that 39 is a pier and no house. */
async function findInner(gazetteer: Gazetteer, text: string): Promise<Match[]> {
  for (const { inner, around } of innerAddresses(text)) {
    const found = (await findAddress(gazetteer, parseAddress(inner), false)).filter(({ usable }) => usable);
    if (found.length > 0)
      return found.map((match) => ({ ...match, around, usable: false, doubt: match.doubt + DOUBT.slip }));
  }
  return [];
}

/** Every place that the text may mean, likeliest first. */
export async function findMatches(gazetteer: Gazetteer, text: string, unfinished = false): Promise<Match[]> {
  const { streets, places = [] } = gazetteer;
  const named = distinct(
    findPlaces(places, text.split(/[,;(]/)[0] ?? '').slice(0, MOST_PLACES),
    SAME_COMMON_PLACE_METRES,
  );
  const found: Match[] = [];
  for (const address of readingsOf(text)) {
    if (!found.some(({ usable }) => usable))
      found.push(...(await findAddress(gazetteer, address, unfinished)));
  }
  if (![...found, ...named].some(({ usable, doubt }) => usable || doubt <= DOUBT.begun)) {
    const inner = await findInner(gazetteer, text);
    found.push(...inner.filter(({ matched }) => !found.some((match) => match.matched === matched)));
  }
  // The name of a street is no slip for the name of a place.
  const address = parseAddress(text);
  const isStreet =
    streets &&
    address.kind === 'place' &&
    named.some(({ doubt }) => doubt === DOUBT.slip) &&
    namesLike(await streets.contents(), address.street, false).some(({ doubt }) => doubt <= DOUBT.shortened);
  const common = named.map((match) =>
    isStreet && match.doubt > DOUBT.none ? { ...match, usable: false } : match,
  );
  // "City Hall, 400 Roma Av" is found by its address, and is not then a second place.
  const hasAddress = /[,;(]/.test(text) && found.some(({ usable }) => usable);
  return likeliestFirst(hasAddress ? found : [...found, ...common]);
}

/** The one place that is meant, or undefined where there could be two. A position or a town in the text settles it. */
export function onlyMatch(matches: readonly Match[], text: string, near?: Position): Match | undefined {
  const narrowed = (all: readonly Match[], test: (match: Match) => unknown) =>
    all.some(test) ? all.filter(test) : all;
  const metresTo = ({ position }: Match) => (near ? metresBetween(near, position) : Infinity);
  const usable = matches.filter((match) => match.usable);
  // A suggestion that was chosen comes back with its own position.
  const chosen = usable.find((match) => metresTo(match) < 1);
  if (chosen) return chosen;
  const beside = narrowed(usable, (match) => metresTo(match) <= SAME_PLACE_METRES);
  const namesTown = ({ town, matched }: Match) =>
    town && squashed(text).split(squashed(town)).length > squashed(matched).split(squashed(town)).length;
  const [first, second] = narrowed(beside, namesTown);
  return first && first.doubt !== second?.doubt ? first : undefined;
}

/** An intersection's own name says its cross streets. */
export async function crossStreetsAt(
  { streets }: Gazetteer,
  { segment, place, position }: Pick<Match, 'segment' | 'place' | 'position'>,
) {
  if (streets && segment) return namesOfCrossStreets(await crossStreetsOf(streets, segment));
  return streets && place ? (await nearestAddress(streets, position)).crossStreets : undefined;
}
