import { addDays, instantOf, localDay, weekdayOf } from '../../ledger/calendar/local-time.ts';
import { matches } from '../conditions.ts';
import type { Channel, Policy } from '../policy.ts';
import type { Subject } from '../subject.ts';
import { isHoliday } from './holidays.ts';

/** Far enough to pass any run of holidays; a channel with no hours for a call never opens for it. */
const HORIZON_DAYS = 800;

/** The stretches, in order and without overlap, in which a channel takes this call from `at` on. */
function* openSpans(
  policy: Policy,
  channel: Channel,
  subject: Subject,
  at: number,
): Generator<[number, number]> {
  const hours = (channel.hours ?? [{ days: [1, 2, 3, 4, 5, 6, 7], open: { from: 0, to: 1_440 } }])
    .filter(({ when }) => matches(policy, when, subject))
    .sort((a, b) => a.open.from - b.open.from);
  if (hours.length === 0) return;
  const today = localDay(policy.timeZone, at);
  let reached = at;
  // Yesterday's hours may run overnight.
  for (let offset = -1; offset < HORIZON_DAYS; offset += 1) {
    const day = addDays(today, offset);
    if (channel.closedOnHolidays && isHoliday(policy.holidays, day)) continue;
    for (const { days, open } of hours) {
      if (!days.includes(weekdayOf(day)) || (offset < 0 && open.to <= 1_440)) continue;
      const to = instantOf(policy.timeZone, day, open.to);
      const from = Math.max(reached, instantOf(policy.timeZone, day, open.from));
      if (to <= from) continue;
      yield [from, to];
      reached = to;
    }
  }
}

const alwaysOpen = (channel: Channel) => !channel.hours && !channel.closedOnHolidays;

/** The first instant from `at` on when the channel takes this call: `at` itself while it is open. */
export function nextOpening(
  policy: Policy,
  channel: Channel,
  subject: Subject,
  at: number,
): number | undefined {
  if (alwaysOpen(channel)) return at;
  for (const [from] of openSpans(policy, channel, subject, at)) return from;
  return undefined;
}

export function isOpen(policy: Policy, channel: Channel, subject: Subject, at: number): boolean {
  return nextOpening(policy, channel, subject, at) === at;
}

/** When the channel will have been open for this many seconds. One that never opens gets plain elapsed time. */
export function addOpenTime(
  policy: Policy,
  channel: Channel,
  subject: Subject,
  at: number,
  seconds: number,
): number {
  let left = seconds * 1_000;
  for (const [from, to] of alwaysOpen(channel) ? [] : openSpans(policy, channel, subject, at)) {
    if (left <= to - from) return from + left;
    left -= to - from;
  }
  return at + seconds * 1_000;
}
