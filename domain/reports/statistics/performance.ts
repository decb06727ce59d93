import { matches } from '../../policy/conditions.ts';
import type { Policy } from '../../policy/policy.ts';
import {
  type CallRow,
  groupBy,
  REASONS_LEFT_OUT,
  type RowSummary,
  subjectOf,
  type Tally,
} from './call-row.ts';
import { byInterval, countedLength, exclusionOf, INTERVALS, lengthOf, summarise } from './intervals.ts';
import { agencyPriorityKey } from './names.ts';
import type { Count, Report } from './report.ts';

export const shareOf = (part: number, whole: number) => (whole === 0 ? null : part / whole);

export const isBreach = (row: RowSummary) => (row.course.holdingNotices ?? 0) > 0;

const REASON_NAMES = {
  duplicate: 'Duplicate',
  cancelled: 'Cancelled',
  'field-initiated': 'Field-initiated',
  negative: 'Times out of order',
};

export function leftOut(): Tally<Report['leftOut']> {
  const reasons = [...REASONS_LEFT_OUT, 'negative' as const].map((key) => ({
    key,
    name: REASON_NAMES[key],
    calls: 0,
    intervals: byInterval(() => 0),
  }));
  const byKey = new Map<string | undefined, (typeof reasons)[number]>(reasons.map((it) => [it.key, it]));
  function add(row: CallRow) {
    let chief: string | undefined = row.leftOut;
    for (const interval of INTERVALS) {
      const length = lengthOf(row, interval);
      const exclusion = length === undefined ? undefined : exclusionOf(row, interval, length);
      const reason = exclusion && byKey.get(exclusion);
      if (reason) reason.intervals[interval] += 1;
      chief ??= exclusion;
    }
    const reason = chief && byKey.get(chief);
    if (reason) reason.calls += 1;
  }
  return { add, total: () => reasons };
}

export function targets(policy: Policy): Tally<Report['targets']> {
  const tallies = policy.targets.map((target) => ({ target, count: 0, met: 0 }));
  function add(row: CallRow) {
    const subject = subjectOf(row);
    for (const tally of tallies) {
      const length = countedLength(row, tally.target.interval);
      if (length === undefined || !matches(policy, tally.target.when, subject)) continue;
      tally.count += 1;
      if (length <= tally.target.within * 1000) tally.met += 1;
    }
  }
  function total() {
    return tallies.map(({ target: { id, name, interval, within, share }, count, met }) => ({
      key: id,
      name,
      interval,
      within,
      goal: share ?? null,
      count,
      met,
      share: shareOf(met, count),
    }));
  }
  return { add, total };
}

/** How calls that had to wait were looked after. */
export function waiting(rows: readonly CallRow[], calls: number, byAgencyPriority: readonly Count[]) {
  const breached = rows.filter(isBreach);
  const breaches = groupBy(breached, agencyPriorityKey);
  const callbacks = { owed: 0, made: 0 };
  const acknowledged: number[] = [];
  for (const { course } of rows) {
    callbacks.owed += course.callbacksOwed ?? 0;
    callbacks.made += course.callbacksMade ?? 0;
    if (course.acknowledgeSeconds) acknowledged.push(...course.acknowledgeSeconds);
  }
  return {
    holding: {
      breaches: breached.length,
      share: shareOf(breached.length, calls),
      notices: breached.reduce((sum, { course }) => sum + (course.holdingNotices ?? 0), 0),
      byAgencyPriority: byAgencyPriority
        .map(({ key, name, calls }) => ({ key, name, calls, breaches: breaches.get(key)?.length ?? 0 }))
        .filter((group) => group.breaches > 0),
    },
    acknowledgement: summarise(acknowledged.map((seconds) => Math.round(seconds * 1000))),
    callbacks,
  };
}
