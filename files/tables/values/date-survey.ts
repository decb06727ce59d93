import { FileQuestion, quoted } from '../file-error.ts';
import type { Table } from '../table.ts';
import { type DateOrder, dayOf, parseWrittenTime, type WrittenTime } from './written-time.ts';

/** What only the whole file can tell about its dates. */
export interface DateSurvey<F extends string> {
  /** Absent where no date needs it. */
  order?: DateOrder;
  /** Fields whose every value is midnight. Mapping systems write a plain date as an epoch at 00:00 UTC. */
  dateOnly: Set<F>;
}

/** This many dates that can be read only one way settle it, without reading on. */
const CONVINCING = 200;
/** Up to this share, dates in the other order are mistakes and lose only their rows. */
const MOST_IN_OTHER_ORDER = 0.05;
/** A call or two may really come at 00:00:00. */
const NO_COINCIDENCE = 10;

function attempt(text: string | undefined): WrittenTime | undefined {
  try {
    return text ? parseWrittenTime(text) : undefined;
  } catch {
    // The row is listed when it is read for use.
    return undefined;
  }
}

function question(
  file: string,
  example: { line: number; text: string; date: NonNullable<WrittenTime['date']> },
  orders: DateOrder[],
  mixed: boolean,
) {
  const spell = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const names = { mdy: 'month first', dmy: 'day first', ymd: 'year first' };
  const choices = orders.map((value) => {
    const day = dayOf(example.date, value);
    return { value, label: day === undefined ? names[value] : `${names[value]}: ${spell.format(day)}` };
  });
  const trouble = mixed
    ? 'has some dates with the day first and some with the month first'
    : 'has an ambiguous date order';
  return new FileQuestion(
    `${file} ${trouble}: line ${example.line} has ${quoted(example.text.replace('\t', ' '))}.`,
    'dateOrder',
    choices,
  );
}

/** Reads as much of the table as it takes to know its date order. If nothing in it tells, that is a question. */
export async function surveyDates<F extends string>(
  table: Table<F>,
  fields: readonly F[],
  stated?: DateOrder,
): Promise<DateSurvey<F>> {
  const dateOnly = new Set(fields.filter((field) => table.mapping[field]));
  const midnights = new Map<F, number>();
  const votes = { mdy: 0, dmy: 0 };
  const [firsts, lasts] = [new Set<number>(), new Set<number>()];
  let example: Parameters<typeof question>[1] | undefined;
  let [differs, yearMayLead] = [false, true];
  for await (const { rows } of table.batches()) {
    for (const { line, values, problem } of rows) {
      for (const field of problem ? [] : fields) {
        const { date, time, epoch } = attempt(values[field]) ?? {};
        if (time) dateOnly.delete(field);
        else if (date)
          midnights.set(
            field,
            (midnights.get(field) ?? 0) + (time === undefined || epoch ? NO_COINCIDENCE : 1),
          );
        if (!date || date.order) continue;
        const [mdy, dmy] = [dayOf(date, 'mdy'), dayOf(date, 'dmy')];
        if ((mdy === undefined) !== (dmy === undefined)) votes[mdy === undefined ? 'dmy' : 'mdy']++;
        if (!differs && mdy !== undefined && dmy !== undefined && mdy !== dmy) {
          differs = true;
          example = undefined;
        }
        example ??= { line, text: values[field] ?? '', date };
        yearMayLead &&= dayOf(date, 'ymd') !== undefined && date.numbers[2] < 100;
        firsts.add(date.numbers[0]);
        lasts.add(date.numbers[2]);
      }
    }
    const [fewer = 0, more = 0] = [votes.mdy, votes.dmy].sort((a, b) => a - b);
    const orderKnown = stated || (more >= CONVINCING && fewer === 0 && !yearMayLead);
    if (orderKnown && dateOnly.size === 0) break;
  }
  for (const field of dateOnly) if ((midnights.get(field) ?? 0) < NO_COINCIDENCE) dateOnly.delete(field);
  if (stated || !example) return { order: stated, dateOnly };
  const order = votes.dmy > votes.mdy ? 'dmy' : 'mdy';
  const mixed = votes[order === 'mdy' ? 'dmy' : 'mdy'] > votes[order] * MOST_IN_OTHER_ORDER;
  // In 18-02-25, the year is the number that changes least from row to row.
  const orYearFirst: DateOrder[] =
    yearMayLead && firsts.size <= lasts.size && Math.min(...firsts) > 12 ? ['ymd'] : [];
  if (mixed || (votes[order] === 0 && differs)) throw question(table.file, example, ['mdy', 'dmy'], mixed);
  if (orYearFirst.length > 0) throw question(table.file, example, [order, ...orYearFirst], false);
  return { order, dateOnly };
}
