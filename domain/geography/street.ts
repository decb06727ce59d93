/** Each line is a canonical spelling followed by the others that mean it. */
export function spellings(lines: string): Map<string, string> {
  return new Map(
    lines.split(/,\s*/).flatMap((line) => {
      const words = line.split(' ');
      return words.map((word) => [word, words[0] ?? word] as const);
    }),
  );
}

// The postal abbreviations, with the two-letter forms that older CAD systems write.
const SUFFIXES = spellings(`AVE AV AVN AVENUE, BLVD BL BV BLV BOULEVARD, ST STR STREET, RD ROAD, DR DRV DRIVE,
  LN LANE, CT CRT COURT, PL PLACE, CIR CI CIRCLE, TRL TL TRAIL, WAY WY, LOOP LP, PKWY PY PKY PARKWAY,
  HWY HY HW HIGHWAY, FWY FY FRWY FREEWAY, EXPY EXPWY EXPRESSWAY, TER TERR TERRACE, ALY AL ALLEY, PLZ PZ PLAZA,
  SQ SQUARE, BYP BY BYPASS, XING CROSSING, CRES CRESCENT, TPKE TURNPIKE, RTE ROUTE, EXT EXTENSION, CV COVE`);

const DIRECTIONS = spellings(`N NORTH, S SOUTH, E EAST, W WEST, NE NORTHEAST, NW NORTHWEST, SE SOUTHEAST,
  SW SOUTHWEST`);

const ANYWHERE = spellings(`NB NORTHBOUND, SB SOUTHBOUND, EB EASTBOUND, WB WESTBOUND, 1ST FIRST, 2ND SECOND,
  3RD THIRD, 4TH FOURTH, 5TH FIFTH, 6TH SIXTH, 7TH SEVENTH, 8TH EIGHTH, 9TH NINTH, 10TH TENTH, 11TH ELEVENTH,
  12TH TWELFTH, MT MOUNT, FT FORT, ST SAINT`);

export const SUFFIX_WORDS = [...SUFFIXES.keys()];
export const shortWord = (word: string): string =>
  ANYWHERE.get(word) ?? SUFFIXES.get(word) ?? DIRECTIONS.get(word) ?? word;
export const isSuffix = (word: string): boolean => SUFFIXES.has(word);
export const isDirection = (word: string): boolean => DIRECTIONS.has(word);

export interface Street {
  before?: string;
  name: string;
  suffix?: string;
  /** The quadrant, or a direction written last. */
  after?: string;
}

function ordinal(digits: string): string {
  const number = Number(digits);
  const teen = number % 100 >= 11 && number % 100 <= 13;
  return `${number}${(teen ? undefined : ['TH', 'ST', 'ND', 'RD'][number % 10]) ?? 'TH'}`;
}

/** Words are taken off each end only while a name remains, so NORTH ST and COURT AVE keep theirs. */
export function parseStreet(written: readonly string[]): Street {
  const words = written.map((word) => ANYWHERE.get(word) ?? word);
  const take = (table: Map<string, string>, end: 0 | -1) => {
    const found = words.length > 1 ? table.get(words.at(end) ?? '') : undefined;
    if (found) words.splice(end, 1);
    return found;
  };
  const after = take(DIRECTIONS, -1);
  const last = take(SUFFIXES, -1);
  const before = take(DIRECTIONS, 0);
  // A bypass or an extension follows the suffix of the road it belongs to.
  const inner = last === 'BYP' || last === 'EXT' ? take(SUFFIXES, -1) : undefined;
  // A numbered road has its suffix before the number: COUNTY RD 12.
  const route = /^\d+$/.test(words.at(-1) ?? '') && SUFFIXES.get(words.at(-2) ?? '');
  if (route) words.splice(-2, 1, route);
  const name = words.join(' ');
  const numbered = last && /^(\d{1,3})(?:ST|ND|RD|TH)?$/.exec(name)?.[1];
  return {
    before,
    name: numbered ? ordinal(numbered) : name,
    suffix: inner ? `${inner} ${last}` : last,
    after,
  };
}

export function spellStreet({ before, name, suffix, after }: Street): string {
  return [before, name, suffix, after].filter(Boolean).join(' ');
}
