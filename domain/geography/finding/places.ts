import { apartmentIn } from '../address.ts';
import type { CommonPlace } from '../common-place.ts';
import { DOUBT } from './doubt.ts';
import type { Match } from './match.ts';
import { isSlip, plainWord } from './spelling.ts';
import { derived } from './street-map.ts';

const FILLER = /^(?:THE|AND|OF|AT|NO|NUMBER)$/;

function spellingOf(text: string) {
  const written = text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[\p{M}.'’]/gu, '')
    .split(/[^\p{L}\d]+/u)
    .filter((word) => word && !FILLER.test(word));
  const words = written.map(plainWord);
  return { written, words, whole: words.join(''), letters: written.join('') };
}
type Spelling = ReturnType<typeof spellingOf>;

const indexOf = derived((places: readonly CommonPlace[]) =>
  places.map((place) => ({ place, spellings: [place.name, ...(place.aliases ?? [])].map(spellingOf) })),
);

function doubtOf(said: Spelling, known: Spelling): number {
  if (said.whole === known.whole) return DOUBT.none;
  if (said.words.every((word) => known.words.includes(word))) return DOUBT.related;
  // In a name of several words, a short one may be all that tells two places apart: STATION A and STATION B.
  const mended = (word: string, at: number) =>
    said.words[at] === known.words[at] || isSlip(word, known.written[at] ?? '');
  if (said.words.length === known.words.length && said.written.every(mended)) return DOUBT.slip;
  const begins = (word: string, at: number) =>
    known.words.includes(said.words[at] ?? '') ||
    known.written.some((own) => own.startsWith(word) || isSlip(word, own));
  return said.written.every(begins) ? DOUBT.begun : Infinity;
}

/** "Building 4" may be a place's own name, so beside a place only what follows the name is read. */
export const apartmentBeside = (text: string, place: string | undefined) =>
  apartmentIn(place ? text.replace(/^[^,;(]*/, '') : text);

/** Only a place's whole name is ever taken for it. Some of its words are enough for it to be offered. */
export function findPlaces(places: readonly CommonPlace[], text: string): Match[] {
  const said = spellingOf(text);
  if (!said.whole) return [];
  const found = indexOf(places).flatMap(({ place: { name, address, lat, lon }, spellings }) => {
    const doubt = Math.min(...spellings.map((known) => doubtOf(said, known)));
    if (doubt === Infinity) return [];
    return {
      matched: address ?? name,
      place: name,
      position: { lat, lon },
      doubt,
      usable: doubt === DOUBT.none || doubt === DOUBT.slip,
      verified: true,
    };
  });
  return found.sort((a, b) => a.doubt - b.doubt || a.place.length - b.place.length);
}
