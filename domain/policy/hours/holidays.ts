import { addDays, type Day, weekdayOf } from '../../ledger/calendar/local-time.ts';
import { MONTHS, WEEKDAYS } from '../../ledger/calendar/names.ts';
import { numberOf } from './opening-hours-text.ts';

export type HolidayRule = { month: number; daysAfter: number } & (
  | { date: number; year?: number }
  /** `nth` is -1 for the last. */
  | { weekday: number; nth: number }
);

export interface Holiday {
  on: HolidayRule;
  observed: boolean;
}

const ORDINALS = ['first', 'second', 'third', 'fourth'];

function isDate(year: number, month: number, date: number): boolean {
  return month >= 1 && new Date(Date.UTC(year, month - 1, date)).getUTCMonth() === month - 1;
}

export function readHolidayRule(text: string): HolidayRule | undefined {
  const words = text.trim().toLowerCase();
  const daysAfter = words.startsWith('day after ') ? 1 : 0;
  const rule = words.replace(/^day after /, '');

  const [year, month = 0, date = 0] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(rule)?.slice(1).map(Number) ?? [];
  if (year !== undefined) return isDate(year, month, date) ? { year, month, date, daysAfter } : undefined;

  const [, monthName, dayOfMonth] = /^([a-z]+) (\d\d?)$/.exec(rule) ?? [];
  if (monthName !== undefined) {
    const fixed = { month: numberOf(MONTHS, monthName), date: Number(dayOfMonth), daysAfter };
    return isDate(2000, fixed.month, fixed.date) ? fixed : undefined;
  }

  const [, ordinal = '', weekday = '', inMonth = ''] =
    /^([a-z]+) ([a-z]+) (?:of|in) ([a-z]+)$/.exec(rule) ?? [];
  const nth = ordinal === 'last' ? -1 : ORDINALS.indexOf(ordinal) + 1;
  const moving = { nth, weekday: numberOf(WEEKDAYS, weekday), month: numberOf(MONTHS, inMonth), daysAfter };
  return moving.nth && moving.weekday && moving.month ? moving : undefined;
}

function fallsOn(rule: HolidayRule, day: Day): boolean {
  const anchor = addDays(day, -rule.daysAfter);
  const [year, month, date = 0] = anchor.split('-').map(Number);
  if (month !== rule.month) return false;
  if ('date' in rule) return date === rule.date && (rule.year ?? year) === year;
  if (weekdayOf(anchor) !== rule.weekday) return false;
  return rule.nth === -1
    ? addDays(anchor, 7).slice(0, 7) !== anchor.slice(0, 7)
    : Math.ceil(date / 7) === rule.nth;
}

export function isHoliday(holidays: Holiday[], day: Day): boolean {
  const weekday = weekdayOf(day);
  const weekendBeside = weekday === 5 ? addDays(day, 1) : weekday === 1 ? addDays(day, -1) : undefined;
  return holidays.some(
    ({ on, observed }) =>
      fallsOn(on, day) || (observed && weekendBeside !== undefined && fallsOn(on, weekendBeside)),
  );
}
