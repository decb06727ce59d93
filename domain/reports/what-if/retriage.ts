import { Refusal } from '../../ledger/refusal.ts';
import { cut } from '../../ledger/text.ts';
import { findCallType } from '../../policy/call-types.ts';
import { firstRule } from '../../policy/conditions.ts';
import type { Policy } from '../../policy/policy.ts';
import { type Triage, triage, triageLinked } from '../../policy/triage/triage.ts';
import { type CallRow, groupBy, inTextOrder, UNKNOWN } from '../statistics/call-row.ts';
import { typeName } from '../statistics/names.ts';
import { beatThatMatters } from './alike.ts';
import type { Answer, Routing } from './question.ts';

const MAX_CHANGES = 300;
const MAX_NUMBERS = 5000;

/** How the two policies decide a call, where they differ. */
export interface Difference {
  before: Triage;
  after: Triage;
}

function decide(policy: Policy, row: CallRow): Triage | undefined {
  const { type = row.type, priority, facts = {}, jurisdiction, linked } = row.entry;
  const call = {
    type,
    priority,
    // A question that this policy does not ask was, for it, never answered.
    facts: Object.fromEntries(
      Object.entries(facts).filter(([name]) => policy.facts.some(({ id }) => id === name)),
    ),
    location: { beat: row.beat, jurisdiction },
  };
  try {
    if (linked) return triageLinked(policy, { ...call, agency: row.agency });
    return triage(policy, { ...call, source: row.source === UNKNOWN ? undefined : row.source }, row.received);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Most calls of a month are entered just like some other. Only a referral depends on the time as well. */
function decider(policy: Policy): (row: CallRow) => Triage | undefined {
  const decided = new Map<string, Triage | undefined>();
  return (row) => {
    const entry = JSON.stringify([
      row.agency,
      row.type,
      row.source,
      beatThatMatters(policy, row.beat),
      row.entry,
    ]);
    if (decided.has(entry)) return decided.get(entry);
    const triaged = decide(policy, row);
    if (!triaged || !firstRule(policy, policy.referrals, triaged)) decided.set(entry, triaged);
    return triaged;
  };
}

export function routingOf({ agency, priority, advised, referral }: Triage): Routing {
  return { agency, priority, sentTo: advised ? 'advised' : referral?.channel };
}

const differ = (a: Triage, b: Triage) =>
  (['agency', 'priority', 'type', 'unitsRequired'] as const).some((field) => a[field] !== b[field]) ||
  routingOf(a).sentTo !== routingOf(b).sentTo;

/** Decides every call under both policies from the same entry, so that only the policy can make a difference. */
export function retriage(policy: Policy, changed: Policy, rows: readonly CallRow[]) {
  const differences = new Map<CallRow, Difference>();
  const known = new Map<string, boolean>();

  const [asItWas, withChange] = [decider(policy), decider(changed)];
  let decided = 0;
  for (const row of rows) {
    const type = row.entry.type ?? row.type;
    if (!known.has(type))
      known.set(
        type,
        [policy, changed].every((it) => findCallType(it, type)),
      );
    if (!known.get(type)) continue;
    if (changed !== policy) {
      const [before, after] = [asItWas(row), withChange(row)];
      if (!before || !after) continue;
      if (differ(before, after)) differences.set(row, { before, after });
    }
    decided += 1;
  }
  return { decided, differences };
}

/** A rule that decided the call under one policy and not under the other. */
function ruleBehind({ before, after }: Difference): string | undefined {
  const onlyIn = (one: Triage, other: Triage) =>
    one.decisions.find(
      ({ rule, reason }) => !other.decisions.some((it) => it.rule === rule && it.reason === reason),
    );
  return (onlyIn(after, before) ?? onlyIn(before, after))?.rule;
}

export function listChanges(policy: Policy, differences: Map<CallRow, Difference>) {
  const moved = [...differences]
    .map(([row, difference]) => ({
      row,
      change: {
        type: difference.before.enteredType,
        from: routingOf(difference.before),
        to: routingOf(difference.after),
        rule: ruleBehind(difference),
      },
    }))
    .filter(({ change }) => JSON.stringify(change.from) !== JSON.stringify(change.to));
  const groups = [...groupBy(moved, ({ change }) => JSON.stringify(change))]
    .sort(([a, these], [b, those]) => those.length - these.length || inTextOrder(a, b))
    .slice(0, MAX_CHANGES);
  const listed = Math.min(1, MAX_NUMBERS / moved.length);
  const changes: Answer['triage']['changes'] = groups.flatMap(([, calls]) =>
    calls.slice(0, 1).map(({ change }) => ({
      ...change,
      name: typeName(policy, change.type),
      calls: calls.length,
      numbers: calls.slice(0, Math.floor(calls.length * listed)).map(({ row }) => cut(row.number, 40)),
    })),
  );
  return { changed: moved.length, changes };
}
