import { WEEKDAYS } from '../../ledger/calendar/names.ts';

/** The place, from 1, of a name given in full or by three or more of its letters; 0 if it is not there. */
export function numberOf(names: string[], text: string): number {
  const name = text.trim().toLowerCase();
  return name.length < 3 ? 0 : names.findIndex((it) => it.startsWith(name)) + 1;
}

/** `Mon-Fri`, `Sat, Sun` or `Fri-Mon` as weekday numbers, 1 being Monday. */
export function readDays(text: string): number[] | undefined {
  const days = new Set<number>();
  for (const part of text.split(',')) {
    const ends = part.split(/[-–]| to /).map((name) => numberOf(WEEKDAYS, name));
    const [first = 0, last = first] = ends;
    if (ends.length > 2 || ends.includes(0)) return undefined;
    for (let step = 0; step <= (last - first + 7) % 7; step += 1) days.add(((first + step - 1) % 7) + 1);
  }
  return [...days].sort();
}

/** `07:00-17:00` as minutes past midnight. Hours that run overnight end past 1,440. */
export function readHours(text: string): { from: number; to: number } | undefined {
  const found = /^([01]?\d|2[0-3]):([0-5]\d) ?(?:-|–|to) ?([01]?\d|2[0-4]):([0-5]\d)$/.exec(text.trim());
  if (!found) return undefined;
  const from = Number(found[1]) * 60 + Number(found[2]);
  const to = Number(found[3]) * 60 + Number(found[4]);
  return to > 1_440 ? undefined : { from, to: to > from ? to : to + 1_440 };
}
