import { summarise } from '../statistics/intervals.ts';
import type { Demand } from './demand.ts';
import type { Durations } from './durations.ts';
import type { Holding } from './question.ts';
import { type Job, OVERTIME_HOURS, workQueue } from './queue.ts';
import { itemAt, randomAt } from './random.ts';
import { HOUR, type Staffing } from './staffing.ts';

export interface Wait {
  call: Demand;
  seconds: number;
  unserved?: boolean;
}

export interface SimulationInput {
  calls: readonly Demand[];
  durations: Durations;
  staffing: Staffing;
  hours: number;
}

/** Seconds that each agency's units stay unavailable after a call. */
export type Turnarounds = ReadonlyMap<string, number>;

const DRAWS_PER_CALL = 64;

/** Prepares a month to be run many times. With one seed a call has the same draws in every simulation, so that two differ only by the change. */
export function simulator({
  calls,
  durations,
  staffing,
  hours,
}: SimulationInput): (seed: number, turnarounds: Turnarounds) => Wait[] {
  const prepared = calls.map((call) => ({
    call,
    handling: call.selfInitiated ? [0] : durations.handling(call),
    busy: durations.busy(call),
    eligible: call.selfInitiated ? call.eligible.map((pool) => ({ ...pool, rank: -1 })) : call.eligible,
  }));
  return (seed, turnarounds) => {
    const jobs: Job[] = [];
    const firstJobs = prepared.map(
      ({ call: { place, received, units, agency }, handling, busy, eligible }) => {
        const draw = (from: readonly number[], nth: number) =>
          itemAt(from, randomAt(seed, place * DRAWS_PER_CALL + nth)) ?? 0;
        const ready = received + draw(handling, 0);
        const turnaround = turnarounds.get(agency) ?? 0;
        for (let unit = 1; unit <= units; unit++)
          jobs.push({ received, ready, busy: draw(busy, unit) + turnaround, eligible });
        return jobs.length - units;
      },
    );
    const sent = workQueue(jobs, staffing, hours);
    const waits: Wait[] = [];
    calls.forEach((call, at) => {
      if (!call.counts) return;
      const time = sent[firstJobs[at] ?? 0] ?? Number.NaN;
      const unserved = Number.isNaN(time);
      waits.push({
        call,
        seconds: (unserved ? (hours + OVERTIME_HOURS) * HOUR : time) - call.received,
        unserved,
      });
    });
    return waits;
  };
}

export const actualWaits = (calls: readonly Demand[]): Wait[] =>
  calls.flatMap((call) => (call.actualWait === undefined ? [] : { call, seconds: call.actualWait }));

export function holdingOf(waits: readonly Wait[] = []): Holding {
  const { count, p50, p90, mean } = summarise(waits.map(({ seconds }) => Math.round(seconds * 1000)));
  return {
    calls: count,
    p50,
    p90,
    mean,
    breaches: waits.filter(({ call, seconds }) => seconds > (call.limit ?? Infinity)).length,
    unserved: waits.filter(({ unserved }) => unserved).length,
  };
}
