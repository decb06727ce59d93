import type { Day } from '../../ledger/calendar/local-time.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { type CallRow, inTextOrder } from './call-row.ts';
import { pack, packSummaries, unpack } from './packing.ts';
import { type DayIndex, DayIndexes, ShardSummaries, Shards, shardId, spanOf } from './stored-rows.ts';

/** A change to one call's row. `to` is given the row as stored, if any; answering nothing removes it. */
export interface Edit {
  day: Day;
  id: string;
  /** About how many bytes it may add. */
  weight: number;
  to(stored: CallRow | undefined): CallRow | undefined;
}

export interface EditCounts {
  added: number;
  updated: number;
  unchanged: number;
  removed: number;
}

export const noEdits = (): EditCounts => ({ added: 0, updated: 0, unchanged: 0, removed: 0 });

const SHARD_WEIGHT = 64_000;

/** With day indexes, summaries and the shards that splitting adds, these stay inside one transaction's 100 items and 4 MB. */
const SHARDS_AT_ONCE = 12;
const WEIGHT_AT_ONCE = 8 * SHARD_WEIGHT;

/** More than the row's packed size in characters, of which none is over three bytes. */
function weightOf(row: CallRow): number {
  const words = [row.id, row.number, row.type, row.priority, row.block, row.beat, row.disposition];
  return (
    words.reduce((sum, text) => sum + (text?.length ?? 0), 90) +
    row.units.reduce((sum, unit) => sum + 24 + unit.callSign.length + (unit.kind?.length ?? 0), 0) +
    JSON.stringify([row.entry, row.course]).length
  );
}

const editWith =
  (wins: (row: CallRow, stored: CallRow) => boolean) =>
  (row: CallRow): Edit => ({
    day: row.day,
    id: row.id,
    weight: weightOf(row),
    to: (stored) => (!stored || wins(row, stored) ? row : stored),
  });

export const ifNewer = editWith((row, stored) => row.revision > stored.revision);
export const unlessOlder = editWith((row, stored) => row.revision >= stored.revision);

export const inStoredOrder = (a: Edit, b: Edit) => inTextOrder(a.day, b.day) || inTextOrder(a.id, b.id);

interface ShardEdits {
  index: DayIndex;
  serial: number;
  edits: Edit[];
}

function plan(ledger: Ledger, edits: readonly Edit[]): ShardEdits[] {
  const days = [...new Set(edits.map(({ day }) => day))].slice(0, SHARDS_AT_ONCE);
  ledger.preload(days.map(DayIndexes.key));
  const jobs: ShardEdits[] = [];
  let weight = 0;
  for (const edit of edits) {
    const { day } = edit;
    const last = jobs.at(-1);
    if (weight > WEIGHT_AT_ONCE || (jobs.length === SHARDS_AT_ONCE && last?.index.day !== day)) break;
    const index =
      last?.index.day === day
        ? last.index
        : (ledger.get(DayIndexes, day) ?? { day, sheets: [{ from: '', serial: 0 }] });
    const serial = index.sheets.findLast(({ from }) => from <= edit.id)?.serial ?? 0;
    if (last?.index === index && last.serial === serial) last.edits.push(edit);
    else if (jobs.length < SHARDS_AT_ONCE) jobs.push({ index, serial, edits: [edit] });
    else break;
    weight += edit.weight;
  }
  return jobs;
}

/** Even parts, so that a shard that has just overflowed does not overflow again at once. */
function split(rows: CallRow[]): CallRow[][] {
  const weights = rows.map(weightOf);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const share = total / Math.ceil(total / SHARD_WEIGHT);
  const parts: CallRow[][] = [[]];
  let before = 0;
  rows.forEach((row, at) => {
    if (before >= share * parts.length) parts.push([]);
    parts.at(-1)?.push(row);
    before += weights[at] ?? 0;
  });
  return parts;
}

function outcome(day: Day, before: CallRow | undefined, after: CallRow | undefined): keyof EditCounts {
  if (before === after) return 'unchanged';
  if (!before || !after) return before ? 'removed' : 'added';
  const [was, now] = [before, after].map((row) => JSON.stringify(pack(day, [row])));
  return was === now ? 'unchanged' : 'updated';
}

/** Gives an emptied shard's ids to its neighbour, and forgets a day that has no shard left. */
function discard(ledger: Ledger, { index, serial }: ShardEdits): void {
  ledger.remove(Shards, shardId(index.day, serial));
  ledger.remove(ShardSummaries, shardId(index.day, serial));
  index.sheets = index.sheets.filter((shard) => shard.serial !== serial);
  if (index.sheets[0]) index.sheets[0].from = '';
  else ledger.remove(DayIndexes, index.day);
}

function write(ledger: Ledger, { index, serial }: ShardEdits, rows: CallRow[]): void {
  const { day, sheets: shards } = index;
  split(rows.sort((a, b) => inTextOrder(a.id, b.id))).forEach((part, at) => {
    // A new shard sorts after every other of its day, so a reader who is part of the way through still meets it.
    const own = at === 0 ? serial : Math.max(...shards.map((shard) => shard.serial)) + 1;
    if (at > 0) shards.push({ from: part[0]?.id ?? '', serial: own });
    ledger.add(Shards, { serial: own, span: spanOf(part), ...pack(day, part) });
    ledger.overwrite(ShardSummaries, { serial: own, span: spanOf(part), ...packSummaries(day, part) });
  });
  shards.sort((a, b) => inTextOrder(a.from, b.from));
  ledger.add(DayIndexes, index);
}

/** Makes as many of the edits, which must be in stored order, as one transaction holds, and counts them. */
export function applyEdits(ledger: Ledger, edits: readonly Edit[], { dryRun = false } = {}): EditCounts {
  const jobs = plan(ledger, edits);
  ledger.preload(jobs.map(({ index, serial }) => Shards.key(shardId(index.day, serial))));
  const counts = noEdits();
  for (const job of jobs) {
    const shard = ledger.get(Shards, shardId(job.index.day, job.serial));
    const rows = new Map((shard ? unpack(shard) : []).map((row) => [row.id, row]));
    const unchangedBefore = counts.unchanged;
    for (const { day, id, to } of job.edits) {
      const before = rows.get(id);
      const after = to(before);
      counts[outcome(day, before, after)] += 1;
      if (after) rows.set(id, after);
      else rows.delete(id);
    }
    if (dryRun || counts.unchanged - unchangedBefore === job.edits.length) continue;
    if (rows.size === 0) discard(ledger, job);
    else write(ledger, job, [...rows.values()]);
  }
  return counts;
}
