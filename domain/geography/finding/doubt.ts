import { isDirection, parseStreet, type Street } from '../street.ts';
import { isSlip, plainWord } from './spelling.ts';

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

/** A street's name as it is compared. */
export interface Words {
  /** Without spaces, so that LA LUZ is LALUZ. */
  stem: string;
  /** The same, as it was written: a slip in MOUNTAIN is nothing like MTN. */
  letters: string;
  words: string[];
  suffix: string | undefined;
  directions: string[];
  /** Of a carriageway: NB. */
  bound: string | undefined;
  /** The road that a ramp or a numbered route is known by. */
  family: string;
}

const BOUND = /^[NSEW]B$/;
const OF_A_HIGHWAY = /^(?:(?:ON|OFF)?(?:RAMP|RP)|ON|OFF|EXIT|ENTRANCE|FRONTAGE|FWY)$/;
const ROUTE = /^(?:(?:[A-Z]{2}|HWY|RTE|STATE|COUNTY) )+(\d+)$/;

export function wordsOf(street: Street): Words {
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
    words,
    suffix: street.suffix ?? inner?.suffix,
    directions: [street.before, street.after, inner?.before, inner?.after].filter(
      (word) => word !== undefined,
    ),
    bound,
    family: highway.join(' ').replace(ROUTE, 'RTE $1').replaceAll(' ', ''),
  };
}

/** What is said beside the name must not contradict the map. Either may leave it out. */
export function doubtBeside(said: Words, known: Words): number {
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

export function doubtOfName(said: Words, known: Words, unfinished: boolean): number | undefined {
  if (said.stem === known.stem) return DOUBT.none;
  if (said.family === known.family) return DOUBT.related;
  if (unfinished && known.letters.startsWith(said.letters)) return DOUBT.begun;
  if (isSlip(said.letters, known.letters)) return DOUBT.slip;
  // One word of a longer name that was said is too little to go on.
  if (isWithin(said, known) || (known.words.length > 1 && isWithin(known, said))) return DOUBT.someWords;
  return undefined;
}
