import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import { DAY_MS } from './lengths.ts';

/** A local date, `YYYY-MM-DD`. */
export type Day = string;

/** Triage asks for the same few opening times all day, and each takes longer to work out than the rest of it. */
const instants = new LRUCache<string, number>({ max: 1000 });
const formats = new Map<string, Intl.DateTimeFormat>();

export interface LocalTime {
  day: Day;
  /** 1 is Monday, 7 Sunday. */
  weekday: number;
  hour: number;
  minute: number;
}

/** The wall clock in a time zone. Intl is used directly because every intake asks for the local day. */
export function localTime(timeZone: string, at: number): LocalTime {
  let format = formats.get(timeZone);
  if (!format) {
    const two = '2-digit';
    const fields = {
      year: 'numeric',
      month: two,
      day: two,
      hour: two,
      minute: two,
      hourCycle: 'h23',
    } as const;
    format = new Intl.DateTimeFormat('en-US', { timeZone, ...fields });
    formats.set(timeZone, format);
  }
  const [month, date, year = '', hour, minute] = format.format(at).split(/\D+/);
  const day = `${year.padStart(4, '0')}-${month}-${date}`;
  return { day, weekday: weekdayOf(day), hour: Number(hour), minute: Number(minute) };
}

export function localDay(timeZone: string, at: number): Day {
  return localTime(timeZone, at).day;
}

/** `2026-02-27 09:00`. */
export function localText(timeZone: string, at: number, between = ' '): string {
  const { day, hour, minute } = localTime(timeZone, at);
  return day + between + [hour, minute].map((part) => String(part).padStart(2, '0')).join(':');
}

/** `YYYY-MM`. */
export function localMonth(timeZone: string, at: number): string {
  return localDay(timeZone, at).slice(0, 7);
}

export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || 7;
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function addMonths(month: string, months: number): string {
  return Temporal.PlainYearMonth.from(month).add({ months }).toString();
}

/**
 * The instant at which the wall clock shows this many minutes past the day's midnight.
 * A time that the clocks skip moves on by the gap; one that comes twice is the first.
 */
export function instantOf(timeZone: string, day: Day, minutes = 0): number {
  const key = `${timeZone} ${day} ${minutes}`;
  const instant =
    instants.get(key) ??
    Temporal.PlainDateTime.from(day).add({ minutes }).toZonedDateTime(timeZone).epochMilliseconds;
  instants.set(key, instant);
  return instant;
}

/** A local month as instants: `from` is in it, `to` is not. */
export function monthSpan(timeZone: string, month: string): { from: number; to: number } {
  return { from: instantOf(timeZone, `${month}-01`), to: instantOf(timeZone, `${addMonths(month, 1)}-01`) };
}
