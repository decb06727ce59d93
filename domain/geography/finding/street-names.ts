import { isDirection, parseStreet, type Street, SUFFIX_WORDS, shortWord } from '../street.ts';
import type { PartContents } from '../streets/street-parts.ts';
import { isSlip, plainWord } from './spelling.ts';
import { derived, groupedBy } from './street-map.ts';

/** How far what was said is from a name on the map, nearest first. */
export const DOUBT = {
  none: 0,
  /** One of them lacks a suffix or a direction that the other has. */
  shortened: 1,
  /** A ramp or frontage road for its highway, or one kind of numbered route for another. */
  related: 2,
  begun: 3,
  slip: 4,
  otherSuffix: 5,
  /** KING BLVD for MARTIN LUTHER KING BLVD. */
  someWords: 6,
  otherDirection: 7,
} as const;

interface Words {
  /** Without spaces, so that LA LUZ is LALUZ. */
  stem: string;
  /** The same, as it was written: a slip in MOUNTAIN is nothing like MTN. */
  letters: string;
  /** A bit for each letter that it has, which rules out most names far sooner than comparing them. */
  alphabet: number;
  words: string[];
  suffix: string | undefined;
  directions: string[];
  /** Of a carriageway: NB. */
  bound: string | undefined;
  /** The road that a ramp or a numbered route is known by. */
  family: string;
}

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

const BOUND = /^[NSEW]B$/;
const OF_A_HIGHWAY = /^(?:(?:ON|OFF)?(?:RAMP|RP)|ON|OFF|EXIT|ENTRANCE|FRONTAGE|FWY)$/;
const ROUTE = /^(?:(?:[A-Z]{2}|HWY|RTE|STATE|COUNTY) )+(\d+)$/;

function alphabetOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= 1 << text.charCodeAt(at) % 30;
  return bits;
}

const withoutLowest = (bits: number) => bits & (bits - 1);
/** Two slips bring in two letters at most. */
const isCoveredBy = (a: Words, b: Words) => withoutLowest(withoutLowest(a.alphabet & ~b.alphabet)) === 0;

function wordsOf(street: Street): Words {
  const all = street.name.split(' ');
  const bound = all.length > 1 ? all.find((word) => BOUND.test(word)) : undefined;
  const inner = bound ? parseStreet(all.filter((word) => word !== bound)) : undefined;
  const written = (inner ?? street).name.split(' ');
  const words = written.map(plainWord);
  const stem = words.join('');
  const highway = words.filter((word, at) => at === 0 || !(OF_A_HIGHWAY.test(word) || isDirection(word)));
  return {
    stem,
    letters: written.join(''),
    alphabet: alphabetOf(stem + written.join('')),
    words,
    suffix: street.suffix ?? inner?.suffix,
    directions: [street.before, street.after, inner?.before, inner?.after].filter(
      (word) => word !== undefined,
    ),
    bound,
    family: highway.join(' ').replace(ROUTE, 'RTE $1').replaceAll(' ', ''),
  };
}

const indexOf = derived((contents: readonly PartContents[]) => {
  const partsByName = groupedBy(contents.keys(), (number) => contents[number]?.names ?? []);
  return [...partsByName].map(
    ([name, parts]): KnownName => ({ name, parts, ...wordsOf(parseStreet(name.split(' '))) }),
  );
});

/** What is said beside the name must not contradict the map. Either may leave it out. */
function doubtBeside(said: Words, known: Words): number {
  const [fewer = [], more = []] = [said.directions, known.directions].sort((a, b) => a.length - b.length);
  if (!fewer.every((direction) => more.includes(direction))) return DOUBT.otherDirection;
  if (said.bound && known.bound && said.bound !== known.bound) return DOUBT.otherDirection;
  if (said.suffix && known.suffix && said.suffix !== known.suffix) return DOUBT.otherSuffix;
  // A bare name is how people say any of its streets, so it never singles out the one that has no suffix.
  const whole = (said.suffix || said.bound) && said.suffix === known.suffix && said.bound === known.bound;
  return whole && fewer.length === more.length ? DOUBT.none : DOUBT.shortened;
}

const isWithin = (fewer: Words, more: Words) =>
  fewer.words.length < more.words.length &&
  fewer.stem.length >= 4 &&
  fewer.words.every((word) => more.words.includes(word));

function doubtOfName(said: Words, known: Words, unfinished: boolean): number | undefined {
  if (said.stem === known.stem) return DOUBT.none;
  if (said.family === known.family) return DOUBT.related;
  if (!isCoveredBy(said, known) && !(known.words.length > 1 && isCoveredBy(known, said))) return undefined;
  if (unfinished && known.letters.startsWith(said.letters)) return DOUBT.begun;
  if (isSlip(said.letters, known.letters)) return DOUBT.slip;
  // One word of a longer name that was said is too little to go on.
  if (isWithin(said, known) || (known.words.length > 1 && isWithin(known, said))) return DOUBT.someWords;
  return undefined;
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
  const readings = readingsOf(street, unfinished);
  const found: Omit<NameMatch, 'displaced'>[] = [];
  for (const known of indexOf(contents)) {
    let least = Infinity;
    for (const { said, doubt } of readings) {
      // A suffix that had to be mended is tried only on a name that needs no mending.
      if (doubt > DOUBT.shortened && (said.stem !== known.stem || doubtBeside(said, known) > DOUBT.shortened))
        continue;
      const ofName = doubtOfName(said, known, unfinished);
      // Another reading counts only where it fits as it stands.
      if (doubt > DOUBT.none && (ofName ?? 0) > DOUBT.begun) continue;
      if (ofName !== undefined) least = Math.min(least, Math.max(doubt, ofName, doubtBeside(said, known)));
    }
    if (least < Infinity) found.push({ known, doubt: least });
  }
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
