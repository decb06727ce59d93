import { localMonth } from '../../domain/ledger/calendar/local-time.ts';
import { counted, whole } from '../../domain/ledger/counts.ts';
import type { ImportedCall, ImportResult } from '../../domain/reports/statistics/import-batch.ts';
import type { CallField } from '../../files/calls/call-fields.ts';
import { IMPORT_FIELDS, LATER_TIMES, PastRowReader } from '../../files/calls/past-row.ts';
import { Rejections } from '../../files/tables/rejections.ts';
import { noRows, openTable, type Table } from '../../files/tables/table.ts';
import { timeReader } from '../../files/tables/values/time-reader.ts';
import { connect } from '../client/connect.ts';
import { inParallel } from '../client/in-parallel.ts';
import { policyOf } from '../client/tenant.ts';
import type { FileOptions } from '../files/file-options.ts';
import { fileSource } from '../files/file-source.ts';
import { printOutcome, showReading } from '../files/outcome.ts';
import { askingQuestions } from '../files/questions.ts';
import { stoppedBy } from '../terminal/failure.ts';
import { progressBar } from '../terminal/progress.ts';
import { DayFiles } from './day-files.ts';
import { batchesOf, callsOf } from './past-calls.ts';
import { monthWarnings, rowWarnings } from './warnings.ts';

export interface ImportOptions extends FileOptions {
  agency?: string;
  disposition?: Record<string, string>;
  dryRun?: boolean;
}

type Send = (calls: ImportedCall[]) => Promise<ImportResult>;

/** Neighbouring batches share a day's record, so more than two at once would only collide. */
const BATCHES_AT_ONCE = 2;

async function readRows(table: Table<CallField>, reader: PastRowReader, days: DayFiles) {
  const rejections = new Rejections();
  const progress = progressBar('Reading');
  let accepted = 0;
  for await (const { rows, share } of table.batches()) {
    for (const row of rows) {
      const past = rejections.attempt(row, () => reader.read(row));
      if (!past) continue;
      days.add(past);
      accepted++;
    }
    progress.update(share, () => counted(accepted + rejections.count, 'row'));
  }
  progress.finish();
  if (accepted + rejections.count === 0) throw noRows(table);
  return { accepted, ...rejections.summary() };
}

async function sendCalls(send: Send, calls: Iterable<ImportedCall>, share: () => number) {
  const totals = { calls: 0, added: 0, updated: 0, unchanged: 0 };
  const months = new Set<string>();
  const progress = progressBar('Loading');
  try {
    await inParallel(batchesOf(calls), BATCHES_AT_ONCE, async (batch) => {
      const answer = await send(batch);
      totals.calls += batch.length;
      for (const kind of ['added', 'updated', 'unchanged'] as const) totals[kind] += answer[kind];
      for (const month of answer.months) months.add(month);
      progress.update(share(), () => counted(totals.calls, 'call'));
    });
  } catch (error) {
    throw stoppedBy(
      error,
      `The import stopped after ${counted(totals.calls, 'call')}; run it again to finish.`,
    );
  } finally {
    progress.finish();
  }
  return { ...totals, months: [...months].sort() };
}

export async function importHistory(path: string, options: ImportOptions): Promise<void> {
  const source = await fileSource(path);
  const table = await askingQuestions(options, (answers) => openTable(source, IMPORT_FIELDS, answers));
  showReading(table);
  const api = connect();
  const { dryRun = false, disposition: dispositions } = options;
  const send: Send = (calls) =>
    api.POST('/v1/imports', { body: { agency: options.agency, dispositions, dryRun, calls } });
  // An empty batch checks the role, the agency and the dispositions before the long read.
  const { agency } = await send([]);
  const { timeZone, agencies } = await policyOf(api);
  const clock = await askingQuestions(options, ({ dateOrder }) =>
    timeReader(table, ['received', ...LATER_TIMES], { timeZone, dateOrder }),
  );
  const days = new DayFiles();
  try {
    const reader = new PastRowReader(clock, options.agency ? [] : agencies, agency);
    const read = await readRows(table, reader, days);
    const occupied = (await api.GET('/v1/reports/monthly')).items.map(({ month }) => month);
    const calls = callsOf(days.days(), timeZone, !clock.dateOnly.has('received'));
    const sent = await sendCalls(send, calls, () => days.taken / read.accepted);
    const span = sent.months.length > 1 ? `${sent.months[0]} to ${sent.months.at(-1)}` : sent.months.join();
    const summary = [
      `${dryRun ? 'Would import' : 'Imported'} ${counted(sent.calls, 'call')} from ${counted(read.accepted, 'row')}${table.mapping.agency && !options.agency ? '' : ` for ${agency}`}${span && `, ${span}`} (${timeZone}).`,
      `${whole(sent.added)} new, ${whole(sent.updated)} changed, ${whole(sent.unchanged)} already there.${dryRun ? ' Nothing was stored.' : ''}`,
    ];
    const warnings = [
      ...rowWarnings(table, reader, dispositions),
      ...monthWarnings(sent, occupied, localMonth(timeZone, Date.now())),
    ];
    const { mapping, sheet } = table;
    printOutcome(
      options,
      { ...read, ...sent, warnings, agency, dryRun, timeZone, dateOrder: clock.order, sheet, mapping },
      () => summary.join('\n'),
    );
  } finally {
    days.discard();
  }
}
