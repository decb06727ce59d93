import type { Day } from '../../ledger/calendar/local-time.ts';
import { type CallRow, groupBy, inTextOrder } from './call-row.ts';
import { unpack } from './packing.ts';
import type { Shard } from './stored-rows.ts';

/** A shard that was split while the month was being read is seen whole, and its new half as well. */
export function daysSplitMeanwhile(shards: readonly Pick<Shard, 'day' | 'span'>[]): Day[] {
  const overlap = (own: typeof shards) =>
    own
      .map(({ span }) => span)
      .sort(([a = ''], [b = '']) => inTextOrder(a, b))
      .some(([first = ''], at, spans) => at > 0 && first <= (spans[at - 1]?.[1] ?? ''));
  return [...groupBy(shards, ({ day }) => day)].flatMap(([day, own]) => (overlap(own) ? day : []));
}

function latestById(rows: readonly CallRow[]): Map<string, CallRow> {
  const latest = new Map<string, CallRow>();
  for (const row of rows) if (row.revision > (latest.get(row.id)?.revision ?? -1)) latest.set(row.id, row);
  return latest;
}

/**
 * Each call once, at its latest. Read the pending batches before the shards: a batch is removed only after its rows
 * are in a shard, so in that order no row is missed.
 *
 * The shards are unpacked one at a time, because keeping a large month's rows alive costs the garbage
 * collector as much as all the report's arithmetic.
 */
export function latestRows(shards: readonly Shard[], pending: readonly CallRow[]): Iterable<CallRow> {
  const split = daysSplitMeanwhile(shards);
  const sound = shards.filter(({ day }) => !split.includes(day));
  const others = [...shards.filter(({ day }) => split.includes(day)).flatMap(unpack), ...pending];
  const rivalsByDay = new Map(
    [...groupBy(others, ({ day }) => day)].map(([day, rows]) => [day, latestById(rows)]),
  );
  return {
    *[Symbol.iterator]() {
      const beaten = new Set<CallRow>();
      for (const shard of sound) {
        const rivals = rivalsByDay.get(shard.day);
        for (const row of unpack(shard)) {
          const rival = rivals?.get(row.id);
          if (rival && rival.revision > row.revision) continue;
          if (rival) beaten.add(rival);
          yield row;
        }
      }
      for (const rivals of rivalsByDay.values())
        for (const row of rivals.values()) if (!beaten.has(row)) yield row;
    },
  };
}
