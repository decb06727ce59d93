import { counted } from '../../domain/ledger/counts.ts';
import type { CallField, CallRow } from '../../files/calls/call-fields.ts';
import { callKey, liveCall, REPLAY_FIELDS } from '../../files/calls/live-call.ts';
import { FileError } from '../../files/tables/file-error.ts';
import { Rejections } from '../../files/tables/rejections.ts';
import { noRows, openTable, type Table } from '../../files/tables/table.ts';
import { connect } from '../client/connect.ts';
import { inParallel } from '../client/in-parallel.ts';
import { ServerRefusal } from '../client/problem.ts';
import type { FileOptions } from '../files/file-options.ts';
import { fileSource } from '../files/file-source.ts';
import { coordinateWarnings, printOutcome, showReading } from '../files/outcome.ts';
import { askingQuestions } from '../files/questions.ts';
import { stoppedBy } from '../terminal/failure.ts';
import { progressBar } from '../terminal/progress.ts';
import { Tally } from './tally.ts';

export interface ReplayOptions extends FileOptions {
  limit?: number;
  concurrency: number;
}

/** The answers that are about one call. Any other would be the same for every row, and ends the replay. */
const ABOUT_THE_CALL = new Set([400, 409, 413, 422]);

/** The first row of each call. The rest are its other units. */
async function* firstRows(table: Table<CallField>, limit: number): AsyncGenerator<CallRow> {
  const seen = new Set<string>();
  let taken = 0;
  for await (const { rows } of table.batches()) {
    for (const row of rows) {
      const key = row.problem ? undefined : callKey(row);
      if (key && seen.has(key)) continue;
      if (key) seen.add(key);
      yield row;
      if (++taken >= limit) return;
    }
  }
}

export async function replay(path: string, options: ReplayOptions): Promise<void> {
  const source = await fileSource(path);
  const table = await askingQuestions(options, (answers) => openTable(source, REPLAY_FIELDS, answers));
  const { mapping } = table;
  if (!mapping.address && !mapping.lat && !mapping.point && !mapping.beat) {
    throw new FileError(`${path} has no column for where a call is. Name one with --map address=COLUMN.`);
  }
  showReading(table);
  const api = connect();
  const calls = () => firstRows(table, options.limit ?? Number.POSITIVE_INFINITY);
  // Counting first makes the bar true, and finds a damaged file before any of it is a live call.
  let total = 0;
  for await (const _ of calls()) total++;
  if (total === 0) throw noRows(table);

  const [rejections, unplaced, tally] = [new Rejections(), new Rejections(), new Tally()];
  const progress = progressBar('Replaying');
  async function enter(row: CallRow): Promise<void> {
    const call = rejections.attempt(row, () => liveCall(row, unplaced));
    try {
      if (call) tally.add(await api.POST('/v1/incidents', { body: call }));
    } catch (error) {
      if (!(error instanceof ServerRefusal && ABOUT_THE_CALL.has(error.status))) throw error;
      rejections.add(row.line, error.message);
    }
    const done = tally.calls + rejections.count;
    progress.update(done / total, () => counted(done, 'call'));
  }
  try {
    await inParallel(calls(), options.concurrency, enter);
  } catch (error) {
    throw tally.calls ? stoppedBy(error, `The replay stopped after ${counted(tally.calls, 'call')}.`) : error;
  } finally {
    progress.finish();
  }
  const result = {
    accepted: tally.calls,
    ...rejections.summary(),
    warnings: coordinateWarnings(unplaced),
    ...tally.summary(),
    mapping,
  };
  printOutcome(options, result, () => tally.describe());
}
