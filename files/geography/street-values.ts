import { streetIn } from '../../domain/geography/address.ts';
import { spellStreet } from '../../domain/geography/street.ts';
import type { HouseRange, RoadClass, Segment } from '../../domain/geography/streets/segment.ts';
import type { Row } from '../tables/table.ts';
import { parseDecimal } from '../tables/values/numbers.ts';
import type { STREET_FIELDS } from './street-columns.ts';

export type StreetValues = Row<keyof typeof STREET_FIELDS>['values'];

const NO_NAME = /^(?:UNNAMED|NO ?NAME|UNKNOWN|NONE)(?: (?:ST|RD))?$/;

/** What stands in brackets is the office's own note, such as which of two namesakes this is. */
export function spelled(written: string): string {
  const name = spellStreet(streetIn(written.replace(/\([^)]*\)?/g, ' ')));
  return NO_NAME.test(name) ? '' : name;
}

/** A part is added only if the name lacks it, since many a "street name" column holds the whole. */
export function nameOf(values: StreetValues): string {
  const { fullName, preModifier, before, preType, preSeparator, street, suffix, after, postModifier } =
    values;
  const stem = spelled(fullName ?? (street ? [preModifier, preType, preSeparator, street].join(' ') : ''));
  if (!stem) return '';
  const own = streetIn(stem);
  const given = streetIn([before, 'X', suffix, after].join(' '));
  const hasSuffix = fullName || (own.suffix && own.suffix === given.suffix);
  const hasAfter = own.after && own.after === given.after;
  const hasBefore = own.before && own.before === given.before;
  return spelled(
    [!hasBefore && before, stem, !hasSuffix && suffix, !hasAfter && after, !fullName && postModifier]
      .filter(Boolean)
      .join(' '),
  );
}

/** Null for what cannot be understood. Files write 0 or -1 for a side with no houses. */
export function rangeOf(first = '', last = '', stated = ''): HouseRange | undefined | null {
  const ends = [first, last].map((text) =>
    text ? parseDecimal(text.replace(/(?<=\d) ?[A-Z]$|,(?=\d{3}$)/gi, '')) : 0,
  );
  const [from, to] = ends;
  if (from === undefined || to === undefined || !ends.every(Number.isSafeInteger)) return null;
  const highest = Math.max(from, to);
  if (highest <= 0) return undefined;
  // From 0 to 98 is a first block. From 0 to 4098 has one end missing.
  if (Math.min(from, to) <= 0 && highest >= 1000) return null;
  const filled = (end: number) => (end > 0 ? end : highest % 2);
  const range = { from: filled(from), to: filled(to) };
  const letter = stated.charAt(0).toUpperCase();
  if (letter === 'O' || letter === 'E') return { ...range, parity: letter === 'O' ? 'odd' : 'even' };
  if (letter === 'B' || range.from % 2 !== range.to % 2) return { ...range, parity: 'both' };
  return { ...range, parity: range.from % 2 ? 'odd' : 'even' };
}

export function oneWayOf(text = ''): Segment['oneWay'] | null {
  if (/^(?:FT|F|Y|YES|TRUE|1|FORWARD|WITH|W|FROM.?TO|ONE.?WAY)$/i.test(text)) return 'forward';
  if (/^(?:TF|T|-1|BACKWARD|REVERSE|AGAINST|A|TO.?FROM)$/i.test(text)) return 'backward';
  return /^(?:|B|BOTH|N|NO|FALSE|0|2|TW|TWO.?WAY)$/i.test(text) ? undefined : null;
}

const MILES_IN_A_KILOMETRE = 0.6214;
const FASTEST_MPH = 90;

export function mphOf(text = ''): number | undefined | null {
  const speed = text ? parseDecimal(text.replace(/ ?(?:mph|km\/?h|kph)$/i, '')) : 0;
  if (speed === undefined) return null;
  const mph = Math.round(/k/i.test(text) ? speed * MILES_IN_A_KILOMETRE : speed);
  if (mph > FASTEST_MPH) return null;
  return mph > 0 ? mph : undefined;
}

/** The first that fits. The codes are TIGER's. */
const CLASSES: [RoadClass, RegExp][] = [
  ['ramp', /ramp|link$|S1630/i],
  ['service', /alley|parking|private|driveway|^service$|vehicular|4wd|track|S1500|S17[3-8]0/i],
  ['path', /walk|pedestrian|stair|steps|path|trail|foot|cycle|bike|bridle|S17[12]0|S18[23]0/i],
  ['freeway', /freeway|interstate|motorway|expressway|S1100/i],
  ['major', /primary|secondary|tertiary|trunk|arterial|collector|major|highway|S1200/i],
  ['minor', /local|minor|residential|street|unclassified|service|other|S1400|S1640/i],
];

export const classOf = (text = ''): RoadClass | undefined | null =>
  text ? (CLASSES.find(([, pattern]) => pattern.test(text))?.[0] ?? null) : undefined;

/** A name can say more than a class does, where a file has only "major" and "minor". */
export function classByName(name: string): RoadClass | undefined {
  if (/\bRAMP\b/.test(name)) return 'ramp';
  return /^I\d+(?: [NSEW]B?)*$/.test(name) ? 'freeway' : undefined;
}

/** TIGER's edges include rivers, railways and boundaries, whose codes begin with other letters. */
export const isNoRoad = (text = '') => /^[CHKLPR]\d{4}$/.test(text);
