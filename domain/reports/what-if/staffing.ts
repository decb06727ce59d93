import { localTime } from '../../ledger/calendar/local-time.ts';
import { agencyOf, unitKindOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { groupBy } from '../statistics/call-row.ts';
import type { RosterChange } from './question.ts';

export const HOUR = 3600;

/** A unit with no more than this between two calls was on duty all the while. */
export const SAME_SHIFT_HOURS = 6;

/** A unit's time on a call, in seconds from the start of the month. */
export interface BusyPeriod {
  pool: string;
  callSign: string | undefined;
  from: number;
  to: number;
}

/** For each agency's kind of unit, how many are on duty in each hour of the month. */
export type Staffing = Map<string, number[]>;

export const poolOf = (agency: string, kind: string) => `${agency}/${kind}`;

/** The local hour of the day at which each hour of the month starts. */
export const hoursOfDay = (timeZone: string, start: number, hours: number) =>
  Array.from({ length: hours }, (_, hour) => localTime(timeZone, start + hour * HOUR * 1000).hour);

/** Where history names no units, there were at least as many as were ever on calls at once. */
function byUnit(periods: BusyPeriod[]): BusyPeriod[][] {
  const named = groupBy(periods, ({ callSign }) => callSign);
  const unnamed: BusyPeriod[][] = [];
  for (const period of named.get(undefined) ?? []) {
    const free = unnamed.find((unit) => (unit.at(-1)?.to ?? 0) <= period.from);
    if (free) free.push(period);
    else unnamed.push([period]);
  }
  named.delete(undefined);
  return [...named.values(), ...unnamed];
}

function seenOnDuty(periods: BusyPeriod[], hours: number): number[] {
  const onDuty = new Array<number>(hours).fill(0);
  for (const unit of byUnit(periods.toSorted((a, b) => a.from - b.from))) {
    let countedTo = 0;
    let lastCleared = -Infinity;
    for (const { from, to } of unit) {
      const first = from - lastCleared <= SAME_SHIFT_HOURS * HOUR ? countedTo : Math.floor(from / HOUR);
      // A unit that is finishing a call takes no other, so the hour in which it clears is not one on duty.
      const end = Math.min(hours, Math.max(Math.floor(from / HOUR) + 1, Math.floor(to / HOUR)));
      for (let hour = Math.max(first, countedTo); hour < end; hour++) onDuty[hour] = (onDuty[hour] ?? 0) + 1;
      countedTo = Math.max(countedTo, end);
      lastCleared = Math.max(lastCleared, to);
    }
  }
  return onDuty;
}

/** The roster is not on record, so it is read from who took calls. A quiet hour has at least its usual number. */
export function inferStaffing(periods: readonly BusyPeriod[], clock: readonly number[]): Staffing {
  const staffing: Staffing = new Map();
  const sameTimeOfDay = groupBy(clock.keys(), (hour) => clock[hour]);
  for (const [pool, own] of groupBy(periods, ({ pool }) => pool)) {
    const onDuty = seenOnDuty(own, clock.length);
    for (const hours of sameTimeOfDay.values()) {
      const usual = hours.map((hour) => onDuty[hour] ?? 0).sort((a, b) => a - b)[hours.length >> 1] ?? 0;
      for (const hour of hours) onDuty[hour] = Math.max(onDuty[hour] ?? 0, usual);
    }
    staffing.set(pool, onDuty);
  }
  return staffing;
}

export function changeStaffing(
  policy: Policy,
  staffing: Staffing,
  changes: readonly RosterChange[],
  clock: readonly number[],
): Staffing {
  const changed = new Map(staffing);
  for (const { agency: typed, kind, add = 0, units, hours: { from, to } = { from: 0, to: 24 } } of changes) {
    const agency = agencyOf(policy, typed);
    const pool = poolOf(
      agency.id,
      unitKindOf(policy, agency.id, kind ?? agency.responders?.[0] ?? agency.unitKinds[0]?.id ?? ''),
    );
    const before = changed.get(pool);
    const applies = (hour: number) => (from < to ? hour >= from && hour < to : hour >= from || hour < to);
    changed.set(
      pool,
      clock.map((timeOfDay, hour) => {
        const onDuty = before?.[hour] ?? 0;
        return applies(timeOfDay) ? (units ?? Math.max(0, onDuty + add)) : onDuty;
      }),
    );
  }
  return changed;
}
