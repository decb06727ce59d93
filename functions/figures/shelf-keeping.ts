import type { CallRow, Gist } from '../../domain/reports/statistics/call-row.ts';
import { unpackGists } from '../../domain/reports/statistics/packing.ts';
import { daysSplitMeanwhile, latestRows } from '../../domain/reports/statistics/reading.ts';
import {
  Abstracts,
  abstractsOf,
  LOOSE,
  rowsOn,
  Sheets,
  Slips,
  sheetsOf,
} from '../../domain/reports/statistics/shelf.ts';
import {
  type Edit,
  ifNewer,
  inShelfOrder,
  nothingShelved,
  type Shelved,
  shelve,
} from '../../domain/reports/statistics/shelving.ts';
import { batchesOf } from '../shared/platform/batches.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';

const EDITS_OFFERED = 4000;
const SLIPS_AT_ONCE = 1000;
const REMOVALS_AT_ONCE = 100;

/** As many transactions as it takes. Every edit may be made twice, so a failure part of the way is just retried. */
export async function makeEdits(store: TenantStore, edits: Edit[], options = {}): Promise<Shelved> {
  const ordered = edits.toSorted(inShelfOrder);
  const total = nothingShelved();
  for (let done = 0; done < ordered.length; ) {
    const offered = ordered.slice(done, done + EDITS_OFFERED);
    const counts = await store.run((ledger) => shelve(ledger, offered, options));
    for (const outcome of Object.keys(total) as (keyof Shelved)[]) {
      total[outcome] += counts[outcome];
      done += counts[outcome];
    }
  }
  return total;
}

/** Moves loose rows onto their days' sheets. Two at once do the same work twice, and no harm. */
export async function shelveSlips(store: TenantStore): Promise<void> {
  const slips = await store.run((ledger) => ledger.list(Slips, { ...LOOSE, limit: SLIPS_AT_ONCE }));
  await makeEdits(store, rowsOn(slips).map(ifNewer));
  for (const batch of batchesOf(slips, REMOVALS_AT_ONCE)) {
    await store.run((ledger) => {
      for (const { id } of batch) ledger.remove(Slips, id);
    });
  }
}

export interface Shelf {
  loose: CallRow[];
  /** Every call of a local month or day. */
  rowsOf(dayOrMonth: string): Promise<CallRow[]>;
  /** The same, unpacked as they are gone through and so never all held at once. */
  passOver(dayOrMonth: string): Promise<Iterable<CallRow>>;
  gistsOf(month: string): Promise<Iterable<Gist>>;
}

export async function openShelf(store: TenantStore): Promise<Shelf> {
  const loose = rowsOn(await store.run((ledger) => ledger.list(Slips, LOOSE)));
  const looseIn = (dayOrMonth: string) => loose.filter(({ day }) => day.startsWith(dayOrMonth));
  const passOver = async (dayOrMonth: string) =>
    latestRows(await store.run((ledger) => ledger.list(Sheets, sheetsOf(dayOrMonth))), looseIn(dayOrMonth));
  const rowsOf = async (dayOrMonth: string) => [...(await passOver(dayOrMonth))];
  async function gistsOf(month: string) {
    const abstracts = await store.run((ledger) => ledger.list(Abstracts, abstractsOf(month)));
    const unsettled = new Set([...daysSplitMeanwhile(abstracts), ...looseIn(month).map(({ day }) => day)]);
    const inFull = await Promise.all([...unsettled].map(passOver));
    return {
      *[Symbol.iterator]() {
        for (const abstract of abstracts) if (!unsettled.has(abstract.day)) yield* unpackGists(abstract);
        for (const rows of inFull) yield* rows;
      },
    };
  }
  return { loose, rowsOf, passOver, gistsOf };
}
