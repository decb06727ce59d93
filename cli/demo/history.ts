import { addMonths, localMonth } from '../../domain/ledger/calendar/local-time.ts';
import { iso } from '../../domain/ledger/time.ts';
import { callTypeOf } from '../../domain/policy/call-types.ts';
import { agencyOf } from '../../domain/policy/organisation.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { holdingPlan } from '../../domain/policy/triage/holding.ts';
import type { ImportedCall } from '../../domain/reports/statistics/import-batch.ts';
import type { Api } from '../client/connect.ts';
import { type MadeUpCall, madeUpCalls, type SeededRandom, seededRandom } from './history-calls.ts';
import { madeUpTrips, type Trip } from './history-units.ts';

/** Each is about 550 bytes, so a batch stays inside the limit on a request. */
const CALLS_PER_BATCH = 300;

const STREETS = ['Example Av', 'Sample St', 'Placeholder Rd', 'Specimen Blvd', 'Pretend Pl'];
const ENDINGS = [
  ['no-report', 50],
  ['report', 33],
  ['gone-on-arrival', 15],
  ['cancelled', 2],
] as const;

type Ending = Partial<ImportedCall>;

/** The notices and callbacks that the policy would have asked for during this wait. */
function holding(
  policy: Policy,
  { triaged }: MadeUpCall,
  held: number,
  { roll, around }: SeededRandom,
): Ending {
  const { notify, callback } = holdingPlan(policy, triaged);
  if (!notify || held <= notify.after) return {};
  const holdingNotices = 1 + Math.floor((held - notify.after) / (notify.every ?? Infinity));
  const owed = callback && held > callback.after;
  return {
    holdingNotices,
    acknowledgeSeconds: Array.from({ length: Math.min(holdingNotices, 8) }, () => around(55, 0.9)),
    ...(owed && { callbacksOwed: 1, callbacksMade: roll() < 0.86 ? 1 : 0 }),
  };
}

function dispatched(policy: Policy, call: MadeUpCall, trips: Trip[], random: SeededRandom): Ending {
  const [first] = trips;
  const owner = callTypeOf(policy, call.triaged.enteredType).agency;
  const diverted =
    agencyOf(policy, owner).discipline === 'police' &&
    agencyOf(policy, call.triaged.agency).discipline === 'community';
  return {
    units: trips.map((trip) => ({
      ...trip,
      dispatched: iso(trip.dispatched),
      onScene: iso(trip.onScene),
      cleared: iso(trip.cleared),
    })),
    closed: iso(Math.max(...trips.map(({ cleared }) => cleared))),
    disposition: random.pick(ENDINGS),
    diversion: diverted ? (random.roll() < 0.04 ? 'came-back' : 'diverted') : undefined,
    ...holding(policy, call, ((first?.dispatched ?? 0) - call.received) / 1000, random),
  };
}

/** How the call ends, if it does without a unit. */
function withoutUnits({ received, triaged }: MadeUpCall, { roll, around }: SeededRandom): Ending | undefined {
  const closed = (median: number) => iso(received + (120 + around(median)) * 1000);
  if (triaged.advised) return { disposition: triaged.advised.disposition, closed: closed(10) };
  if (triaged.source === '311')
    return roll() < 0.7
      ? undefined
      : { disposition: 'no-report', closed: closed((roll() < 0.7 ? 3 : 30) * 86_400) };
  if (triaged.referral && roll() > 0.05) {
    return { referral: { channel: triaged.referral.channel }, disposition: 'report', closed: closed(1800) };
  }
  return triaged.source !== 'field' && roll() < 0.025
    ? { disposition: 'duplicate', closed: closed(60) }
    : undefined;
}

/** A made-up month as it stood at `now`. The same policy and month always give the same calls. */
export function syntheticMonth(policy: Policy, month: string, now: number): ImportedCall[] {
  const random = seededRandom(`${policy.name} ${month} endings`);
  const calls = madeUpCalls(policy, month);
  const endings = new Map(calls.map((call) => [call, withoutUnits(call, random)]));
  const trips = madeUpTrips(
    policy,
    month,
    calls.filter((call) => !endings.get(call)),
  );
  return calls.flatMap((call) => {
    const { id, received, triaged } = call;
    const sent = trips.get(call);
    const returned = triaged.referral && { referral: { channel: triaged.referral.channel, returned: true } };
    const ending = sent ? { ...dispatched(policy, call, sent, random), ...returned } : endings.get(call);
    const entry = {
      id,
      agency: triaged.agency,
      source: triaged.source,
      received: iso(received),
      entered: ['911', 'non-emergency'].includes(triaged.source)
        ? iso(Math.min(received + random.around(48) * 1000, sent?.[0]?.dispatched ?? Infinity))
        : undefined,
      type: triaged.type,
      priority: triaged.priority,
      enteredAs: { type: triaged.enteredType },
      facts: triaged.facts,
      beat: triaged.location.beat,
      address: `${100 + Math.floor(random.roll() * 4000)} ${STREETS[Math.floor(random.roll() * STREETS.length)]}`,
    };
    if (ending?.closed && Date.parse(ending.closed) <= now) return { ...entry, ...ending };
    // Calls in hand are the live demo's to make; only 311 jobs are left open.
    return triaged.source === '311' && received <= now ? entry : [];
  });
}

interface Loading {
  api: Api;
  policy: Policy;
  now: number;
  signal?: AbortSignal;
}

/** Gives a tenant synthetic history: this month so far and last month, with the months they are compared with. */
export async function loadHistory({ api, policy, now, signal }: Loading): Promise<{ added: number }> {
  const months = [0, -1, -2, -13, -12].map((back) => addMonths(localMonth(policy.timeZone, now), back));
  // The last day of the month loaded last has calls only if everything was loaded.
  const last = await api.GET('/v1/reports/monthly/{month}', { month: months.at(-1) ?? '' });
  if (last.byDay.at(-1)?.calls) return { added: 0 };
  const dispositions = { duplicate: 'duplicate', cancelled: 'cancelled' };
  let added = 0;
  for (const month of months) {
    const all = syntheticMonth(policy, month, now);
    // Cut from the end, so that the last batch holds the whole of the last day.
    for (
      let end = all.length % CALLS_PER_BATCH || CALLS_PER_BATCH;
      end <= all.length;
      end += CALLS_PER_BATCH
    ) {
      if (signal?.aborted) return { added };
      const calls = all.slice(Math.max(0, end - CALLS_PER_BATCH), end);
      const body = { synthetic: true, dispositions, calls };
      added += (await api.POST('/v1/imports', { body })).added;
    }
  }
  return { added };
}
