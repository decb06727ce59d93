import type { Day } from '../../ledger/calendar/local-time.ts';
import type { CallRow, Entry, Handling, RowSummary, UnitTimes } from './call-row.ts';
import { importedId } from './imported-rows.ts';

/** Numbers in a fixed order, in one flat list, which is several times quicker to parse than objects. */
export interface Figures {
  day: Day;
  /** Milliseconds in a unit of time here: 1000 where that loses nothing. */
  tick: number;
  /** Each repeated value once. A number stands for one by its place, counted from 1. */
  values: unknown[];
  numbers: (number | null)[];
}

/** Some of one day's rows, in about a quarter of the bytes that they take as objects. */
export interface Pack extends Figures {
  /** Each row's id, number and block. */
  words: string[];
}

function timesOf({ received, entered, dispatched, enRoute, onScene, closed, units }: CallRow) {
  return [
    received,
    entered,
    dispatched,
    enRoute,
    onScene,
    closed,
    ...units.flatMap((it) => [it.dispatched, it.cleared]),
  ];
}

function writer(day: Day, rows: readonly CallRow[]) {
  const tick = rows.every((row) => timesOf(row).every((ms = 0) => ms % 1000 === 0)) ? 1000 : 1;
  const figures: Figures = { day, tick, values: [], numbers: [] };
  const midnight = Date.parse(day);
  const places = new Map<string | undefined, number>([[undefined, 0]]);
  const ref = (value: unknown) => {
    const text = JSON.stringify(value);
    const place = places.get(text) ?? figures.values.push(value);
    places.set(text, place);
    return place;
  };
  const time = (ms: number | undefined) => (ms === undefined ? null : ms / tick);
  const summary = (row: CallRow) => [
    time(row.received - midnight),
    ...[row.origin, row.agency, row.beat, row.leftOut].map(ref),
    ...[row.entered, row.dispatched, row.onScene, row.closed].map(time),
  ];
  return { figures, ref, time, summary };
}

/** Takes numbers in the order they were written, so the fields below must stay in the writer's order. */
class Reader {
  readonly midnight: number;
  #at = 0;

  constructor(readonly figures: Figures) {
    this.midnight = Date.parse(figures.day);
  }

  get hasMore(): boolean {
    return this.#at < this.figures.numbers.length;
  }

  number(): number | undefined {
    return this.figures.numbers[this.#at++] ?? undefined;
  }

  time(): number | undefined {
    const ticks = this.number();
    return ticks === undefined ? undefined : ticks * this.figures.tick;
  }

  value<T>(): T {
    const place = this.number();
    return (place ? this.figures.values[place - 1] : undefined) as T;
  }

  unitTimes(): UnitTimes[] {
    const unitTimes = new Array<UnitTimes>(this.number() ?? 0);
    for (let at = 0; at < unitTimes.length; at++) {
      unitTimes[at] = {
        callSign: this.value(),
        kind: this.value(),
        dispatched: this.time(),
        cleared: this.time(),
      };
    }
    return unitTimes;
  }
}

export function pack(day: Day, rows: readonly CallRow[]): Pack {
  const { figures, ref, time, summary } = writer(day, rows);
  const words: string[] = [];
  for (const row of rows) {
    words.push(row.id === importedId(row.agency, row.number) ? '' : row.id, row.number, row.block);
    figures.numbers.push(
      ...summary(row),
      time(row.enRoute),
      row.revision,
      row.hour ?? null,
      ...[row.type, row.priority, row.source, row.disposition, row.entry, row.course].map(ref),
      row.units.length,
      ...row.units.flatMap((it) => [ref(it.callSign), ref(it.kind), time(it.dispatched), time(it.cleared)]),
    );
  }
  return { ...figures, words };
}

export function unpack(packed: Pack): CallRow[] {
  const { day, words } = packed;
  const read = new Reader(packed);
  const rows: CallRow[] = [];
  for (let word = 0; read.hasMore; word += 3) {
    const row: CallRow = {
      id: words[word] ?? '',
      number: words[word + 1] ?? '',
      block: words[word + 2] ?? '',
      day,
      received: read.midnight + (read.time() ?? 0),
      origin: read.value(),
      agency: read.value(),
      beat: read.value(),
      leftOut: read.value(),
      entered: read.time(),
      dispatched: read.time(),
      onScene: read.time(),
      closed: read.time(),
      enRoute: read.time(),
      revision: read.number() ?? 0,
      hour: read.number(),
      type: read.value(),
      priority: read.value(),
      source: read.value(),
      disposition: read.value(),
      entry: read.value<Entry>(),
      course: read.value<Handling>(),
      units: read.unitTimes(),
    };
    row.id ||= importedId(row.agency, row.number);
    rows.push(row);
  }
  return rows;
}

export function packSummaries(day: Day, rows: readonly CallRow[]): Figures {
  const { figures, summary } = writer(day, rows);
  for (const row of rows) figures.numbers.push(...summary(row), row.course.holdingNotices ?? 0);
  return figures;
}

export function unpackSummaries(figures: Figures): RowSummary[] {
  const read = new Reader(figures);
  const summaries: RowSummary[] = [];
  while (read.hasMore) {
    summaries.push({
      received: read.midnight + (read.time() ?? 0),
      origin: read.value(),
      agency: read.value(),
      beat: read.value(),
      leftOut: read.value(),
      entered: read.time(),
      dispatched: read.time(),
      onScene: read.time(),
      closed: read.time(),
      course: { holdingNotices: read.number() },
    });
  }
  return summaries;
}
