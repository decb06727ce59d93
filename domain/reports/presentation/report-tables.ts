import { counted, whole } from '../../ledger/counts.ts';
import { INTERVALS } from '../statistics/intervals.ts';
import { monthName } from '../statistics/month.ts';
import { shareOf } from '../statistics/performance.ts';
import type { Group, Report } from '../statistics/report.ts';
import { duration, INTERVAL_NAMES, percent, percentDown, signed } from './spelling.ts';
import { barRows, type Table } from './table.ts';

const calls = (item: { calls: number }) => item.calls;

function times({ intervals, previousMonth, previousYear }: Report): Table {
  const earlier = [previousMonth, previousYear];
  return {
    title: 'Times',
    note: 'Half of the calls took no longer than the median, and nine in ten no longer than the 90th percentile.',
    headings: [
      'Interval',
      'Calls',
      'Left out',
      'Median',
      '90th',
      'Mean',
      ...earlier.map(({ month }) => `Median vs ${monthName(month, 'short')}`),
    ],
    rows: INTERVALS.map((name) => {
      const { count, excluded, p50, p90, mean } = intervals[name];
      const changes = earlier.map(({ change }) => signed(change.intervals[name].p50, duration));
      return {
        cells: [
          INTERVAL_NAMES[name],
          whole(count),
          whole(excluded),
          ...[p50, p90, mean].map(duration),
          ...changes,
        ],
      };
    }),
  };
}

function targets(report: Report): Table {
  return {
    title: 'Targets',
    legend: 'A bar shows the share of calls within the target, and its mark the goal.',
    empty: 'The policy sets no targets for these calls.',
    headings: ['Target', 'Within it', 'Goal', 'Calls', 'Verdict'],
    rows: report.targets
      .filter(({ count }) => count > 0 || !report.filter.agency)
      .map(({ name, share, goal, count }) => {
        const met = share === null || goal === null ? undefined : share >= goal;
        return {
          cells: [
            name,
            percentDown(share),
            percent(goal),
            whole(count),
            met === undefined ? '' : met ? 'Met' : 'Missed',
          ],
          bar: { length: share ?? 0, mark: goal, tone: met === undefined ? undefined : met ? 'good' : 'bad' },
        };
      }),
  };
}

function withTimes(title: string, heading: string, groups: Group[], most?: number): Table {
  return {
    title,
    most,
    headings: [
      heading,
      'Calls',
      'To dispatch, median',
      'Travel, median',
      'Response, median',
      'Response, 90th',
    ],
    rows: barRows(groups, calls, ({ name, calls, intervals: { toDispatch, travel, response } }) => [
      name,
      whole(calls),
      ...[toDispatch.p50, travel.p50, response.p50, response.p90].map(duration),
    ]),
  };
}

function shares(title: string, heading: string, groups: Group[], total: number, most?: number): Table {
  const rows = barRows(groups, calls, (it) => [it.name, whole(it.calls), percent(shareOf(it.calls, total))]);
  return { title, most, headings: [heading, 'Calls', 'Share'], rows };
}

function waiting({ holding, acknowledgement, callbacks, reopened }: Report) {
  const lines = [
    ['Holding notices sent', whole(holding.notices)],
    ['Notices acknowledged', whole(acknowledgement.count)],
    ['Time to acknowledge, median', duration(acknowledgement.p50)],
    ['Time to acknowledge, 90th', duration(acknowledgement.p90)],
    ['Callbacks owed', whole(callbacks.owed)],
    ['Callbacks made', whole(callbacks.made)],
    ['Calls reopened', whole(reopened)],
  ];
  return {
    holding: {
      title: 'Holding breaches',
      note: 'Calls that waited for a unit past the policy’s limit.',
      empty: 'No breach is on record.',
      most: 12,
      headings: ['Priority', 'Breaches', 'Of its calls'],
      rows: barRows(
        holding.byAgencyPriority,
        ({ breaches }) => breaches,
        (it) => [it.name, whole(it.breaches), percent(shareOf(it.breaches, it.calls))],
      ),
    },
    notices: {
      title: 'Notices and callbacks',
      headings: ['Figure', 'Value'],
      rows: lines.map((cells) => ({ cells })),
    },
  };
}

function elsewhere({ referrals, diversion, jobs311 }: Report) {
  const { received, open, timeToClose } = jobs311;
  const closing = `closed in a median of ${duration(timeToClose.p50)} (90th: ${duration(timeToClose.p90)})`;
  return {
    referrals: {
      title: 'Referrals',
      empty: 'No referral is on record.',
      most: 12,
      headings: ['Channel', 'Calls', 'Returned'],
      rows: barRows(referrals, calls, (it) => [it.name, whole(it.calls), whole(it.returned)]),
    },
    diversion: {
      title: 'Diverted from police',
      note: `${counted(diversion.diverted, 'call')} went to community responders, and ${whole(diversion.cameBack)} came back.`,
      empty: 'No diversion is on record.',
      most: 12,
      headings: ['Type', 'Calls', 'Came back'],
      rows: barRows(diversion.byType, calls, (it) => [it.name, whole(it.calls), whole(it.cameBack)]),
    },
    jobs311: {
      title: '311 jobs',
      note: `${whole(received)} received; ${whole(timeToClose.count)} ${timeToClose.count > 0 ? closing : 'closed'}; ${whole(open)} still open.`,
      empty: 'No 311 job is on record.',
      headings: ['Open for', 'Jobs'],
      rows: barRows(received > 0 ? jobs311.openByAge : [], calls, (it) => [it.name, whole(it.calls)]),
    },
  };
}

/** Every table of the report, in the order it is read. */
export function reportTables(report: Report) {
  const { calls: total, units, leftOut } = report;
  return {
    times: times(report),
    targets: targets(report),
    agencies: withTimes('By agency', 'Agency', report.byAgency),
    priorities: withTimes('By initial priority', 'Priority', report.byAgencyPriority, 30),
    areas: withTimes('By area', 'Area', report.byArea, 15),
    types: withTimes('By type', 'Type', report.byType, 15),
    sources: shares('By source', 'Source', report.bySource, total),
    dispositions: shares('Dispositions', 'Disposition', report.byDisposition, total, 10),
    weekdays: shares('By weekday', 'Weekday', report.byWeekday, total),
    hours: shares('By hour', 'Hour', report.byHour, total),
    ...waiting(report),
    ...elsewhere(report),
    units: {
      title: 'Unit workload',
      empty: 'No unit is on record.',
      most: 12,
      headings: ['Unit', 'Hours on calls', 'Calls'],
      rows: barRows(
        units,
        ({ busySeconds }) => busySeconds,
        (it) => [
          `${it.name}${it.agency && ` (${it.agency.toUpperCase()})`}`,
          (it.busySeconds / 3600).toFixed(1),
          whole(it.calls),
        ],
      ),
    },
    leftOut: {
      title: 'Left out of the times',
      note: 'These count as calls, but would distort the times. The last columns show what each took from an interval.',
      headings: ['Reason', 'Calls', 'To dispatch', 'Response'],
      rows: leftOut.map((it) => ({
        cells: [it.name, ...[it.calls, it.intervals.toDispatch, it.intervals.response].map(whole)],
      })),
    },
  } satisfies Record<string, Table>;
}
