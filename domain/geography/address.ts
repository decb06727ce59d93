import { isDirection, isSuffix, parseStreet, type Street, spellStreet } from './street.ts';

export type Address =
  | { kind: 'house'; number: string; street: Street; apartment?: string }
  | { kind: 'block'; hundred: number; street: Street }
  | { kind: 'intersection'; streets: [Street, Street] }
  /** A landmark, a street alone, or anything else a caller says. */
  | { kind: 'place'; street: Street; apartment?: string };

/** No address is longer. Cutting here keeps every pattern below cheap whatever is pasted in. */
const LONGEST = 300;
const APARTMENT =
  /(?:\b(?:APT|APARTMENT|UNIT|STE|SUITE|BLDG|BUILDING|RM|ROOM|LOT|SPC|SPACE|TRLR|FLOOR)(?: ?# ?| |(?=\d))|# ?)([A-Z]{0,2}-?\d[\dA-Z-]*|[A-Z](?:-?\d+)?)(?![\dA-Z])/g;
const BLOCK = /^(?:(UNIT|\d{1,6}|\d{0,4}XX) (?:BLOCK|BLK)(?: OF)?|(\d{0,4}XX)) (.+)$/;
const HOUSE = /^(\d{1,6})(-\d{1,5}|-?[A-Z]| HALF)? (.+)$/;
const CROSSING = / ?[/\\&@] ?| (?:AND|AT) /;
const NUMBERED_ROAD = /^(?:HWY|HIGHWAY|RTE|ROUTE|LOOP|COUNTY|STATE|FOREST)$/;

function tidy(text: string): string {
  return text
    .slice(0, LONGEST)
    .replaceAll('½', ' 1/2')
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[\p{M}.'’]/gu, '')
    .replace(/[;\r\n(]/g, ',')
    .replace(/[^\p{L}\d,/\\&@#-]+/gu, ' ')
    .replace(/(\d) 1\/2\b/g, '$1 HALF')
    .replace(/\b(?:I|INTERSTATE)[ -]?(\d{1,3})\b/g, 'I$1')
    .replace(/\b(N|S|NORTH|SOUTH)[ -](E|W|EAST|WEST)(?= ?(?:$|[,/&#]))/g, (_, a, b) => `${a[0]}${b[0]}`);
}

const wordsOf = (text: string) => text.split(/[ #-]+/).filter(Boolean);

/** A street's name alone, in its parts. */
export const streetIn = (text: string): Street => parseStreet(wordsOf(tidy(text).replace(/[,/\\&@]/g, ' ')));

function parseNumbered(text: string, apartment: string | undefined): Address | undefined {
  const block = BLOCK.exec(text);
  if (block) {
    const number = Number((block[1] ?? block[2] ?? '').replace('UNIT', '0').replace('XX', '00'));
    return { kind: 'block', hundred: hundredOf(number), street: parseStreet(wordsOf(block[3] ?? '')) };
  }
  const [, digits, extra = '', rest = ''] = HOUSE.exec(text) ?? [];
  const words = wordsOf(rest);
  // "8 AV S" is a numbered street, not a house on an avenue with no name.
  const nameless = isSuffix(words[0] ?? '') && words.slice(1).every(isDirection);
  if (!digits || nameless || words.length === 0) return undefined;
  const [third = '', second = '', last = ''] = ['', '', ...words].slice(-3);
  const endsStreet = isDirection(second) ? isSuffix(third) : isSuffix(second) && third !== '';
  const numberedRoad = NUMBERED_ROAD.test(second) || NUMBERED_ROAD.test(third);
  const trailing = endsStreet && !numberedRoad && /^(?:[A-Z]?\d+[A-Z]?|[A-DF-MO-RT-V])$/.test(last);
  if (trailing) words.pop();
  return {
    kind: 'house',
    number: `${Number(digits)}${extra.replace(' HALF', ' 1/2').replace(/^-(?=[A-Z])/, '')}`,
    street: parseStreet(words),
    apartment: apartment ?? (trailing && !/^\d{5}$/.test(last) ? last : undefined),
  };
}

/** The apartment, suite or lot, whatever kind of place it is written beside. */
export function apartmentIn(text: string): string | undefined {
  const address = parseAddress(text);
  if ('apartment' in address) return address.apartment;
  const written = [...tidy(text).matchAll(APARTMENT)];
  return written.map(([, designator]) => designator).join(' ') || undefined;
}

/** Never fails: what cannot be understood is a place. The town, state and postcode after a comma are dropped. */
export function parseAddress(text: string): Address {
  let apartment: string | undefined;
  const parts = tidy(text)
    .replace(APARTMENT, (_, designator: string) => {
      apartment = apartment ? `${apartment} ${designator}` : designator;
      return ' ';
    })
    .replace(/ +/g, ' ')
    .replace(/ ?, ?(?=[NS][EW] ?(?:,|$))/g, ' ')
    .split(',')
    .map((part) => part.trim().replace(/^(?:THE )?(?:CORNER|INTERSECTION) OF /, ''));
  for (const part of parts) {
    const sides = part.split(CROSSING).filter((side) => wordsOf(side).length > 0);
    for (const side of sides) {
      const numbered = parseNumbered(side.trim(), apartment);
      if (numbered) return numbered;
    }
    const [first, second] = sides
      .slice(0, 2)
      .map((side) => parseStreet(wordsOf(side)))
      .sort((a, b) => (spellStreet(a) < spellStreet(b) ? -1 : 1));
    if (first && second) return { kind: 'intersection', streets: [first, second] };
  }
  return { kind: 'place', street: parseStreet(wordsOf(parts.join(' ').replace(/[/\\&@]/g, ' '))), apartment };
}

/** The address as written, then without the words that may be its town, state and postcode. */
export function readingsOf(text: string): Address[] {
  const words = text.trim().split(/\s+/, 30);
  const shorter = [1, 2, 3, 4]
    .filter((cut) => words.length - cut >= 3)
    .map((cut) => parseAddress(words.slice(0, -cut).join(' ')))
    .filter((address) => address.kind === 'house' && address.street.suffix);
  const whole = parseAddress(text);
  // One that already ends as streets do has nothing to lose, and cutting it would lose its quadrant.
  const complete = whole.kind !== 'house' || whole.street.suffix || whole.street.after;
  return complete ? [whole] : [whole, ...shorter.slice(0, 1)];
}

export function spellAddress(address: Address, spell = spellStreet): string {
  switch (address.kind) {
    case 'house':
      return `${address.number} ${spell(address.street)}`;
    case 'block':
      return `${address.hundred || 'UNIT'} BLOCK ${spell(address.street)}`;
    case 'intersection':
      return address.streets.map(spell).sort().join(' / ');
    case 'place':
      return spell(address.street);
  }
}

/** One spelling for each building, block or corner, to compare and index by. The apartment is left out. */
export function normaliseAddress(text: string): string {
  return spellAddress(parseAddress(text));
}

export function hundredOf(number: number): number {
  return Math.floor(number / 100) * 100;
}

/** The address as it may be published: a hundred block or a corner, never a house or an apartment. */
export function toBlock(text: string): string {
  const address = parseAddress(text);
  if (address.kind === 'house') {
    const hundred = hundredOf(Number.parseInt(address.number, 10));
    return spellAddress({ kind: 'block', hundred, street: address.street }, withoutNumbers);
  }
  return spellAddress(address, withoutNumbers);
}

/** A house or telephone number can hide inside free text: "BEHIND 2712 ELM". Route numbers identify nobody. */
function withoutNumbers(street: Street): string {
  return spellStreet(street).replace(
    /(?<!\b(?:HWY|RTE|US|SR|(?:COUNTY|STATE) (?:RD|ROAD)) )\b[A-Z]?\d+[A-Z]?\b/g,
    (word) => {
      if (/^I\d{1,3}$/.test(word)) return word;
      return /^\d{3,5}$/.test(word) ? `${word.slice(0, -2)}XX` : 'XX';
    },
  );
}
