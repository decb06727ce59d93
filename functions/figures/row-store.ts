import type { CallRow, RowSummary } from '../../domain/reports/statistics/call-row.ts';
import { unpackSummaries } from '../../domain/reports/statistics/packing.ts';
import { daysSplitMeanwhile, latestRows } from '../../domain/reports/statistics/reading.ts';
import {
  applyEdits,
  type Edit,
  type EditCounts,
  ifNewer,
  inStoredOrder,
  noEdits,
} from '../../domain/reports/statistics/row-edits.ts';
import {
  PENDING,
  PendingBatches,
  rowsIn,
  ShardSummaries,
  Shards,
  shardSummariesOf,
  shardsOf,
} from '../../domain/reports/statistics/stored-rows.ts';
import { batchesOf } from '../shared/platform/batches.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';

const EDITS_OFFERED = 4000;
const BATCHES_AT_ONCE = 1000;
const REMOVALS_AT_ONCE = 100;

/** As many transactions as it takes. Every edit may be made twice, so a failure part of the way is just retried. */
export async function makeEdits(store: TenantStore, edits: Edit[], options = {}): Promise<EditCounts> {
  const ordered = edits.toSorted(inStoredOrder);
  const total = noEdits();
  for (let done = 0; done < ordered.length; ) {
    const offered = ordered.slice(done, done + EDITS_OFFERED);
    const counts = await store.run((ledger) => applyEdits(ledger, offered, options));
    for (const outcome of Object.keys(total) as (keyof EditCounts)[]) {
      total[outcome] += counts[outcome];
      done += counts[outcome];
    }
  }
  return total;
}

/** Moves pending rows into their days' shards. Two at once do the same work twice, and no harm. */
export async function compact(store: TenantStore): Promise<void> {
  const batches = await store.run((ledger) =>
    ledger.list(PendingBatches, { ...PENDING, limit: BATCHES_AT_ONCE }),
  );
  await makeEdits(store, rowsIn(batches).map(ifNewer));
  for (const some of batchesOf(batches, REMOVALS_AT_ONCE)) {
    await store.run((ledger) => {
      for (const { id } of some) ledger.remove(PendingBatches, id);
    });
  }
}

export interface RowReader {
  pending: CallRow[];
  /** Every call of a local month or day. */
  rowsOf(dayOrMonth: string): Promise<CallRow[]>;
  /** The same, unpacked as they are gone through and so never all held at once. */
  iterate(dayOrMonth: string): Promise<Iterable<CallRow>>;
  summariesOf(month: string): Promise<Iterable<RowSummary>>;
}

export async function openRows(store: TenantStore): Promise<RowReader> {
  const pending = rowsIn(await store.run((ledger) => ledger.list(PendingBatches, PENDING)));
  const pendingIn = (dayOrMonth: string) => pending.filter(({ day }) => day.startsWith(dayOrMonth));
  const iterate = async (dayOrMonth: string) =>
    latestRows(await store.run((ledger) => ledger.list(Shards, shardsOf(dayOrMonth))), pendingIn(dayOrMonth));
  const rowsOf = async (dayOrMonth: string) => [...(await iterate(dayOrMonth))];
  async function summariesOf(month: string) {
    const summaries = await store.run((ledger) => ledger.list(ShardSummaries, shardSummariesOf(month)));
    const unsettled = new Set([...daysSplitMeanwhile(summaries), ...pendingIn(month).map(({ day }) => day)]);
    const inFull = await Promise.all([...unsettled].map(iterate));
    return {
      *[Symbol.iterator]() {
        for (const summary of summaries) if (!unsettled.has(summary.day)) yield* unpackSummaries(summary);
        for (const rows of inFull) yield* rows;
      },
    };
  }
  return { pending, rowsOf, iterate, summariesOf };
}
