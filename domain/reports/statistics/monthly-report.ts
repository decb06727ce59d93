import { addMonths, instantOf, localTime, monthSpan } from '../../ledger/calendar/local-time.ts';
import { iso } from '../../ledger/time.ts';
import type { Policy } from '../../policy/policy.ts';
import type { CallRow, RowSummary } from './call-row.ts';
import { resolveFilter, rowFilter } from './filter.ts';
import { byInterval, Measurements } from './intervals.ts';
import { daysOf } from './month.ts';
import { diversion, jobs311, referrals } from './other-responses.ts';
import { isBreach, leftOut, shareOf, targets, waiting } from './performance.ts';
import type { Comparison, Intervals, Report, ReportFilter } from './report.ts';
import { volume } from './volume.ts';
import { workload } from './workload.ts';

export interface ReportRequest {
  policy: Policy;
  month: string;
  now: number;
  filter?: ReportFilter;
  rows: Iterable<CallRow>;
  /** The calls of each of `monthsCompared(month)`. */
  earlier?: readonly Iterable<RowSummary>[];
}

export const monthsCompared = (month: string) => [addMonths(month, -1), addMonths(month, -12)];

/** Half a month is compared with the same half of another, or every report before the 31st would show a fall. */
function samePointIn(earlier: string, { policy, month, now }: ReportRequest): number {
  const { day, hour, minute } = localTime(policy.timeZone, now);
  const sameDay = `${earlier}${day.slice(7)}`;
  if (!day.startsWith(month) || !daysOf(earlier).includes(sameDay)) return Infinity;
  return instantOf(policy.timeZone, sameDay, hour * 60 + minute + 1);
}

function compare(
  current: { calls: number; intervals: Intervals },
  month: string,
  calls: Iterable<RowSummary>,
  counts: (call: RowSummary) => boolean,
): Comparison {
  const measured = new Measurements();
  let breaches = 0;
  let allImported = true;
  for (const call of calls) {
    if (!counts(call)) continue;
    measured.add(call);
    if (isBreach(call)) breaches += 1;
    allImported &&= call.origin === 'imported';
  }
  const intervals = measured.intervals();
  const less = (a: number | null, b: number | null) =>
    a === null || b === null ? null : Math.round((a - b) * 1000) / 1000;
  return {
    month,
    calls: measured.count,
    intervals,
    holdingBreaches: breaches || (allImported ? null : 0),
    change: {
      calls: current.calls - measured.count,
      callsShare: shareOf(current.calls - measured.count, measured.count),
      intervals: byInterval((name) => {
        const [now, then] = [current.intervals[name], intervals[name]];
        return {
          p50: less(now.p50, then.p50),
          p90: less(now.p90, then.p90),
          mean: less(now.mean, then.mean),
        };
      }),
    },
  };
}

/** Counts the calls, and keeps the few to which more happened than being dispatched and closed. */
function sift(policy: Policy) {
  const police = new Set(policy.agencies.filter((it) => it.discipline === 'police').map(({ id }) => id));
  const origins = { live: 0, imported: 0, synthetic: 0 };
  const eventful: CallRow[] = [];
  let askedOfPolice = 0;
  function add(row: CallRow) {
    const {
      holdingNotices,
      acknowledgeSeconds,
      callbacksOwed,
      callbacksMade,
      reopenings,
      channel,
      diversion,
    } = row.course;
    const waited = holdingNotices || acknowledgeSeconds || callbacksOwed || callbacksMade;
    if (waited || reopenings || channel || diversion || row.source === '311') eventful.push(row);
    if (diversion || (police.has(row.agency) && row.source !== 'field' && !row.entry.linked))
      askedOfPolice += 1;
    origins[row.origin] += 1;
  }
  return { add, total: () => ({ origins, eventful, askedOfPolice }) };
}

export function monthlyReport(request: ReportRequest): Report {
  const { policy, month, now, earlier = [] } = request;
  const filter = resolveFilter(policy, request.filter ?? {}, [request.rows, ...earlier]);
  const keeps = rowFilter(policy, filter);
  const tallies = {
    volume: volume(policy, month),
    sifted: sift(policy),
    leftOut: leftOut(),
    targets: targets(policy),
    units: workload(),
  };
  const everyTally = Object.values(tallies);
  for (const row of request.rows) if (keeps(row)) for (const tally of everyTally) tally.add(row);
  const { calls, intervals, ...groups } = tallies.volume.total();
  const { origins, eventful, askedOfPolice } = tallies.sifted.total();
  const comparison = (place: number) => {
    const then = monthsCompared(month)[place] ?? month;
    const until = samePointIn(then, request);
    return compare(
      { calls, intervals },
      then,
      earlier[place] ?? [],
      (call) => call.received < until && keeps(call),
    );
  };
  return {
    month,
    timeZone: policy.timeZone,
    centre: policy.name,
    asOf: iso(now),
    complete: now >= monthSpan(policy.timeZone, month).to,
    filter,
    calls,
    origins,
    intervals,
    leftOut: tallies.leftOut.total(),
    ...groups,
    targets: tallies.targets.total(),
    ...waiting(eventful, calls, groups.byAgencyPriority),
    referrals: referrals(policy, eventful),
    diversion: diversion(policy, eventful, askedOfPolice),
    jobs311: jobs311(eventful, now),
    reopened: eventful.filter(({ course }) => course.reopenings).length,
    units: tallies.units.total(),
    previousMonth: comparison(0),
    previousYear: comparison(1),
  };
}
