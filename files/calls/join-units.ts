import { HOUR_MS } from '../../domain/ledger/calendar/lengths.ts';
import { localDay } from '../../domain/ledger/calendar/local-time.ts';
import { iso } from '../../domain/ledger/time.ts';
import { type ImportedCall, MAX_UNITS_PER_CALL } from '../../domain/reports/statistics/import-batch.ts';
import { LATER_TIMES, type LaterTime, type PastRow } from './past-row.ts';

/** A unit that joins after midnight is still on the evening's call. Beyond this, the id has been used again. */
const OVERNIGHT_MS = 6 * HOUR_MS;
const LONGEST_DAY_MS = 25 * HOUR_MS;

type Rows = [PastRow, ...PastRow[]];

const keyOf = ({ words }: PastRow) => `${words.agency}|${words.id}`;

/** A call closes when its last unit clears. Each of its other times is that of its first unit. */
function timeOf(rows: PastRow[], field: LaterTime): string | undefined {
  const pick = field === 'closed' ? Math.max : Math.min;
  const times = rows.flatMap((row) => row.times[field] ?? []);
  return times.length > 0 ? iso(times.reduce((a, b) => pick(a, b))) : undefined;
}

function toCall(rows: Rows): ImportedCall {
  const call: ImportedCall = { received: iso(rows[0].received) };
  // The first unit sent speaks for the call, in whatever order the file has them.
  const sent = ({ times }: PastRow) => times.dispatched ?? Number.MAX_SAFE_INTEGER;
  rows.sort((a, b) => sent(a) - sent(b) || a.units.join().localeCompare(b.units.join()) || a.line - b.line);
  for (const { words } of rows.toReversed()) {
    Object.assign(call, Object.fromEntries(Object.entries(words).filter(([, word]) => word !== undefined)));
  }
  for (const field of LATER_TIMES) call[field] = timeOf(rows, field);
  const turns = new Map<string, NonNullable<ImportedCall['units']>[number]>();
  for (const row of rows) {
    const [dispatched, onScene, cleared] = (['dispatched', 'onScene', 'closed'] as const).map((field) =>
      timeOf([row], field),
    );
    for (const callSign of row.units)
      turns.set(`${callSign}|${dispatched}`, { callSign, dispatched, onScene, cleared });
  }
  if (turns.size > 0) call.units = [...turns.values()].slice(0, MAX_UNITS_PER_CALL);
  return call;
}

/** Joins one-row-per-unit history into calls. Rows come in order of receipt, so only a day's worth is ever held. */
export class UnitJoiner {
  #open: Rows[] = [];
  readonly #latest = new Map<string, Rows>();

  constructor(private readonly timeZone: string) {}

  add(row: PastRow): void {
    const rows = this.#latest.get(keyOf(row));
    if (rows && this.#sameCall(rows[0].received, row.received)) {
      rows.push(row);
      return;
    }
    const call: Rows = [row];
    this.#open.push(call);
    this.#latest.set(keyOf(row), call);
  }

  /** The calls that no row received after `reached` could join, in order of receipt. */
  take(reached = Number.POSITIVE_INFINITY): ImportedCall[] {
    const isDone = (rows: Rows) => rows[0].received < reached - LONGEST_DAY_MS;
    const done = this.#open.filter(isDone);
    this.#open = this.#open.slice(done.length);
    for (const rows of done)
      if (this.#latest.get(keyOf(rows[0])) === rows) this.#latest.delete(keyOf(rows[0]));
    return done.map(toCall);
  }

  #sameCall(first: number, next: number): boolean {
    return next - first <= OVERNIGHT_MS || localDay(this.timeZone, first) === localDay(this.timeZone, next);
  }
}
