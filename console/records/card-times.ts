import { addDays, instantOf } from '../../domain/ledger/calendar/local-time.ts';

export const STAGES = {
  received: 'Received',
  dispatched: 'Dispatched',
  enRoute: 'En route',
  onScene: 'On scene',
  closed: 'Closed',
};
type Stage = keyof typeof STAGES;

const TIME = /^([01]?\d|2[0-3]):?([0-5]\d)(?::?([0-5]\d))?$/;
const HALF_A_DAY = 12 * 3_600_000;

/**
 * The instants of the times written on a card, on the centre's own clock. A time far earlier than the
 * one before it is after midnight; one only a little earlier is a slip, which the server will name.
 */
export function cardTimes(timeZone: string, day: string, written: Partial<Record<Stage, string>>) {
  const times: Partial<Record<Stage, string>> = {};
  let last = -Infinity;
  for (const stage of Object.keys(STAGES) as Stage[]) {
    const text = written[stage]?.trim();
    if (!text) continue;
    const [, hours, minutes, seconds = 0] = TIME.exec(text) ?? [];
    if (!hours) throw new Error(`${STAGES[stage]}: "${text}" is not a time. Write it like 1435 or 14:35.`);
    const on = (date: string) =>
      instantOf(timeZone, date, Number(hours) * 60 + Number(minutes)) + Number(seconds) * 1000;
    last = on(day) < last - HALF_A_DAY ? on(addDays(day, 1)) : on(day);
    times[stage] = new Date(last).toISOString();
  }
  return { ...times, received: times.received ?? '' };
}
