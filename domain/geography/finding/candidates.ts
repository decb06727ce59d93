import { parseAddress, spellAddress } from '../address.ts';
import { parseStreet } from '../street.ts';
import { DOUBT } from './doubt.ts';
import type { Gazetteer } from './finder.ts';
import type { Match } from './match.ts';
import { namesLike } from './street-names.ts';

const MOST = 4;

/** Where no range has the house, as in a file with no ranges at all, the street's name can still be mended. */
async function respellings({ streets }: Gazetteer, text: string) {
  const address = parseAddress(text);
  if (!streets || (address.kind !== 'house' && address.kind !== 'block')) return [];
  return namesLike(await streets.contents(), address.street, false)
    .filter(({ doubt, displaced }) => doubt <= DOUBT.slip && !displaced)
    .map(({ known, doubt }) => {
      const street = parseStreet(known.name.split(' '));
      // Some files leave out the quadrants that callers give.
      const { before, after } = known.directions.length > 0 ? street : address.street;
      return { doubt, matched: spellAddress({ ...address, street: { ...street, before, after } }) };
    });
}

/** The likeliest spellings of what was not matched. A few words of a common place's name are too little to go on. */
export async function candidatesFor(gazetteer: Gazetteer, text: string, matches: readonly Match[]) {
  const placed = matches.filter(({ place, usable }) => usable || !place);
  const likely = placed.length > 0 ? placed : await respellings(gazetteer, text);
  const tied = likely.filter(({ doubt }) => doubt === likely[0]?.doubt).map(({ matched }) => matched);
  return tied.length > 0 ? [...new Set(tied)].slice(0, MOST) : undefined;
}
