import { parseStreet, type Street, SUFFIX_WORDS, shortWord } from '../street.ts';
import type { PartContents } from '../streets/street-parts.ts';
import { DOUBT, doubtBeside, doubtOfName, type Words, wordsOf } from './doubt.ts';
import { isSlip, slipsAllowed } from './spelling.ts';
import { derived, groupedBy } from './street-map.ts';

export interface KnownName extends Words {
  name: string;
  parts: number[];
}

export interface NameMatch {
  known: KnownName;
  doubt: number;
  /** The map has a street that is called what was said, and this is another: MAIN ST for S MAIN ST, or MAIN AVE. */
  displaced: boolean;
}

/** A bit for each letter that a name has. */
function alphabetOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= 1 << (text.charCodeAt(at) % 30);
  return bits;
}

const withoutLowest = (bits: number) => bits & (bits - 1);

const indexOf = derived((contents: readonly PartContents[]) => {
  const partsByName = groupedBy(contents.keys(), (number) => contents[number]?.names ?? []);
  const names = [...partsByName].map(
    ([name, parts]): KnownName => ({ name, parts, ...wordsOf(parseStreet(name.split(' '))) }),
  );
  return {
    names,
    alphabets: Int32Array.from(names, ({ letters }) => alphabetOf(letters)),
    byWord: groupedBy(names, ({ stem, family, words }) => new Set([stem, family, ...words])),
  };
});

/** Those worth comparing: they share a word with what was said, or lack no more of its letters than slips explain. */
function candidatesFor(contents: readonly PartContents[], said: Words, loosely: boolean): Set<KnownName> {
  const { names, alphabets, byWord } = indexOf(contents);
  const found = new Set([said.stem, said.family, ...said.words].flatMap((word) => byWord.get(word) ?? []));
  const alphabet = alphabetOf(said.letters);
  for (let at = 0; loosely && at < alphabets.length; at++) {
    const lacking = alphabet & ~(alphabets[at] ?? 0);
    const known =
      withoutLowest(slipsAllowed(said.letters.length + 2) > 1 ? withoutLowest(lacking) : lacking) === 0 &&
      names[at];
    if (known) found.add(known);
  }
  return found;
}

/** The last word may be part of the name (MESA COURT DR), or a suffix that is misspelt or half typed. */
function readingsOf(street: Street, unfinished: boolean): { said: Words; doubt: number }[] {
  const readings = [{ street, doubt: DOUBT.none as number }];
  const { name, suffix, before, after } = street;
  const words = name.split(' ');
  const last = words.pop() ?? '';
  if (after)
    readings.push({
      street: { before, name: [name, suffix, after].filter(Boolean).join(' ') },
      doubt: DOUBT.shortened,
    });
  if (suffix) readings.push({ street: { before, after, name: `${name} ${suffix}` }, doubt: DOUBT.shortened });
  if (before) readings.push({ street: { suffix, after, name: `${before} ${name}` }, doubt: DOUBT.shortened });
  if (!suffix && words.length > 0) {
    for (const word of SUFFIX_WORDS) {
      const doubt =
        word.length > 3 && isSlip(last, word)
          ? DOUBT.slip
          : unfinished && word.startsWith(last) && DOUBT.begun;
      if (doubt)
        readings.push({ street: { before, after, name: words.join(' '), suffix: shortWord(word) }, doubt });
    }
  }
  // Half of a quadrant.
  for (const side of unfinished && (after === 'N' || after === 'S') ? 'EW' : '')
    readings.push({ street: { ...street, after: `${after}${side}` }, doubt: DOUBT.begun });
  const distinct = new Map(readings.toReversed().map((reading) => [JSON.stringify(reading.street), reading]));
  return [...distinct.values()].map(({ street, doubt }) => ({ said: wordsOf(street), doubt }));
}

/** The names that may be meant, likeliest first. `unfinished` takes what was said as the start of a name too. */
export function namesLike(
  contents: readonly PartContents[],
  street: Street,
  unfinished: boolean,
): NameMatch[] {
  if (!street.name) return [];
  const least = new Map<KnownName, number>();
  for (const { said, doubt } of readingsOf(street, unfinished)) {
    const isMended = doubt > DOUBT.shortened;
    for (const known of candidatesFor(contents, said, doubt === DOUBT.none || (unfinished && !isMended))) {
      const ofName = doubtOfName(said, known, unfinished);
      // Another reading counts only where it fits as it stands.
      if (ofName === undefined || (doubt > DOUBT.none && ofName > DOUBT.begun)) continue;
      const beside = doubtBeside(said, known);
      // A suffix that had to be mended is tried only on a name that needs no mending.
      if (isMended && (ofName > DOUBT.none || beside > DOUBT.shortened)) continue;
      least.set(known, Math.min(least.get(known) ?? Infinity, Math.max(doubt, ofName, beside)));
    }
  }
  const found = [...least].map(([known, doubt]) => ({ known, doubt }));
  const { stem, directions } = wordsOf(street);
  const fitting = found.filter(({ doubt }) => doubt <= DOUBT.shortened);
  const hasDirections = ({ known }: (typeof found)[number]) =>
    directions.every((it) => known.directions.includes(it));
  const isSpelt = found.some(({ known }) => known.stem === stem);
  const isDirected = fitting.some(hasDirections);
  const isDisplaced = (match: (typeof found)[number]) =>
    match.doubt >= DOUBT.slip
      ? fitting.length > 0 || (isSpelt && match.doubt === DOUBT.slip)
      : isDirected && !hasDirections(match);
  return found
    .map((match) => ({ ...match, displaced: isDisplaced(match) }))
    .sort(
      (a, b) =>
        a.doubt - b.doubt ||
        a.known.directions.length - b.known.directions.length ||
        b.known.parts.length - a.known.parts.length ||
        (a.known.name < b.known.name ? -1 : 1),
    );
}
