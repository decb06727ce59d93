import { usualKinds } from '../../domain/dispatch/recommendation/roster.ts';
import { monthSpan } from '../../domain/ledger/calendar/local-time.ts';
import { agencyOf, priorityRank } from '../../domain/policy/organisation.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { groupBy } from '../../domain/reports/statistics/call-row.ts';
import { workQueue } from '../../domain/reports/what-if/queue.ts';
import { HOUR, poolOf } from '../../domain/reports/what-if/staffing.ts';
import { type MadeUpCall, seededRandom } from './history-calls.ts';

/** Median seconds, and the share of its time that a unit is meant to spend on calls. */
const PACE = {
  police: { handling: 45, travel: 300, onScene: 1700, load: 0.5 },
  fire: { handling: 25, travel: 270, onScene: 1300, load: 0.2 },
  community: { handling: 90, travel: 720, onScene: 2900, load: 0.6 },
};

const PAPERWORK_SECONDS = 300;

/** A unit's time on a call, in epoch milliseconds. */
export interface Trip {
  callSign: string;
  kind: string;
  dispatched: number;
  onScene: number;
  cleared: number;
}

/** Staffs each kind of unit a little too thinly for its evenings, and works the month's queue with them. */
export function madeUpTrips(
  policy: Policy,
  month: string,
  calls: readonly MadeUpCall[],
): Map<MadeUpCall, Trip[]> {
  const { around } = seededRandom(`${policy.name} ${month} units`);
  const { from, to } = monthSpan(policy.timeZone, month);
  const hours = (to - from) / 1000 / HOUR;
  const jobs = calls.flatMap((call) => {
    const { triaged } = call;
    const pace = PACE[agencyOf(policy, triaged.agency).discipline];
    const kind = usualKinds(policy, triaged)[0] ?? '';
    const pool = poolOf(triaged.agency, kind);
    const calm = 1 + 0.25 * Math.min(3, priorityRank(policy, triaged.agency, triaged.priority));
    const own = triaged.source === 'field';
    const received = (call.received - from) / 1000;
    const ready = received + (own ? 0 : 35 + around(pace.handling * calm));
    return Array.from({ length: own ? 1 : triaged.unitsRequired }, () => {
      const travel = own ? 0 : around(pace.travel * calm ** 0.7, 0.35);
      const busy = travel + around(own ? 600 : pace.onScene) + PAPERWORK_SECONDS;
      const eligible = [{ pool, rank: own ? -1 : triaged.rank, after: 0 }];
      return { call, kind, pool, load: pace.load, received, ready, travel, busy, eligible };
    });
  });

  const staffing = new Map<string, number[]>();
  for (const [pool, own] of groupBy(jobs, (job) => job.pool)) {
    const needed = own.reduce((sum, { busy, load }) => sum + busy / load, 0) / HOUR / hours;
    staffing.set(
      pool,
      Array.from({ length: hours }, () => Math.ceil(needed)),
    );
  }
  const sent = workQueue(jobs, staffing, hours);

  const crews = new Map(
    [...staffing].map(([pool, [size = 1]]) => [
      pool,
      Array.from({ length: size }, (_, at) => ({ number: at + 1, freeAt: 0 })),
    ]),
  );
  const trips = new Map<MadeUpCall, Trip[]>();
  const inOrder = jobs
    .map((job, at) => ({ ...job, at: sent[at] ?? Number.NaN }))
    .filter(({ at }) => !Number.isNaN(at));
  for (const { call, kind, pool, travel, busy, at } of inOrder.sort((a, b) => a.at - b.at)) {
    const [unit] = crews.get(pool)?.sort((a, b) => a.freeAt - b.freeAt) ?? [];
    if (!unit) continue;
    unit.freeAt = at + busy;
    const instant = (seconds: number) => from + (at + seconds) * 1000;
    const callSign = `${kind.slice(0, 3).toUpperCase()}${policy.agencies.findIndex(({ id }) => id === call.triaged.agency) + 1}${unit.number}`;
    const trip = {
      callSign,
      kind,
      dispatched: instant(0),
      onScene: instant(travel),
      cleared: instant(busy - PAPERWORK_SECONDS),
    };
    trips.set(call, [...(trips.get(call) ?? []), trip]);
  }
  return trips;
}
