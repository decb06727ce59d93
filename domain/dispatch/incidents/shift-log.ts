import { addDays, instantOf, localDay } from '../../ledger/calendar/local-time.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { iso } from '../../ledger/time.ts';
import { matches } from '../../policy/conditions.ts';
import { isTopPriority } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { dayPartition, type Incident, Incidents } from './incident.ts';
import { subjectOf } from './standing.ts';

const LONGEST_MS = 2 * 86_400_000;

function shiftStart({ timeZone, shiftLog }: Policy, at: number): number {
  const today = localDay(timeZone, at);
  const minutes = (shiftLog?.starts ?? ['00:00']).map(
    (time) => Number(time.slice(0, 2)) * 60 + Number(time.slice(3)),
  );
  const starts = [addDays(today, -1), today].flatMap((day) =>
    minutes.map((minute) => instantOf(timeZone, day, minute)),
  );
  return Math.max(...starts.filter((start) => start < at));
}

/** The major incidents of a shift: by default the one under way. Without a rule, each agency's highest priority. */
export function shiftLog(ledger: Ledger, asked: { from?: string; to?: string }) {
  const policy = policyIn(ledger);
  const end = asked.to ? Date.parse(asked.to) : ledger.now;
  const start = asked.from ? Date.parse(asked.from) : shiftStart(policy, end);
  if (start > end || end - start > LONGEST_MS)
    throw new Refusal('invalid', 'A shift runs forwards, for at most 48 hours.', { field: 'from' });
  const [from, to] = [iso(start), iso(end)];
  const isMajor = (incident: Incident) =>
    policy.shiftLog
      ? matches(policy, policy.shiftLog.major, subjectOf(incident))
      : isTopPriority(policy, incident);
  const items: Incident[] = [];
  for (
    let day = localDay(policy.timeZone, start);
    day <= localDay(policy.timeZone, end);
    day = addDays(day, 1)
  ) {
    const calls = ledger.list(Incidents, { index: 'day', partition: dayPartition(day) });
    items.push(
      ...calls.filter(
        (call) =>
          call.times.received >= from && call.times.received <= to && !call.mergedInto && isMajor(call),
      ),
    );
  }
  return { from, to, items };
}
