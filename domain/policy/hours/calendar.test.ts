import { describe, expect, test } from 'vitest';
import { localDay, monthSpan } from '../../ledger/calendar/local-time.ts';
import { incidentNumber } from '../incident-number.ts';
import { channelOf } from '../organisation.ts';
import { pack } from '../packs.fixture.ts';
import { triage } from '../triage/triage.ts';
import { isHoliday, readHolidayRule } from './holidays.ts';
import { addOpenTime, isOpen, nextOpening } from './opening-hours.ts';
import { readDays, readHours } from './opening-hours-text.ts';

const policy = pack('albuquerque');
const at = Date.parse;
const callOf = (type) => triage(policy, { type }, 0);
const [theft, animal, pothole] = ['27-6', '10-11', 'POTHOLE'].map(callOf);
const [tru, city] = ['tru', '311'].map((id) => channelOf(policy, id));

describe('incident numbers', () => {
  test.each([
    ['2026-12-20T12:00-07:00', 1, '263540001'],
    ['2026-12-31T23:59:59-07:00', 42, '263650042'],
    ['2027-01-01T00:00-07:00', 1, '270010001'],
    ['2028-12-31T20:00-07:00', 1, '283660001'],
    ['2026-03-08T23:30-06:00', 1, '260670001'],
    ['2026-11-01T23:30-07:00', 1, '263050001'],
    ['2026-12-20T12:00-07:00', 10_000, '2635410000'],
  ])('at %s, call %i is %s', (instant, sequence, number) => {
    expect(incidentNumber(policy, at(instant), sequence)).toBe(number);
  });

  test('follow the format that a policy gives', () => {
    const yearly = { ...policy, numbering: { id: 'numbering', format: 'RC{yyyy}-{mm}{dd}-{seq:6}' } };
    expect(incidentNumber(yearly, at('2026-02-03T12:00Z'), 17)).toBe('RC2026-0203-000017');
  });
});

test('a month with a change of clocks is an hour shorter or longer', () => {
  const hours = (month) =>
    (monthSpan('America/Denver', month).to - monthSpan('America/Denver', month).from) / 3_600_000;
  expect([hours('2026-03'), hours('2026-11')]).toEqual([31 * 24 - 1, 30 * 24 + 1]);
  expect(localDay('Pacific/Auckland', at('2026-12-31T11:00Z'))).toBe('2027-01-01');
});

describe('opening hours', () => {
  test.each([
    ['2026-03-06T06:59:59-07:00', false],
    ['2026-03-06T07:00-07:00', true],
    ['2026-03-06T16:59:59-07:00', true],
    ['2026-03-06T17:00-07:00', false],
    ['2026-03-07T12:00-07:00', false],
    ['2026-03-09T07:00-06:00', true],
    ['2026-11-02T06:30-07:00', false],
    ['2026-12-25T12:00-07:00', false],
  ])('a weekday desk at %s: open is %s', (instant, open) => {
    expect(isOpen(policy, tru, theft, at(instant))).toBe(open);
  });

  test('hours kept for some calls do not open for others', () => {
    const saturdayNight = at('2026-03-07T22:00-07:00');
    expect(nextOpening(policy, city, animal, saturdayNight)).toBe(at('2026-03-08T09:00-06:00'));
    expect(nextOpening(policy, city, pothole, saturdayNight)).toBe(at('2026-03-09T06:00-06:00'));
  });

  test.each([
    ['within a day', '2026-03-03T10:00-07:00', '2026-03-03T14:00-07:00'],
    ['over the weekend that clocks go forward', '2026-03-06T16:00-07:00', '2026-03-09T10:00-06:00'],
    ['over the weekend that clocks go back', '2026-10-30T16:00-06:00', '2026-11-02T10:00-07:00'],
    ['over New Year', '2026-12-31T15:00-07:00', '2027-01-04T09:00-07:00'],
  ])('four open hours %s', (_, from, to) => {
    expect(addOpenTime(policy, tru, theft, at(from), 4 * 3_600)).toBe(at(to));
  });

  test('overnight hours run into the next day, and are real hours when clocks change', () => {
    const night = { ...tru, hours: [{ days: readDays('Sat'), open: readHours('22:00-06:00') }] };
    expect(isOpen(policy, night, theft, at('2026-03-08T05:00-06:00'))).toBe(true);
    expect(addOpenTime(policy, night, theft, at('2026-03-07T22:00-07:00'), 8 * 3_600)).toBe(
      at('2026-03-14T23:00-06:00'),
    );
  });

  test('days are read as people write them', () => {
    expect(['Fri-Mon', 'Sat, Sunday', 'tues to thurs', 'Mo', 'Mon-Fry'].map(readDays)).toEqual([
      [1, 5, 6, 7],
      [6, 7],
      [2, 3, 4],
      undefined,
      undefined,
    ]);
  });
});

describe('holidays', () => {
  test.each([
    ['last Monday of May', '2027-05-31', '2027-05-24'],
    ['third Monday of January', '2026-01-19', '2026-01-12'],
    ['day after fourth Thursday of November', '2024-11-29', '2024-11-22'],
    ['July 4', '2026-07-03', '2026-07-06'],
    ['January 1', '2027-12-31', '2026-12-31'],
    ['December 25', '2022-12-26', '2022-12-23'],
    ['2027-12-23', '2027-12-23', '2026-12-23'],
  ])('%s is off on %s and not on %s', (rule, off, working) => {
    const holidays = [{ on: readHolidayRule(rule), observed: true }];
    expect([off, working].map((day) => isHoliday(holidays, day))).toEqual([true, false]);
  });

  test.each(['February 30', 'fifth Monday of May', '2027-02-29', 'Easter'])('%s is not read', (rule) => {
    expect(readHolidayRule(rule)).toBeUndefined();
  });
});
