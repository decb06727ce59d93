import { monthSpan } from '../../ledger/calendar/local-time.ts';
import type { Policy } from '../../policy/policy.ts';
import { type CallRow, inTextOrder } from '../statistics/call-row.ts';
import { nameIn, splitAgencyPriority } from '../statistics/names.ts';
import { fitTurnarounds, judge } from './calibration.ts';
import { demandOf } from './demand.ts';
import { durationsOf } from './durations.ts';
import { figuresOf, outcomesOf } from './outcomes.ts';
import type { Answer, Question } from './question.ts';
import { listChanges, retriage } from './retriage.ts';
import { actualWaits, simulator } from './simulation.ts';
import { changeStaffing, HOUR, hoursOfDay, inferStaffing, type Staffing } from './staffing.ts';
import { ASSUMPTIONS, summaryOf } from './wording.ts';

export interface WhatIfInput {
  policy: Policy;
  /** The same object as `policy` where only the roster changes. */
  changed: Policy;
  rows: readonly CallRow[];
  question: Pick<Question, 'month' | 'roster' | 'seed'>;
}

/** A large month varies less from run to run, and must be answered within the API's half minute. */
const runsFor = (calls: number) => Math.max(2, Math.min(10, Math.floor(150_000 / calls)));

const MAX_KINDS = 200;

function rosterOf(policy: Policy, before: Staffing, after: Staffing): Answer['roster'] {
  const mean = (onDuty: number[] = [0]) =>
    Math.round((onDuty.reduce((sum, units) => sum + units, 0) / onDuty.length) * 100) / 100;
  return [...after.keys()]
    .sort()
    .slice(0, MAX_KINDS)
    .map((pool) => {
      const [agency, kind] = splitAgencyPriority(pool);
      const kinds = policy.agencies.find(({ id }) => id === agency)?.unitKinds ?? [];
      return {
        agency,
        kind,
        name: `${agency.toUpperCase()} ${nameIn(kinds)(kind)}`,
        unchanged: mean(before.get(pool)),
        changed: mean(after.get(pool)),
      };
    });
}

/** Runs a month twice, as it was and with the change, by the rules that run live. */
export function whatIf({
  policy,
  changed,
  question: { month, roster, seed },
  ...input
}: WhatIfInput): Answer {
  const rows = input.rows.toSorted((a, b) => a.received - b.received || inTextOrder(a.id, b.id));
  const start = Math.min(monthSpan(policy.timeZone, month).from, rows[0]?.received ?? Infinity);
  // Only as far as there are calls, so that the rest of a month that is not over does not read as unstaffed.
  const hours = Math.max(24, Math.floor(((rows.at(-1)?.received ?? start) - start) / 1000 / HOUR) + 1);
  const clock = hoursOfDay(policy.timeZone, start, hours);

  const { decided, differences } = retriage(policy, changed, rows);
  const { before, after } = demandOf(policy, changed, rows, differences, start);
  const staffing = inferStaffing(
    before.flatMap(({ periods }) => periods),
    clock,
  );
  const restaffed = changeStaffing(changed, staffing, roster, clock);
  const durations = durationsOf(before, staffing);
  const asItWas = simulator({ calls: before, durations, staffing, hours });
  const withChange = simulator({ calls: after, durations, staffing: restaffed, hours });

  const actual = actualWaits(before);
  const seeds = Array.from({ length: runsFor(rows.length) }, (_, run) => seed * 16 + run);
  const turnarounds = fitTurnarounds(actual, (tried) => asItWas(seed * 16, tried));
  const each = (run: typeof asItWas) => seeds.map((own) => figuresOf(run(own, turnarounds)));
  const outcomes = outcomesOf(changed, figuresOf(actual), each(asItWas), each(withChange));

  const answer = {
    month,
    seed,
    runs: seeds.length,
    calls: rows.length,
    synthetic: rows.filter(({ origin }) => origin === 'synthetic').length,
    triage: { decided, undecidable: rows.length - decided, ...listChanges(policy, differences) },
    roster: rosterOf(changed, staffing, restaffed),
    outcomes,
    calibration: outcomes
      .filter((it) => it.priority === undefined && it.actual.calls > 0)
      .map(({ agency, name, actual, unchanged }) => ({
        agency,
        name,
        turnaroundSeconds: turnarounds.get(agency) ?? 0,
        ...judge(actual, unchanged),
      })),
    assumptions: ASSUMPTIONS,
  };
  return { summary: summaryOf(answer, changed !== policy), ...answer };
}
