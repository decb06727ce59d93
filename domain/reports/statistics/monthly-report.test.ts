import { describe, expect, test } from 'vitest';
import { printableReport } from '../../../console/reports/views/printable.tsx';
import { reportCsv } from '../../../files/exports/report-csv.ts';
import { pack } from '../../policy/packs.fixture.ts';
import { pastCall, rowsOf } from './history.fixture.ts';
import { monthlyReport, monthsCompared } from './monthly-report.ts';
import { Report } from './report.ts';

const policy = pack('albuquerque');
const NOON = '2026-02-10T19:00:00Z';

function reportOf(
  month,
  calls,
  { now = '2027-01-15T00:00:00Z', filter = {}, rules = policy, ...batch } = {},
) {
  const all = rowsOf(rules, calls, batch);
  const [rows, ...earlier] = [month, ...monthsCompared(month)].map((it) =>
    all.filter(({ day }) => day.startsWith(it)),
  );
  return monthlyReport({ policy: rules, month, now: Date.parse(now), filter, rows, earlier });
}

const calls = (groups) => Object.fromEntries(groups.filter((it) => it.calls).map((it) => [it.key, it.calls]));

describe('local time', () => {
  test('March starts at 07:00 UTC, ends at 06:00 UTC, and has no 02:00 on the 8th', () => {
    const instants = [
      '03-01T06:59:59',
      '03-01T07:00:00',
      '03-08T08:59:59',
      '03-08T09:00:00',
      '04-01T05:59:59',
      '04-01T06:00:00',
    ];
    const report = reportOf(
      '2026-03',
      instants.map((it) => pastCall(`2026-${it}Z`)),
    );
    expect(calls(report.byDay)).toEqual({ '2026-03-01': 1, '2026-03-08': 2, '2026-03-31': 1 });
    expect(calls(report.byHour)).toEqual({ 0: 1, 1: 1, 3: 1, 23: 1 });
    expect(calls(report.byWeekday)).toEqual({ sunday: 3, tuesday: 1 });
    expect(report.previousMonth.calls).toBe(1);
  });

  test('01:30 comes twice on 1 November, and a wait across the change is the time that passed', () => {
    const report = reportOf('2026-11', [
      { received: '2026-11-01T01:30:00-06:00', dispatched: '2026-11-01T01:10:00-07:00' },
      { received: '2026-11-01T01:30:00-07:00' },
    ]);
    expect(report.week[6][1]).toBe(2);
    expect(report.intervals.toDispatch).toEqual({ count: 1, p50: 2400, p90: 2400, mean: 2400, excluded: 0 });
  });

  test('a call known only by its day has no hour', () => {
    const report = reportOf('2026-02', [pastCall(NOON, { dateOnly: true })]);
    expect(calls(report.byHour)).toEqual({ unknown: 1 });
    expect(calls(report.byWeekday)).toEqual({ tuesday: 1 });
  });
});

describe('intervals', () => {
  test.each([
    [[15, 20, 35, 40, 50], 35, 50],
    [[3, 6, 7, 8, 8, 10, 13, 15, 16, 20], 8, 16],
    [[1, 2], 1, 2],
  ])('the nearest ranks of %j are %d and %d', (waits, p50, p90) => {
    const report = reportOf(
      '2026-02',
      waits.toReversed().map((dispatched) => pastCall(NOON, { dispatched })),
    );
    expect(report.intervals.toDispatch).toMatchObject({ p50, p90 });
  });

  test('a negative interval is left out alone, and its call still counts', () => {
    const report = reportOf('2026-02', [pastCall(NOON, { dispatched: 100, onScene: 90 })]);
    expect(report.calls).toBe(1);
    expect(report.intervals.travel).toEqual({ count: 0, p50: null, p90: null, mean: null, excluded: 1 });
    expect(report.intervals.response).toMatchObject({ count: 1, p50: 90 });
    expect(calls(report.leftOut)).toEqual({ negative: 1 });
  });

  test('an imported disposition leaves a call out only once it is mapped', () => {
    const history = ['Cancelled', 'duplicate', 'Fire'].map((disposition) =>
      pastCall(NOON, { dispatched: 60, disposition }),
    );
    expect(reportOf('2026-02', history).intervals.toDispatch).toMatchObject({ count: 3, excluded: 0 });
    const mapped = reportOf('2026-02', history, { dispositions: { CANCELLED: 'cancelled', Fire: 'report' } });
    expect(mapped.intervals.toDispatch).toMatchObject({ count: 2, excluded: 1 });
    expect(calls(mapped.byDisposition)).toEqual({ Cancelled: 1, duplicate: 1, Fire: 1 });
  });
});

test('a target counts its own calls, and one exactly at the limit meets it', () => {
  const waits = [
    ['1', 120],
    ['1', 121],
    ['1', 30],
    ['1', undefined],
    ['2', 500],
  ];
  const { targets } = reportOf(
    '2026-02',
    waits.map(([priority, dispatched]) => pastCall(NOON, { priority, dispatched })),
  );
  expect(targets.find(({ key }) => key === 'priority-1-dispatch')).toMatchObject({
    count: 3,
    met: 2,
    share: 2 / 3,
    goal: 0.9,
  });
});

test('a month that is not over is compared with the same part of the others', () => {
  const days = [
    '2026-03-02',
    '2026-03-05',
    '2026-02-03',
    '2026-02-20',
    '2025-03-09',
    '2025-03-04',
    '2025-03-01',
    '2025-03-25',
  ];
  const history = days.map((day) => pastCall(`${day}T19:00:00Z`, { dispatched: day < '2026-03' ? 100 : 70 }));
  const partial = reportOf('2026-03', history, { now: '2026-03-10T00:00:00Z' });
  expect(partial.complete).toBe(false);
  expect(partial.previousMonth.change).toMatchObject({
    calls: 1,
    callsShare: 1,
    intervals: { toDispatch: { p50: -30 } },
  });
  expect(partial.previousYear.calls).toBe(3);
  expect(reportOf('2026-03', history).previousYear.calls).toBe(4);
});

test('311 jobs age from receipt until now', () => {
  const job = (day, more = {}) => pastCall(`2026-02-${day}T19:00:00Z`, { source: '311', ...more });
  const { jobs311 } = reportOf(
    '2026-02',
    [job('01'), job('19'), job('20'), job('02', { closed: 7200 }), pastCall(NOON)],
    { now: '2026-02-20T20:00:00Z' },
  );
  expect(jobs311).toMatchObject({ received: 4, open: 3, timeToClose: { count: 1, p50: 7200 } });
  expect(calls(jobs311.openByAge)).toEqual({ 'under-1-day': 1, '1-to-3-days': 1, '7-to-30-days': 1 });
});

test('a filter takes an area by id or name, or an imported beat, and refuses anything else', () => {
  const history = [{ beat: 'fh11' }, { beat: 'FH21', agency: 'afr' }, { beat: 'B09' }, {}].map((it) =>
    pastCall(NOON, it),
  );
  const count = (filter) => reportOf('2026-02', history, { filter }).calls;
  expect(
    [{ area: 'Foothills' }, { area: 'foothills', agency: 'AFR' }, { area: 'B09' }, { area: 'valley' }].map(
      count,
    ),
  ).toEqual([2, 1, 1, 0]);
  expect(() => count({ area: 'foothils' })).toThrow(/"foothils" is not an area/);
  expect(() => count({ agency: 'police' })).toThrow(/apd, afr or acs/);
});

test('thousands of different words still make an answer of bounded size that adds up', () => {
  const history = Array.from({ length: 3000 }, (_, n) =>
    pastCall(NOON, { type: `type ${n}`, priority: `p${n}`, beat: `b${n}`, units: [{ callSign: `u${n}` }] }),
  );
  const report = Report.parse(reportOf('2026-02', history));
  for (const groups of [report.byType, report.byAgencyPriority, report.byArea, report.units]) {
    expect(groups.length).toBeLessThanOrEqual(2000);
    expect(groups.reduce((sum, it) => sum + it.calls, 0)).toBe(3000);
  }
});

test('imported words stay text in the printed report and the CSV', () => {
  const report = reportOf('2026-02', [
    pastCall(NOON, { type: '<script>alert(1)</script>', disposition: '=1+1' }),
  ]);
  const html = printableReport(report);
  expect(html).toContain('&lt;script&gt;alert(1)');
  expect(html).not.toMatch(/<script|<link|<img|https?:|NaN|undefined/);
  expect(reportCsv(report)).toContain("byDisposition,'=1+1,'=1+1,calls,1\r\n");
});
