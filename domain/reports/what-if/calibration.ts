import { groupBy } from '../statistics/call-row.ts';
import type { Holding } from './question.ts';
import { holdingOf, type Turnarounds, type Wait } from './simulation.ts';

const LONGEST_TURNAROUND_SECONDS = 3600;
const HALVINGS = 7;

const byAgency = (waits: readonly Wait[]) =>
  new Map(
    [...groupBy(waits, ({ call }) => call.agency)].map(([agency, own]) => [agency, holdingOf(own).mean ?? 0]),
  );

/**
 * Meals, reports and refuelling are in no call's record. They are the one thing fitted: for each agency, the
 * time after a call that brings the simulated mean wait nearest the real one. Agencies share no units here,
 * so one search serves them all.
 */
export function fitTurnarounds(
  actual: readonly Wait[],
  run: (turnarounds: Turnarounds) => Wait[],
): Turnarounds {
  const searches = [...byAgency(actual)].map(([agency, real]) => ({
    agency,
    real,
    low: 0,
    high: LONGEST_TURNAROUND_SECONDS,
    best: 0,
    miss: Infinity,
  }));
  for (let halving = 0; halving <= HALVINGS; halving++) {
    const tried = new Map(
      searches.map((it) => [it.agency, halving === 0 ? 0 : Math.round((it.low + it.high) / 2)]),
    );
    const means = byAgency(run(tried).filter(({ call }) => call.actualWait !== undefined));
    for (const search of searches) {
      const turnaround = tried.get(search.agency) ?? 0;
      const over = (means.get(search.agency) ?? 0) - search.real;
      if (Math.abs(over) < search.miss) Object.assign(search, { best: turnaround, miss: Math.abs(over) });
      // Within a fiftieth, the difference is luck; fitting it would invent a shortage that more units then "cure".
      if (over > 0 || (halving === 0 && -over < search.real / 50)) search.high = turnaround;
      else search.low = turnaround;
    }
    if (searches.every(({ low, high }) => low === high)) break;
  }
  return new Map(searches.map(({ agency, best }) => [agency, best]));
}

/** Judged on what was not fitted. A miss of seconds, or of a few calls, is not held against it. */
export function judge(actual: Holding, simulated: Holding) {
  const off = (real: number | null, made: number | null, least: number) =>
    Math.abs((made ?? 0) - (real ?? 0)) / Math.max(real ?? 0, least);
  const error = Math.max(
    off(actual.p50, simulated.p50, 60),
    off(actual.p90, simulated.p90, 60),
    off(actual.breaches, simulated.breaches, Math.max(20, actual.calls / 50)),
  );
  return {
    error: Math.round(error * 1000) / 1000,
    verdict: error <= 0.2 ? 'close' : error <= 0.5 ? 'rough' : 'poor',
  } as const;
}
