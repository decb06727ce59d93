import quickselect from 'quickselect';
import type { ReasonLeftOut, RowSummary } from './call-row.ts';
import type { Interval, IntervalName, Intervals } from './report.ts';

export const INTERVALS = ['processing', 'toDispatch', 'travel', 'response', 'onScene'] as const;

const between = (from: number | undefined, to: number | undefined) =>
  from === undefined || to === undefined ? undefined : to - from;

/** In milliseconds; nothing for a call that lacks either end. */
export function lengthOf(row: RowSummary, interval: IntervalName): number | undefined {
  switch (interval) {
    case 'processing':
      return row.entered;
    case 'toDispatch':
      return row.dispatched;
    case 'travel':
      return between(row.dispatched, row.onScene);
    case 'response':
      return row.onScene;
    case 'onScene':
      return between(row.onScene, row.closed);
  }
}

/** Why an interval that a call has does not count. A unit's own call has no response, but a true time on scene. */
export function exclusionOf(
  row: RowSummary,
  interval: IntervalName,
  length: number,
): ReasonLeftOut | 'negative' | undefined {
  if (row.leftOut && !(row.leftOut === 'field-initiated' && interval === 'onScene')) return row.leftOut;
  return length < 0 ? 'negative' : undefined;
}

/** The interval in milliseconds, if the call has it and it counts. */
export function countedLength(row: RowSummary, interval: IntervalName): number | undefined {
  const length = lengthOf(row, interval);
  return length === undefined || exclusionOf(row, interval, length) ? undefined : length;
}

/** Exact nearest-rank percentiles, in seconds, of lengths in milliseconds. */
export const summarise = (lengths: readonly number[], excluded = 0) =>
  inPlace(Float64Array.from(lengths), excluded);

function inPlace(lengths: Float64Array, excluded: number): Interval {
  const count = lengths.length;
  if (count === 0) return { count, p50: null, p90: null, mean: null, excluded };
  // Whole numbers, because 0.9 * count can land a hair above one.
  const placeOf = (percent: number) => Math.ceil((percent * count) / 100) - 1;
  const ranked = (place: number, from: number) => {
    quickselect(lengths as unknown as number[], place, from, count - 1);
    return (lengths[place] ?? 0) / 1000;
  };
  const p50 = ranked(placeOf(50), 0);
  const p90 = ranked(placeOf(90), placeOf(50));
  let sum = 0;
  for (let at = 0; at < count; at++) sum += lengths[at] ?? 0;
  return { count, p50, p90, mean: sum / count / 1000, excluded };
}

const MISSING = -1;
const EXCLUDED = -2;

/** The intervals of many calls, each measured once and kept in a column, to be summarised for any set of them. */
export class Measurements {
  count = 0;
  #columns = INTERVALS.map(() => new Float64Array(1024));
  #scratch = new Float64Array(0);

  add(call: RowSummary): void {
    if (this.count === this.#columns[0]?.length) {
      this.#columns = this.#columns.map((column) => {
        const longer = new Float64Array(2 * column.length);
        longer.set(column);
        return longer;
      });
    }
    for (let at = 0; at < INTERVALS.length; at++) {
      const interval = INTERVALS[at] as IntervalName;
      const length = lengthOf(call, interval);
      const column = this.#columns[at] as Float64Array;
      column[this.count] =
        length === undefined ? MISSING : exclusionOf(call, interval, length) ? EXCLUDED : length;
    }
    this.count += 1;
  }

  /** Of the calls that were added at these places, or of all. */
  intervals(places?: ArrayLike<number>): Intervals {
    if (this.#scratch.length < this.count) this.#scratch = new Float64Array(this.count);
    return byInterval((name) =>
      this.#summary(this.#columns[INTERVALS.indexOf(name)] as Float64Array, places),
    );
  }

  #summary(column: Float64Array, places: ArrayLike<number> | undefined): Interval {
    const [scratch, calls] = [this.#scratch, places?.length ?? this.count];
    let counted = 0;
    let excluded = 0;
    for (let at = 0; at < calls; at++) {
      const length = column[places ? (places[at] as number) : at] as number;
      if (length >= 0) scratch[counted++] = length;
      else if (length === EXCLUDED) excluded += 1;
    }
    return inPlace(scratch.subarray(0, counted), excluded);
  }
}

export function byInterval<T>(figureFor: (interval: IntervalName) => T): Record<IntervalName, T> {
  return Object.fromEntries(INTERVALS.map((name) => [name, figureFor(name)])) as Record<IntervalName, T>;
}
