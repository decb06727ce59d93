import { localText } from '../../ledger/calendar/local-time.ts';
import { counted, whole } from '../../ledger/counts.ts';
import { monthName } from '../statistics/month.ts';
import type { Comparison, Report } from '../statistics/report.ts';
import { duration, NOTHING, percent, signed } from './spelling.ts';

export interface Headline {
  name: string;
  value: string;
  changes: { text: string; against: string; tone?: 'good' | 'bad' }[];
}

export function headlines(report: Report): Headline[] {
  const changes = (
    changeOf: (then: Comparison) => number | null,
    spell: (size: number) => string,
    judged = true,
  ) =>
    [report.previousMonth, report.previousYear].map((then) => {
      const change = then.calls > 0 ? changeOf(then) : null;
      const text = signed(change, spell);
      const tone = !judged || !change || text === 'same' ? undefined : change < 0 ? 'good' : 'bad';
      return { text, against: monthName(then.month, 'short'), tone } as const;
    });
  // Another system’s silence about holding is not a clean record.
  const breaches = report.holding.breaches || (report.origins.imported < report.calls ? 0 : null);
  const time = (name: string, interval: 'toDispatch' | 'response', figure: 'p50' | 'p90'): Headline => ({
    name,
    value: duration(report.intervals[interval][figure]),
    changes: changes(({ change }) => change.intervals[interval][figure], duration),
  });
  return [
    {
      name: 'Calls',
      value: whole(report.calls),
      changes: changes(({ change }) => change.callsShare, percent, false),
    },
    time('To dispatch, median', 'toDispatch', 'p50'),
    time('Response, median', 'response', 'p50'),
    time('Response, 90th', 'response', 'p90'),
    {
      name: 'Holding breaches',
      value: breaches === null ? NOTHING : whole(breaches),
      changes: changes(
        ({ holdingBreaches: then }) => (breaches === null || then === null ? null : breaches - then),
        whole,
      ),
    },
  ];
}

export function reportTitle({ centre, month, filter }: Report): string {
  return `${centre}: ${monthName(month)}${filter.name ? ` (${filter.name})` : ''}`;
}

export function preparedAt({ asOf, timeZone }: Report): string {
  return `${localText(timeZone, Date.parse(asOf))} (${timeZone})`;
}

/** What a reader must know before trusting the figures. */
export function cautions({ origins, calls, complete }: Report): string[] {
  const of = (count: number) =>
    count === calls ? 'These calls are' : `Of these calls, ${whole(count)} ${count === 1 ? 'is' : 'are'}`;
  return [
    origins.synthetic > 0 && `Synthetic data. ${of(origins.synthetic)} made up for demonstration.`,
    origins.imported > 0 &&
      `${of(origins.imported)} imported from another system, which may not have recorded notices, callbacks or referrals.`,
    !complete &&
      calls > 0 &&
      'The month is not over. It is compared with earlier months up to the same day and time.',
  ].filter((text) => text !== false);
}

/** The month in a few sentences. */
export function inBrief({ calls, intervals: { response }, targets, holding, diversion }: Report): string {
  const judged = targets.filter(({ goal, share }) => goal !== null && share !== null);
  const met = judged.filter(({ goal, share }) => (share ?? 0) >= (goal ?? 0));
  return [
    `The centre took ${counted(calls, 'call')}.`,
    response.count > 0 &&
      `Where a unit was sent and arrived, half of the callers waited ${duration(response.p50)} or less, and nine in ten ${duration(response.p90)} or less.`,
    judged.length > 0 && `It met ${met.length} of ${counted(judged.length, 'target')}.`,
    holding.breaches > 0 &&
      `${counted(holding.breaches, 'call')} (${percent(holding.share)}) held longer than policy allows.`,
    diversion.diverted > 0 &&
      `Community responders took ${percent(diversion.share)} of the calls for police, ${whole(diversion.diverted)} in all; ${whole(diversion.cameBack)} of those needed the police after all.`,
  ]
    .filter(Boolean)
    .join(' ');
}
