import type { Day } from '../../ledger/calendar/local-time.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { type RecordKind, sortable } from '../../ledger/record-kind.ts';
import type { CallRow } from './call-row.ts';
import { type Figures, type Pack, unpack } from './packing.ts';

/** Rows just made from live calls. Writing one reads nothing and collides with nobody. */
export interface PendingBatch {
  id: string;
  packs: Pack[];
}

/** A few hundred of a day's rows, with neighbouring ids. */
export interface Shard extends Pack {
  serial: number;
  span: Span;
}

/** The summaries of a shard's rows, written with it: a quarter of its size, for the two months that a report only compares with. */
export interface ShardSummary extends Figures {
  serial: number;
  span: Span;
}

/** The first and last ids in a shard. */
type Span = [first?: string, last?: string];

export const spanOf = (rows: readonly CallRow[]): Span =>
  rows.length > 0 ? [rows[0]?.id, rows.at(-1)?.id] : [];

/** Which shard holds which ids: each from its `from` up to the next one's. */
export interface DayIndex {
  day: Day;
  /** The shards, under the name that they are stored by. */
  sheets: { from: string; serial: number }[];
}

export const PENDING = { partition: 'figures#loose' };
const SUMMARY_PREFIX = 'abstract#';
const DAYS = { partition: 'figures' };
const monthPartition = (dayOrMonth: string) => `figures#${dayOrMonth.slice(0, 7)}`;

export const shardId = (day: Day, serial: number) => `${day}#${sortable(serial)}`;

export const PendingBatches: RecordKind<PendingBatch> = {
  name: 'pending batch of figures',
  key: (id) => ({ ...PENDING, sort: id }),
  id: (batch) => batch.id,
};

export const Shards: RecordKind<Shard> = {
  name: 'shard of figures',
  key: (id) => ({ partition: monthPartition(id), sort: id }),
  id: (shard) => shardId(shard.day, shard.serial),
};

export const ShardSummaries: RecordKind<ShardSummary> = {
  name: 'summary of figures',
  key: (id) => ({ partition: monthPartition(id), sort: SUMMARY_PREFIX + id }),
  id: (summary) => shardId(summary.day, summary.serial),
};

export const shardSummariesOf = (month: string) => ({
  partition: monthPartition(month),
  prefix: SUMMARY_PREFIX,
});

export const DayIndexes: RecordKind<DayIndex> = {
  name: 'day of figures',
  key: (day) => ({ ...DAYS, sort: day }),
  id: (index) => index.day,
};

export const shardsOf = (dayOrMonth: string) => ({
  partition: monthPartition(dayOrMonth),
  prefix: dayOrMonth,
});

export const rowsIn = (batches: readonly PendingBatch[]) =>
  batches.flatMap((batch) => batch.packs.flatMap(unpack));

/** The local days that have shards, in order. */
export function storedDays(ledger: Ledger, from?: Day, to?: Day): Day[] {
  return ledger.list(DayIndexes, { ...DAYS, from, to }).map(({ day }) => day);
}
