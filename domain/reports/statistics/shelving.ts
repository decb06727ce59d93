import type { Day } from '../../ledger/calendar/local-time.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { type CallRow, inTextOrder } from './call-row.ts';
import { pack, packGists, unpack } from './packing.ts';
import { Abstracts, type DayIndex, DayIndexes, Sheets, sheetId, spanOf } from './shelf.ts';

/** A change to one call's row. `to` is given the row on the shelf, if any; answering nothing removes it. */
export interface Edit {
  day: Day;
  id: string;
  /** About how many bytes it may add. */
  weight: number;
  to(shelved: CallRow | undefined): CallRow | undefined;
}

export interface Shelved {
  added: number;
  updated: number;
  unchanged: number;
  removed: number;
}

export const nothingShelved = (): Shelved => ({ added: 0, updated: 0, unchanged: 0, removed: 0 });

const SHEET_WEIGHT = 64_000;

/** With day indexes, abstracts and the sheets that splitting adds, these stay inside one transaction's 100 items and 4 MB. */
const SHEETS_AT_ONCE = 12;
const WEIGHT_AT_ONCE = 8 * SHEET_WEIGHT;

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
  (wins: (row: CallRow, shelved: CallRow) => boolean) =>
  (row: CallRow): Edit => ({
    day: row.day,
    id: row.id,
    weight: weightOf(row),
    to: (shelved) => (!shelved || wins(row, shelved) ? row : shelved),
  });

export const ifNewer = editWith((row, shelved) => row.revision > shelved.revision);
export const unlessOlder = editWith((row, shelved) => row.revision >= shelved.revision);

export const inShelfOrder = (a: Edit, b: Edit) => inTextOrder(a.day, b.day) || inTextOrder(a.id, b.id);

interface Job {
  index: DayIndex;
  serial: number;
  edits: Edit[];
}

function plan(ledger: Ledger, edits: readonly Edit[]): Job[] {
  const days = [...new Set(edits.map(({ day }) => day))].slice(0, SHEETS_AT_ONCE);
  ledger.preload(days.map(DayIndexes.key));
  const jobs: Job[] = [];
  let weight = 0;
  for (const edit of edits) {
    const { day } = edit;
    const last = jobs.at(-1);
    if (weight > WEIGHT_AT_ONCE || (jobs.length === SHEETS_AT_ONCE && last?.index.day !== day)) break;
    const index =
      last?.index.day === day
        ? last.index
        : (ledger.get(DayIndexes, day) ?? { day, sheets: [{ from: '', serial: 0 }] });
    const serial = index.sheets.findLast(({ from }) => from <= edit.id)?.serial ?? 0;
    if (last?.index === index && last.serial === serial) last.edits.push(edit);
    else if (jobs.length < SHEETS_AT_ONCE) jobs.push({ index, serial, edits: [edit] });
    else break;
    weight += edit.weight;
  }
  return jobs;
}

/** Even parts, so that a sheet that has just overflowed does not overflow again at once. */
function split(rows: CallRow[]): CallRow[][] {
  const weights = rows.map(weightOf);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const share = total / Math.ceil(total / SHEET_WEIGHT);
  const parts: CallRow[][] = [[]];
  let before = 0;
  rows.forEach((row, at) => {
    if (before >= share * parts.length) parts.push([]);
    parts.at(-1)?.push(row);
    before += weights[at] ?? 0;
  });
  return parts;
}

function outcome(day: Day, before: CallRow | undefined, after: CallRow | undefined): keyof Shelved {
  if (before === after) return 'unchanged';
  if (!before || !after) return before ? 'removed' : 'added';
  const [was, now] = [before, after].map((row) => JSON.stringify(pack(day, [row])));
  return was === now ? 'unchanged' : 'updated';
}

/** Gives an emptied sheet's ids to its neighbour, and forgets a day that has no sheet left. */
function discard(ledger: Ledger, { index, serial }: Job): void {
  ledger.remove(Sheets, sheetId(index.day, serial));
  ledger.remove(Abstracts, sheetId(index.day, serial));
  index.sheets = index.sheets.filter((sheet) => sheet.serial !== serial);
  if (index.sheets[0]) index.sheets[0].from = '';
  else ledger.remove(DayIndexes, index.day);
}

function write(ledger: Ledger, { index, serial }: Job, rows: CallRow[]): void {
  const { day, sheets } = index;
  split(rows.sort((a, b) => inTextOrder(a.id, b.id))).forEach((part, at) => {
    // A new sheet sorts after every other of its day, so a reader who is part of the way through still meets it.
    const own = at === 0 ? serial : Math.max(...sheets.map((sheet) => sheet.serial)) + 1;
    if (at > 0) sheets.push({ from: part[0]?.id ?? '', serial: own });
    ledger.add(Sheets, { serial: own, span: spanOf(part), ...pack(day, part) });
    ledger.overwrite(Abstracts, { serial: own, span: spanOf(part), ...packGists(day, part) });
  });
  sheets.sort((a, b) => inTextOrder(a.from, b.from));
  ledger.add(DayIndexes, index);
}

/** Makes as many of the edits, which must be in shelf order, as one transaction holds, and counts them. */
export function shelve(ledger: Ledger, edits: readonly Edit[], { dryRun = false } = {}): Shelved {
  const jobs = plan(ledger, edits);
  ledger.preload(jobs.map(({ index, serial }) => Sheets.key(sheetId(index.day, serial))));
  const counts = nothingShelved();
  for (const job of jobs) {
    const sheet = ledger.get(Sheets, sheetId(job.index.day, job.serial));
    const rows = new Map((sheet ? unpack(sheet) : []).map((row) => [row.id, row]));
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
