import { distance } from 'fastest-levenshtein';
import { shortWord, spellings } from '../street.ts';

// Stored addresses are filed under the abbreviations in street.ts, so those cannot grow. These can.
const MORE =
  spellings(`MTN MOUNTAIN, HTS HEIGHTS, CTR CENTER CENTRE, CRK CREEK, CYN CANYON, SPG SPRING, SPGS SPRINGS,
  VLY VALLEY, PT POINT, PK PARK, LK LAKE, RDG RIDGE, VW VIEW, VLG VILLAGE, HL HILL, HLS HILLS, JCT JUNCTION, BRG BRIDGE,
  MDW MEADOW, MDWS MEADOWS, GDNS GARDENS, EST ESTATE, RNCH RANCH, JR JUNIOR, DR DOCTOR, STA STATION, HOSP HOSPITAL,
  UNIV UNIVERSITY, ELEM ELEMENTARY, SCH SCHOOL, APTS APARTMENTS, INTL INTERNATIONAL, FRONTAGE FRNTG FRTG, CAM CAMINO,
  AVE AVENIDA, CLL CALLE, 13TH THIRTEENTH, 14TH FOURTEENTH, 15TH FIFTEENTH, 16TH SIXTEENTH, 17TH SEVENTEENTH,
  18TH EIGHTEENTH, 19TH NINETEENTH, 20TH TWENTIETH, 1 ONE, 2 TWO, 3 THREE, 4 FOUR, 5 FIVE, 6 SIX, 7 SEVEN, 8 EIGHT,
  9 NINE, 10 TEN`);

/** One spelling for a word, whichever way it is abbreviated. 03, 3RD and THIRD are all 3. */
export const plainWord = (word: string): string =>
  (MORE.get(word) ?? shortWord(word)).replace(/^0*(\d+)(?:ST|ND|RD|TH)?$/, '$1');

const digitsOf = (text: string) => text.replace(/\D/g, '');

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

export const slipsAllowed = (letters: number) => (letters >= 9 ? 2 : letters >= 4 ? 1 : 0);

/** One wrong, missing, extra or swapped letter, or two in a long name. Never a digit: 13TH is no slip for 18TH. */
export function isSlip(typed: string, known: string): boolean {
  const allowed = slipsAllowed(Math.max(typed.length, known.length));
  if (allowed === 0 || Math.abs(typed.length - known.length) > allowed) return false;
  const apart = distance(typed, known);
  return (apart <= allowed || (apart === 2 && isSwap(typed, known))) && digitsOf(typed) === digitsOf(known);
}
