import { hash } from 'node:crypto';
import { type ImportedCall, MAX_CALLS_PER_BATCH } from '../../domain/reports/statistics/import-batch.ts';
import { UnitJoiner } from '../../files/calls/join-units.ts';
import type { PastRow } from '../../files/calls/past-row.ts';

/** Leaves room in a 256 KB body for the agency and the dispositions. */
const BATCH_BYTES = 240 * 1024;

/** A row with no id is known by when, what and where, so that importing it again finds the same call. */
function giveIds(rows: PastRow[], timed: boolean): void {
  const seen = new Map<string, number>();
  for (const { words, received, units } of rows) {
    if (words.id) continue;
    const likeness = hash(
      'sha256',
      JSON.stringify([received, words.type, words.address, words.lat, words.lon]),
      'base64url',
    ).slice(0, 16);
    // Different units at the same second and place are on one call. Any other likeness is another call.
    const counted = timed ? `${likeness}|${units.join()}` : likeness;
    const ordinal = (seen.get(counted) ?? 0) + 1;
    seen.set(counted, ordinal);
    words.id = `${likeness}-${ordinal}`;
  }
}

export function* callsOf(
  days: Iterable<PastRow[]>,
  timeZone: string,
  timed: boolean,
): Generator<ImportedCall> {
  const joiner = new UnitJoiner(timeZone);
  for (const rows of days) {
    giveIds(rows, timed);
    for (const row of rows) joiner.add(row);
    yield* joiner.take(rows.at(-1)?.received ?? 0);
  }
  yield* joiner.take();
}

export function* batchesOf(calls: Iterable<ImportedCall>): Generator<ImportedCall[]> {
  let batch: ImportedCall[] = [];
  let bytes = 0;
  for (const call of calls) {
    const size = Buffer.byteLength(JSON.stringify(call)) + 1;
    if (batch.length === MAX_CALLS_PER_BATCH || bytes + size > BATCH_BYTES) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(call);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}
