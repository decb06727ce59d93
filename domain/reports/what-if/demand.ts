import { usualKinds } from '../../dispatch/recommendation/roster.ts';
import { everyRule } from '../../policy/conditions.ts';
import type { Policy } from '../../policy/policy.ts';
import type { Subject } from '../../policy/subject.ts';
import { holdingPlan } from '../../policy/triage/holding.ts';
import { queueRank, unitsRequired } from '../../policy/triage/standing.ts';
import { type CallRow, subjectOf } from '../statistics/call-row.ts';
import { countedLength } from '../statistics/intervals.ts';
import { beatThatMatters } from './alike.ts';
import type { EligiblePool } from './queue.ts';
import { type Difference, routingOf } from './retriage.ts';
import { type BusyPeriod, poolOf } from './staffing.ts';

/** For history that does not say when units cleared. */
export const USUAL_BUSY_SECONDS = 1800;

/** A unit left on a call for longer than this was forgotten there, not busy. */
const LONGEST_BUSY_SECONDS = 12 * 3600;

/** A call that needs units, as one policy sees it. */
export interface Demand {
  /** Its place in the month, which fixes its random draws in every run. */
  place: number;
  agency: string;
  type: string;
  priority: string;
  received: number;
  units: number;
  eligible: readonly EligiblePool[];
  /** Seconds of holding after which a supervisor is told. */
  limit: number | undefined;
  /** Whether its wait is one that the report counts. */
  counts: boolean;
  selfInitiated: boolean;
  actualWait: number | undefined;
  /** The units that it really had. */
  periods: BusyPeriod[];
}

const hasAgency = (policy: Policy, agency: string) => policy.agencies.some(({ id }) => id === agency);

function rulingOn(policy: Policy, subject: Subject) {
  const kinds = new Map(usualKinds(policy, subject).map((kind) => [kind, 0]));
  for (const { also } of everyRule(policy, policy.response, subject)) {
    for (const kind of also?.kinds ?? []) if (!kinds.has(kind)) kinds.set(kind, also?.after ?? 0);
  }
  return {
    eligible: [...kinds].map(([kind, after]) => ({
      pool: poolOf(subject.agency, kind),
      rank: queueRank(policy, subject, kind),
      after,
    })),
    rank: queueRank(policy, subject),
    limit: holdingPlan(policy, subject).notify?.after,
  };
}

type Ruling = ReturnType<typeof rulingOn>;

/** Asks the policy once for all the calls that look the same to it. */
function cachedRulings(policy: Policy): (subject: Subject) => Ruling {
  const rulings = new Map<string, Ruling>();
  return (subject) => {
    const { agency, type, priority, source, enteredPriority, facts, location } = subject;
    const where = [beatThatMatters(policy, location.beat), location.jurisdiction];
    const key = JSON.stringify([agency, type, priority, source, enteredPriority, facts, where]);
    const ruling = rulings.get(key) ?? rulingOn(policy, subject);
    rulings.set(key, ruling);
    return ruling;
  };
}

/** Dispatchers send kinds that the policy would not have recommended, and the month happened as they did it. */
function eligiblePoolsOf({ eligible, rank }: Ruling, periods: readonly BusyPeriod[]): EligiblePool[] {
  const others = periods.map(({ pool }) => pool).filter((pool) => !eligible.some((it) => it.pool === pool));
  return others.length === 0
    ? eligible
    : [...eligible, ...[...new Set(others)].map((pool) => ({ pool, rank, after: 0 }))];
}

function busyPeriodsOf(
  policy: Policy,
  row: CallRow,
  received: number,
  poolsOfUnits: Map<string, string>,
): BusyPeriod[] {
  if (row.dispatched === undefined) return [];
  const first = row.dispatched;
  const unitTimes: readonly Partial<CallRow['units'][number]>[] = row.units.length > 0 ? row.units : [{}];
  return unitTimes.map(({ callSign, kind, dispatched = first, cleared = row.closed }) => {
    const unit = `${row.agency}/${callSign}`;
    const pool = kind
      ? poolOf(row.agency, kind)
      : (poolsOfUnits.get(unit) ?? poolOf(row.agency, usualKinds(policy, subjectOf(row))[0] ?? ''));
    if (callSign) poolsOfUnits.set(unit, pool);
    const busy =
      cleared === undefined || cleared < dispatched ? USUAL_BUSY_SECONDS : (cleared - dispatched) / 1000;
    const from = received + Math.max(0, dispatched) / 1000;
    return { pool, callSign, from, to: from + Math.min(busy, LONGEST_BUSY_SECONDS) };
  });
}

/** The month's calls as they were, and as the changed policy would have had them. `start` is in epoch milliseconds. */
export function demandOf(
  policy: Policy,
  changed: Policy,
  rows: readonly CallRow[],
  differences: Map<CallRow, Difference>,
  start: number,
) {
  const poolsOfUnits = new Map<string, string>();
  const [asRuled, asChanged] = [cachedRulings(policy), cachedRulings(changed)];
  const before: Demand[] = [];
  const after: Demand[] = [];
  rows.forEach((row, place) => {
    if (!hasAgency(policy, row.agency)) return;
    const received = (row.received - start) / 1000;
    const periods = busyPeriodsOf(policy, row, received, poolsOfUnits);
    const wait = countedLength(row, 'toDispatch');
    const under = (
      rule: typeof asRuled,
      subject: Subject,
      units: number,
      ruling = rule(subject),
    ): Demand => ({
      place,
      agency: subject.agency,
      type: subject.type,
      priority: subject.priority,
      received,
      units: Math.max(1, units),
      eligible: eligiblePoolsOf(
        ruling,
        subject.agency === row.agency && subject.type === row.type ? periods : [],
      ),
      limit: ruling.limit,
      counts: !row.leftOut && (wait !== undefined || periods.length === 0),
      selfInitiated: row.source === 'field',
      actualWait: wait === undefined ? undefined : wait / 1000,
      periods,
    });

    const recorded = subjectOf(row);
    const stillWaiting =
      row.origin === 'live' && row.course.open && (!row.course.channel || row.course.returned);
    const units = periods.length || (stillWaiting ? unitsRequired(policy, recorded) : 0);
    const asItWas = units > 0 ? under(asRuled, recorded, units) : undefined;
    if (asItWas) before.push(asItWas);

    const difference = differences.get(row);
    if (!difference) {
      if (asItWas && hasAgency(changed, row.agency))
        after.push(changed === policy ? asItWas : under(asChanged, recorded, units));
      return;
    }
    const { before: was, after: now } = difference;
    const sentElsewhere =
      routingOf(now).sentTo !== undefined && routingOf(now).sentTo !== routingOf(was).sentTo;
    const broughtIn =
      routingOf(was).sentTo !== undefined && routingOf(now).sentTo === undefined && !row.leftOut;
    if (sentElsewhere || now.unitsRequired === 0 || !(asItWas || broughtIn)) return;
    after.push(
      under(
        asChanged,
        now,
        asItWas && now.agency === row.agency
          ? units + now.unitsRequired - was.unitsRequired
          : now.unitsRequired,
      ),
    );
  });
  return { before, after };
}
