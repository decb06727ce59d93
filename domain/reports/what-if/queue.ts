import FlatQueue from 'flatqueue';
import { HOUR, type Staffing } from './staffing.ts';

/** A kind of unit that may take a call, how it ranks the call, and how long the call must have held first. */
export interface EligiblePool {
  pool: string;
  rank: number;
  after: number;
}

/** The need for one unit. Times are seconds from the start of the month. */
export interface Job {
  received: number;
  /** When a unit would be sent if one were free. */
  ready: number;
  busy: number;
  /** Best first. */
  eligible: readonly EligiblePool[];
}

interface Pool {
  onDuty: readonly number[];
  busy: number;
  waiting: FlatQueue;
}

/** Wider than any month, so that rank always comes before age. */
const RANK_STEP = 1e8;

/** After the month's last hour its last day's roster goes on for this long, to work off what is waiting. */
export const OVERTIME_HOURS = 48;

function onDutyAt({ onDuty }: Pool, time: number): number {
  const hour = Math.floor(time / HOUR);
  const daysOver = Math.max(0, Math.ceil((hour - onDuty.length + 1) / 24));
  return onDuty[hour - 24 * daysOver] ?? 0;
}

/** When each job got its unit, or NaN if it never did: by rank, then by age, and nobody is pulled off a call. */
export function workQueue(jobs: readonly Job[], staffing: Staffing, hours: number): Float64Array {
  const sent = new Float64Array(jobs.length).fill(Number.NaN);
  const pools = new Map(
    [...staffing].map(([key, onDuty]): [string, Pool] => [
      key,
      { onDuty, busy: 0, waiting: new FlatQueue() },
    ]),
  );
  const events = new FlatQueue<(now: number) => void>();

  const serve = (pool: Pool, now: number) => {
    while (pool.waiting.length > 0 && pool.busy < onDutyAt(pool, now)) {
      const next = pool.waiting.pop() ?? 0;
      if (!Number.isNaN(sent[next])) continue;
      sent[next] = now;
      pool.busy += 1;
      events.push(
        (later) => {
          pool.busy -= 1;
          serve(pool, later);
        },
        now + (jobs[next]?.busy ?? 0),
      );
    }
  };
  const offer = (place: number, job: Job, choice: EligiblePool, now: number) => {
    const pool = pools.get(choice.pool);
    if (!pool || !Number.isNaN(sent[place])) return;
    // Jobs of one moment go in the order given, so that a call's first unit goes before its cover.
    pool.waiting.push(place, choice.rank * RANK_STEP + job.received + place * 1e-6);
    serve(pool, now);
  };
  const runUntil = (time: number) => {
    for (let now = events.peekValue(); now !== undefined && now <= time; now = events.peekValue())
      events.pop()?.(now);
  };

  const end = (hours + OVERTIME_HOURS) * HOUR;
  const changeShift = (now: number) => {
    for (const pool of pools.values()) serve(pool, now);
    events.push(changeShift, now + HOUR);
  };
  events.push(changeShift, 0);
  const ready = Float64Array.from(jobs, (job) => job.ready);
  for (const place of [...jobs.keys()].sort((a, b) => (ready[a] ?? 0) - (ready[b] ?? 0))) {
    const job = jobs[place] as Job;
    if (job.ready > end) break;
    runUntil(job.ready);
    for (const choice of job.eligible) {
      const from = job.received + choice.after;
      if (from <= job.ready) offer(place, job, choice, job.ready);
      else events.push((now) => offer(place, job, choice, now), from);
    }
  }
  runUntil(end);
  return sent;
}
