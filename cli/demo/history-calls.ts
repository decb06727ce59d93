import { addDays, instantOf, weekdayOf } from '../../domain/ledger/calendar/local-time.ts';
import { findCallType } from '../../domain/policy/call-types.ts';
import type { CallType, Policy } from '../../domain/policy/policy.ts';
import { NO_PRIORITY, type Source } from '../../domain/policy/schema/values.ts';
import type { Facts } from '../../domain/policy/subject.ts';
import { type Triage, triage } from '../../domain/policy/triage/triage.ts';
import { digest } from '../../domain/reports/statistics/digest.ts';
import { daysOf } from '../../domain/reports/statistics/month.ts';
import { randomAt } from '../../domain/reports/what-if/random.ts';

const CALLS_A_DAY = 100;

/** From midnight: the lull before dawn and the evening peak that most centres see. */
const HOURLY = [8, 6, 5, 4, 3, 3, 4, 7, 9, 10, 11, 11, 12, 12, 12, 13, 14, 15, 15, 14, 13, 12, 11, 10];
const WEEKLY = [0.98, 0.94, 0.95, 1, 1.12, 1.1, 0.9];
const BY_DISCIPLINE = { police: 70, fire: 20, community: 3 };

const NO_DANGER = { weapon: false, violent: false, injuries: false, attempt: false };
const ANSWERS: [Facts, number][] = [
  [{}, 25],
  [NO_DANGER, 25],
  [{ ...NO_DANGER, inProgress: false, minutesAgo: 240, callerWantsOfficer: false, suspectKnown: false }, 27],
  [{ inProgress: true, weapon: false }, 19],
  [{ inProgress: true, weapon: true }, 4],
];

/** Random draws that are always the same for the same name. */
export function seededRandom(name: string) {
  const seed = digest(name) % 2 ** 31;
  let draws = 0;
  const roll = () => randomAt(seed, draws++);
  return {
    roll,
    /** Log-normal, as most waits are: usually near the median, and now and then several times it. */
    around: (median: number, spread = 0.5) =>
      Math.round(
        median * Math.exp(spread * Math.sqrt(-2 * Math.log(1 - roll())) * Math.cos(2 * Math.PI * roll())),
      ),
    pick<T>(choices: readonly (readonly [T, number])[]): T | undefined {
      let left = roll() * choices.reduce((sum, [, weight]) => sum + weight, 0);
      for (const [choice, weight] of choices) {
        left -= weight;
        if (left < 0) return choice;
      }
      return undefined;
    },
  };
}
export type SeededRandom = ReturnType<typeof seededRandom>;

const evenly = <T>(items: readonly T[]) =>
  items.map((item) => [item, 1 + (digest(String(item)) % 3)] as const);

/** Grave calls are rare; those that the policy routes or refers are the everyday ones. */
function typeWeights(policy: Policy): [CallType, number][] {
  const everyday = new Set([
    ...policy.routing.flatMap(({ becomes }) => Object.keys(becomes ?? {})),
    ...policy.referrals.flatMap(({ when }) => when?.type ?? []),
  ]);
  const ofSeries = policy.codeSeries.flatMap(({ protocols, letters }) =>
    Object.keys(letters).flatMap(
      (letter, at) =>
        findCallType(policy, `${Math.min(protocols.to, protocols.from + 8 + 4 * at)}${letter}1`) ?? [],
    ),
  );
  const known = [...policy.callTypes, ...ofSeries];
  return policy.agencies.flatMap(({ id, discipline, priorities }, place) => {
    const types = known.filter((it) => it.agency === id && it.priority !== NO_PRIORITY && !it.onlyFrom);
    const weightOf = ({ code, priority }: CallType) =>
      (priority === priorities[0] && discipline === 'police' ? 0.1 : 1) *
      (everyday.has(code) ? 7 : 1) *
      (1 + (digest(code) % 4));
    const total = types.reduce((sum, type) => sum + weightOf(type), 0);
    const first = policy.agencies.findIndex((it) => it.discipline === discipline) === place;
    const share = BY_DISCIPLINE[discipline] * (first ? 1 : 0.2);
    return types.map((type): [CallType, number] => [type, (share * weightOf(type)) / total]);
  });
}

export interface MadeUpCall {
  id: string;
  received: number;
  triaged: Triage;
}

/** A month of calls, in order of receipt, each decided by the tenant's own policy. */
export function madeUpCalls(policy: Policy, month: string): MadeUpCall[] {
  const { roll, pick } = seededRandom(`${policy.name} ${month}`);
  const types = typeWeights(policy);
  const hours = HOURLY.map((weight, hour) => [hour, weight] as const);
  const beats = evenly(
    policy.areas.flatMap((area) => [...area.beats, ...area.sectors.flatMap((it) => it.beats)]),
  );
  const services = evenly(policy.tickets.services.map(({ type }) => type));
  const stops = types.filter(([{ name }]) => /\bstop\b|on-?site/i.test(name));
  const busyness = 0.92 + 0.14 * roll();

  function entry(): { type: string; source: Source; facts?: Facts } {
    const way = roll();
    const service = way < 0.07 ? pick(services) : undefined;
    if (service) return { type: service, source: '311' };
    const stop = way > 0.93 ? pick(stops) : undefined;
    if (stop) return { type: stop.code, source: 'field' };
    const asked = Object.entries(pick(ANSWERS) ?? {}).filter(([name]) =>
      policy.facts.some(({ id }) => id === name),
    );
    const facts = Object.fromEntries(asked);
    return {
      type: pick(types)?.code ?? '',
      source: facts.inProgress || roll() < 0.55 ? '911' : 'non-emergency',
      facts,
    };
  }

  return daysOf(month).flatMap((day) => {
    const midnight = instantOf(policy.timeZone, day);
    const length = instantOf(policy.timeZone, addDays(day, 1)) - midnight;
    const count = CALLS_A_DAY * busyness * (WEEKLY[weekdayOf(day) - 1] ?? 1) * (0.88 + 0.24 * roll());
    return Array.from(
      { length: count },
      () => midnight + Math.floor((((pick(hours) ?? 0) + roll()) / 24) * (length / 1000)) * 1000,
    )
      .sort((a, b) => a - b)
      .map((received, at) => ({
        id: `SYN-${day.replaceAll('-', '')}-${String(at + 1).padStart(3, '0')}`,
        received,
        triaged: triage(policy, { ...entry(), location: { beat: pick(beats) } }, received),
      }));
  });
}
