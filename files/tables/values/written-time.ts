import { DAY_MS, HOUR_MS } from '../../../domain/ledger/calendar/lengths.ts';
import { MONTHS } from '../../../domain/ledger/calendar/names.ts';
import { isBlank } from '../cell.ts';
import { serialToClock } from '../excel/number-formats.ts';
import { CellError, quoted } from '../file-error.ts';

export const DATE_ORDERS = ['mdy', 'dmy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date, a time of day or both, as far as the text alone can tell. */
export interface WrittenTime {
  /** The three numbers in the order written. `order` is absent where the text does not settle it: 03/04/2024. */
  date?: { numbers: [number, number, number]; order?: DateOrder } | undefined;
  /** Milliseconds since midnight. */
  time?: number;
  /** Milliseconds ahead of UTC, where the text says. */
  offset?: number;
  /** Written as a count since 1970. */
  epoch?: boolean;
}

const ZONES: Record<string, number> = {
  Z: 0,
  UTC: 0,
  GMT: 0,
  EDT: -4,
  EST: -5,
  CDT: -5,
  CST: -6,
  MDT: -6,
  MST: -7,
  PDT: -7,
  PST: -8,
  AKDT: -8,
  AKST: -9,
  HST: -10,
};
const CLOCK =
  /(?:^|[ T_,:@-])(\d\d?)(?:[:h](\d\d)(?::(\d\d)(?:[.,:](\d{1,9}))?)?|(?= ?[AP]\.?M))(?: ?([AP])\.? ?M?\.?)?(?: ?(Z|UTC|GMT|[A-Z]{1,2}[SD]T)?(?:([+-])(\d\d?):?(\d\d)?)?)?(?: (\d{4}))?$/i;

function fromClock(clock: number): WrittenTime {
  const date = new Date(clock);
  const numbers: [number, number, number] = [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
  ];
  return { date: { numbers, order: 'ymd' }, time: clock % DAY_MS };
}

/** The ranges of a count since 1970, an Excel serial and 20240131 do not meet between 1973 and 2100. */
function fromNumber(text: string): WrittenTime | undefined {
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d)(\d\d)(\d\d)?(Z)?)?$/.exec(text);
  if (compact)
    return read(
      `${compact.slice(1, 4).join('-')}${compact[4] ? ` ${compact[4]}:${compact[5]}:${compact[6] ?? '00'}${compact[7] ?? ''}` : ''}`,
    );
  const digits = /^(?:\/Date\()?(\d+(?:[.,]\d+)?(?:E\+?\d+)?)(?:\)\/)?$/i.exec(text)?.[1];
  const number = Number(digits?.replace(',', '.'));
  // A count that a spreadsheet has rounded to 1.6E+12 is months out.
  if (digits && /E/i.test(digits) && digits.length < 15) return undefined;
  if (number < 1 && /[.,]/.test(text)) return { time: Math.round(number * 86_400) * 1000 };
  if (number >= 25_569 && number < 73_051) {
    return { ...fromClock(serialToClock(number)), ...(/[.,]/.test(text) ? {} : { time: undefined }) };
  }
  const clock = [number * 1000, number, number / 1e3, number / 1e6].find((ms) => ms >= 1e11 && ms < 4.2e12);
  return clock === undefined ? undefined : { ...fromClock(Math.round(clock)), offset: 0, epoch: true };
}

function readDate(text: string): WrittenTime['date'] {
  const plain = /^(\d{1,4})[-/. ] ?(\d\d?)[-/. ] ?(\d{1,4})\.?$/.exec(text);
  if (plain) {
    const numbers: [number, number, number] = [Number(plain[1]), Number(plain[2]), Number(plain[3])];
    return plain[1]?.length === 4 ? { numbers, order: 'ymd' } : { numbers };
  }
  const words = text
    .toLowerCase()
    .replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(?:st|nd|rd|th)\b|\b(?:at|of)\b/g, '')
    .match(/[a-z]+|\d+/g);
  const isMonth = (word: string) => word.length >= 3 && MONTHS.some((month) => month.startsWith(word));
  const name = words?.find(isMonth);
  const [first = '', second = ''] = words?.filter((word) => /^\d/.test(word)) ?? [];
  if (words?.length !== 3 || !name || !second) return undefined;
  const month = MONTHS.findIndex((full) => full.startsWith(name)) + 1;
  const numbers: [number, number, number] = [Number(first), month, Number(second)];
  return { numbers, order: first.length === 4 ? 'ymd' : 'dmy' };
}

function readClock(found: RegExpExecArray) {
  const [, hours, minutes = 0, seconds = 0, fraction = '', half, zone, sign, ahead, aheadMinutes = 0] = found;
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : Number(hours);
  const time =
    hour * HOUR_MS +
    Number(minutes) * 60_000 +
    Number(seconds) * 1000 +
    Number(fraction.padEnd(3, '0').slice(0, 3));
  const stated = sign ? Number(`${sign}1`) * (Number(ahead) + Number(aheadMinutes) / 60) : undefined;
  const offset = stated ?? (zone ? (ZONES[zone.toUpperCase()] ?? Number.NaN) : undefined);
  const possible =
    Number(hours) <= (half ? 12 : 24) && Number(minutes) < 60 && Number(seconds) < 60 && time <= DAY_MS;
  if (!possible || !(Math.abs(offset ?? 0) <= 14)) return undefined;
  return { time, offset: offset === undefined ? undefined : offset * HOUR_MS };
}

function read(written: string): WrittenTime | undefined {
  if (written.length > 64) return undefined;
  if (!/[:/-]/.test(written) || written[0] === '/') {
    const number = fromNumber(written);
    if (number) return number;
  }
  // Radio logs write 2024-01-31 1435, Oracle 02.35.10 PM, and JavaScript adds the zone's name in brackets.
  const text = written
    .replace(/ ?[([][\w /]+[)\]]$/, '')
    .replace(/^(\S{6,10} )(\d\d)(\d\d)(\d\d)?(?: ?h(?:rs)?)?$/i, (all, date, hour, minute, second = '00') =>
      /\d[-/.]\w+[-/.]\d/.test(date) ? `${date}${hour}:${minute}:${second}` : all,
    )
    .replace(/^(\S{6,11} \d\d?)\.(\d\d)\.(\d\d)/, '$1:$2:$3');
  const found = CLOCK.exec(text);
  const clock = found ? readClock(found) : {};
  const dateText = found
    ? `${text.slice(0, found.index).replace(/[ ,-]+$/, '')} ${found[10] ?? ''}`.trim()
    : text;
  const date = dateText ? readDate(dateText) : undefined;
  return clock && (date || (found && !dateText)) ? { date, ...clock } : undefined;
}

/** In a column of its own, 935 and 1435 are times of day. */
const readTimeOfDay = (text: string) =>
  read(
    /^\d{1,6}$/.test(text) ? text.padStart(text.length > 4 ? 6 : 4, '0').replace(/\d\d(?!$)/g, '$&:') : text,
  );

/** Reads one cell, or a date cell and a time cell joined by a tab. Undefined where there is nothing. */
export function parseWrittenTime(text: string): WrittenTime | undefined {
  const [first = '', second] = text.split('\t');
  const unreadable = (cell: string): never => {
    throw new CellError(
      `${quoted(cell)} is not a date or time that can be read. Write it like 2024-01-31 14:35:10.`,
    );
  };
  if (second === undefined) {
    if (isBlank(first) || /^0000-00-00/.test(first)) return undefined;
    return (/^\d{3,4}$|^\d{6}$/.test(first) ? readTimeOfDay(first) : read(first)) ?? unreadable(first);
  }
  if (isBlank(second)) return undefined;
  const clock = readTimeOfDay(second) ?? unreadable(second);
  // Access and Excel put a time of day on a day in 1899 or 1900.
  if (clock.date && !clock.date.numbers.some((number) => number === 1899 || number === 1900)) return clock;
  return { ...clock, date: isBlank(first) ? undefined : (read(first)?.date ?? unreadable(first)) };
}

/** Midnight of the date as if it were in UTC, or undefined if there is no such date in that order. */
export function dayOf(
  { numbers: [a, b, c], order }: NonNullable<WrittenTime['date']>,
  assumed: DateOrder,
): number | undefined {
  const chosen = order ?? assumed;
  const [written, month, day] = chosen === 'ymd' ? [a, b, c] : chosen === 'dmy' ? [c, b, a] : [c, a, b];
  const year = written < 100 ? written + (written < 70 ? 2000 : 1900) : written;
  const midnight = Date.UTC(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && midnight < Date.UTC(year, month, 1);
  return exists && year < 10_000 ? midnight : undefined;
}
