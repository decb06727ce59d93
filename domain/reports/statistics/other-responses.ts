import { DAY_MS } from '../../ledger/calendar/lengths.ts';
import type { Policy } from '../../policy/policy.ts';
import { type CallRow, groupBy } from './call-row.ts';
import { summarise } from './intervals.ts';
import { nameIn, typeName } from './names.ts';
import { shareOf } from './performance.ts';
import type { Report } from './report.ts';
import { largestFirst } from './volume.ts';

const AGES = [
  { key: 'under-1-day', name: 'Under 1 day', from: -Infinity, to: 1 },
  { key: '1-to-3-days', name: '1 to 3 days', from: 1, to: 3 },
  { key: '3-to-7-days', name: '3 to 7 days', from: 3, to: 7 },
  { key: '7-to-30-days', name: '7 to 30 days', from: 7, to: 30 },
  { key: '30-days-or-more', name: '30 days or more', from: 30, to: Infinity },
];

export function referrals(policy: Policy, rows: readonly CallRow[]): Report['referrals'] {
  const referred = rows.filter(({ course }) => course.channel !== undefined);
  return largestFirst(groupBy(referred, ({ course }) => course.channel ?? '')).map(([key, own]) => ({
    key,
    name: nameIn(policy.channels)(key),
    calls: own.length,
    returned: own.filter(({ course }) => course.returned).length,
  }));
}

export function diversion(
  policy: Policy,
  rows: readonly CallRow[],
  askedOfPolice: number,
): Report['diversion'] {
  const diverted = rows.filter(({ course }) => course.diversion);
  const cameBack = (own: CallRow[]) => own.filter(({ course }) => course.diversion === 'came-back').length;
  return {
    diverted: diverted.length,
    share: shareOf(diverted.length, askedOfPolice),
    cameBack: cameBack(diverted),
    byType: largestFirst(groupBy(diverted, ({ type }) => type)).map(([key, own]) => ({
      key,
      name: typeName(policy, key),
      calls: own.length,
      cameBack: cameBack(own),
    })),
  };
}

export function jobs311(rows: readonly CallRow[], now: number): Report['jobs311'] {
  const jobs = rows.filter(({ source }) => source === '311');
  const ages = jobs.filter(({ course }) => course.open).map(({ received }) => (now - received) / DAY_MS);
  const ended = jobs.filter(({ closed }) => closed !== undefined);
  const lengths = ended.flatMap(({ closed = 0, leftOut }) => (leftOut || closed < 0 ? [] : closed));
  return {
    received: jobs.length,
    open: ages.length,
    timeToClose: summarise(lengths, ended.length - lengths.length),
    openByAge: AGES.map(({ key, name, from, to }) => ({
      key,
      name,
      calls: ages.filter((age) => age >= from && age < to).length,
    })),
  };
}
