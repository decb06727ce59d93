import { groupBy } from '../statistics/call-row.ts';
import { agencyPriorityKey } from '../statistics/names.ts';
import { type Demand, USUAL_BUSY_SECONDS } from './demand.ts';
import { HOUR, type Staffing } from './staffing.ts';

/** Fewer calls than this say too little, and a wider group is used. */
const ENOUGH = 10;
const NONE: readonly Demand[] = [];

/** What a run draws from for a call: seconds, the shortest first. */
export interface Durations {
  handling(call: Demand): readonly number[];
  busy(call: Demand): readonly number[];
}

function drawnFrom(
  calls: readonly Demand[],
  narrow: (call: Demand) => string,
  valuesOf: (call: Demand) => number[],
  otherwise: number,
) {
  const [alike, agencies] = [groupBy(calls, narrow), groupBy(calls, ({ agency }) => agency)];
  const lists = new Map<readonly Demand[], number[]>();
  const listOf = (own: readonly Demand[] = NONE) => {
    const list = lists.get(own) ?? Array.from(Float64Array.from(own.flatMap(valuesOf)).sort());
    lists.set(own, list);
    return list;
  };
  return (call: Demand) => {
    const own = listOf(alike.get(narrow(call)));
    if (own.length >= ENOUGH) return own;
    return [agencies.get(call.agency), calls].map(listOf).find((list) => list.length > 0) ?? [otherwise];
  };
}

/**
 * The calls that came while no shortage held them up: more than half of the units of their kind were
 * neither on a call nor wanted for one. Their wait is the dispatcher's own time, which more units would not shorten.
 */
function unhindered(calls: readonly Demand[], staffing: Staffing): Demand[] {
  const needs = calls.flatMap(({ received, periods }) =>
    periods.flatMap(({ pool, to }) => [
      { pool, at: received, change: 1 },
      { pool, at: to, change: -1 },
    ]),
  );
  needs.sort((a, b) => a.at - b.at);
  const wanted = new Map<string, number>();
  let next = 0;
  return calls.filter(({ received, periods: [first], actualWait }) => {
    for (let need = needs[next]; need && need.at < received; need = needs[++next]) {
      wanted.set(need.pool, (wanted.get(need.pool) ?? 0) + need.change);
    }
    if (!first || actualWait === undefined) return false;
    const onDuty = staffing.get(first.pool)?.[Math.floor(received / HOUR)] ?? 0;
    // Units that have just cleared are not really free, so a call counts only with room to spare.
    return (wanted.get(first.pool) ?? 0) < onDuty / 2;
  });
}

export function durationsOf(calls: readonly Demand[], staffing: Staffing): Durations {
  return {
    handling: drawnFrom(
      unhindered(calls, staffing),
      agencyPriorityKey,
      ({ actualWait = 0 }) => [actualWait],
      0,
    ),
    busy: drawnFrom(
      calls,
      ({ agency, type }) => `${agency}/${type}`,
      ({ periods }) => periods.map(({ from, to }) => to - from),
      USUAL_BUSY_SECONDS,
    ),
  };
}
