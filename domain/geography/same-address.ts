import { type Address, parseAddress, spellAddress } from './address.ts';
import { onSameStreets, SAME_PLACE_METRES } from './address-book.ts';
import { metresBetween } from './distance.ts';
import { type Location, positionOf } from './location.ts';
import type { Street } from './street.ts';

const LONGEST_KEY = 200;

const keyOf = (address: Address, kept: (street: Street) => Street = (street) => street) =>
  spellAddress(
    address.kind === 'intersection'
      ? { ...address, streets: [kept(address.streets[0]), kept(address.streets[1])] }
      : { ...address, street: kept(address.street) },
  ).slice(0, LONGEST_KEY);

const bare = ({ name }: Street): Street => ({ name });
const undirected = ({ name, suffix }: Street): Street => ({ name, suffix });
const unsuffixed = ({ suffix: _, ...street }: Street): Street => street;

const typedAt = ({ address }: Location) => (address ? parseAddress(address) : undefined);

/** The nearest address to a position stands for it only if it is a house, and close by. */
function matchedAt({ address, matched, verified, offset }: Location): Address | undefined {
  const found = matched ? parseAddress(matched) : undefined;
  return address || verified || (found?.kind === 'house' && !offset) ? found : undefined;
}

/**
 * What a record is filed under. A matched one goes without its suffix and directions, so that a call which could not
 * be matched, because it was ambiguous or the streets could not be read, still finds its hazards. So does one
 * whose street the map knows by that name, though it could not place it.
 */
export function filingKey(location: Location): string {
  const [typed, matched] = [typedAt(location), matchedAt(location)];
  if (matched) return keyOf(matched, bare);
  if (!typed) return '';
  const short = keyOf(typed, bare);
  return location.candidates?.some((it) => keyOf(parseAddress(it), bare) === short) ? short : keyOf(typed);
}

/** Every key that this place may be filed under, the shorter spellings from before there were streets among them. */
export function lookupKeys(location: Location): string[] {
  const [typed, matched] = [typedAt(location), matchedAt(location)];
  const keys = [
    ...(typed ? [keyOf(typed), keyOf(typed, bare)] : []),
    ...(matched
      ? [keyOf(matched), ...[undirected, unsuffixed, bare].map((kept) => keyOf(matched, kept))]
      : []),
  ];
  return [...new Set(keys)].filter(Boolean);
}

const fits = (a: Address, b: Address) =>
  keyOf(a, bare) === keyOf(b, bare) && (onSameStreets(a, b) || onSameStreets(b, a));

export function isSameAddress(a: Location, b: Location): boolean {
  const [first, second] = [matchedAt(a), matchedAt(b)];
  const [here, there] = [positionOf(a), positionOf(b)];
  const areApart = here && there && metresBetween(here, there) > SAME_PLACE_METRES;
  if (first && second) {
    // Two versions of a map may spell one place differently.
    if (keyOf(first) !== keyOf(second)) return fits(first, second) && !areApart;
    // A caller's phone may be anywhere, so a position overrules no address that was given.
    return !areApart || Boolean(a.address && b.address);
  }
  const [typed, other] = [typedAt(a), typedAt(b)];
  if (typed && other && keyOf(typed) !== '' && keyOf(typed) === keyOf(other)) return true;
  const [matched, unmatched] = first ? [first, other] : [second, typed];
  return Boolean(matched && unmatched && fits(unmatched, matched));
}
