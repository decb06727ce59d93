import { DAY_MS } from '../../../domain/ledger/calendar/lengths.ts';
import type { Field } from '../columns.ts';
import { CellError, quoted } from '../file-error.ts';
import type { Table } from '../table.ts';
import { type DateSurvey, surveyDates } from './date-survey.ts';
import { wallClockOf } from './time-zone.ts';
import { type DateOrder, dayOf, parseWrittenTime } from './written-time.ts';

/** A field that holds a moment, under every usual name for the events it is called by: "Time Received", "received_at". */
export function timeField(
  events: readonly string[],
  alsoCalled: readonly string[] = [],
): Required<Omit<Field, 'required'>> {
  const spell = (words: string[]) =>
    events.flatMap((event) =>
      words.flatMap((word) => [`${event} ${word}`, `${word} ${event}`, `${word} of ${event}`]),
    );
  return {
    names: [
      ...spell(['datetime', 'date and time', 'dttm', 'timestamp', 'dt', 'ts', 'dtg', 'at', 'on', '']),
      ...alsoCalled,
    ],
    // A column called "Closed" or "Available" may hold yes and no.
    fits: (values) =>
      values.length === 0 || !values.every((value) => /^(?:y|n|yes|no|t|f|true|false|0|1)$/i.test(value)),
    parts: { dates: spell(['date', 'day']), times: spell(['time', 'tm']) },
  };
}

export interface TimeReader<F extends string> extends DateSurvey<F> {
  /**
   * The instant in a row's field, in epoch milliseconds. `after` is an earlier moment of the same row: it gives a
   * bare time of day its date, and settles the hour that autumn repeats. Throws a `CellError`.
   */
  read(field: F, text: string | undefined, after?: number): number | undefined;
  /** For a row's first moment: two instants in the hour that autumn repeats, and otherwise one or none. */
  readings(field: F, text: string | undefined): number[];
}

const FIRST_YEAR = Date.UTC(1971, 0, 1);
const LAST_YEAR = Date.UTC(2100, 0, 1);

/** Times are the zone's unless they, or their column's name, say otherwise. May throw a `FileQuestion`. */
export async function timeReader<F extends string>(
  table: Table<F>,
  fields: readonly NoInfer<F>[],
  options: { timeZone: string; dateOrder?: DateOrder },
): Promise<TimeReader<F>> {
  const survey = await surveyDates<F>(table, fields, options.dateOrder);
  const onWallClock = wallClockOf(options.timeZone);
  const inUtc = new Set<F>(
    fields.filter((field) => /(?<![a-z])(?:utc|gmt)(?![a-z])/i.test(table.mapping[field] ?? '')),
  );

  function parse(field: F, text: string | undefined, after?: number): number[] {
    const written = text ? parseWrittenTime(text) : undefined;
    if (!text || !written) return [];
    const { date, time = 0 } = written;
    const offset = survey.dateOnly.has(field)
      ? undefined
      : (written.offset ?? (inUtc.has(field) ? 0 : undefined));
    const instants = (day: number) =>
      offset === undefined ? onWallClock(day + time) : [day + time - offset];
    const shown = () => quoted(text.replace('\t', ' ').trim());
    if (!date) {
      if (after === undefined) throw new CellError(`${shown()} is a time of day with no date.`);
      // A time a little before the call is a clock that disagrees; one long before it is the next day's.
      const today = Math.floor(after / DAY_MS) * DAY_MS;
      const near = [-1, 0, 1]
        .flatMap((days) => instants(today + days * DAY_MS))
        .filter((at) => at >= after - DAY_MS / 8);
      const at = near.find((at) => at >= after && at < after + DAY_MS / 24) ?? near[0] ?? after;
      // Systems write 00:00:00 for "never", so it is believed only of a call late in the evening.
      return time === 0 && Math.abs(at - after) > DAY_MS / 8 ? [] : [at];
    }
    const day = dayOf(date, survey.order ?? 'mdy');
    if (day === undefined) {
      const reading = date.order ? '' : ` when read as ${[...(survey.order ?? 'mdy')].join('/')}`;
      throw new CellError(`${shown()} is not a date in the calendar${reading}.`);
    }
    // Databases write 1900-01-01, 1970-01-01 or 9999-12-31 for "never".
    if (day < FIRST_YEAR || day >= LAST_YEAR) {
      if (after !== undefined && time % DAY_MS === 0) return [];
      throw new CellError(`${shown()} is not between 1971 and 2099.`);
    }
    return instants(day);
  }

  function readings(field: F, text: string | undefined, after?: number): number[] {
    try {
      return parse(field, text, after);
    } catch (error) {
      throw error instanceof CellError ? new CellError(`${table.mapping[field]}: ${error.message}`) : error;
    }
  }

  return {
    ...survey,
    readings,
    read(field, text, after) {
      const all = readings(field, text, after);
      return all.find((at) => after === undefined || at >= after) ?? all[0];
    },
  };
}
