import { DAY_MS } from '../../../domain/ledger/calendar/lengths.ts';

/**
 * Makes a converter from a zone's wall clock (counted as if it were UTC) to instants: two in the hour that
 * autumn repeats, otherwise one. Asking Intl is slow, so it is asked once a day except around a change.
 */
export function wallClockOf(timeZone: string): (clock: number) => [number, ...number[]] {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (instant: number) => {
    const [, sign, hours = 0, minutes = 0] =
      /GMT(?:([+−-])(\d\d):(\d\d))?/.exec(format.format(instant)) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  };
  const around = new Map<number, [number, number]>();
  return (clock) => {
    const day = Math.floor(clock / DAY_MS);
    const offsets = around.get(day) ?? [offsetAt((day - 1) * DAY_MS), offsetAt((day + 2) * DAY_MS)];
    around.set(day, offsets);
    const [before, after] = offsets;
    if (before === after) return [clock - before];
    // A time that spring skips is read on the clock of the day before.
    const [first = clock - before, ...rest] = offsets
      .filter((offset) => offsetAt(clock - offset) === offset)
      .map((offset) => clock - offset);
    return [first, ...rest];
  };
}
