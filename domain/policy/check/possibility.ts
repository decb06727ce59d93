import { fitsCall, passes, termOf } from '../conditions.ts';
import type { Policy } from '../policy.ts';
import type { Condition, FactTest, Range } from '../schema/condition.ts';
import type { Subject } from '../subject.ts';

/** A kind of call, with nothing known of its facts or its place. */
export type CallShape = Pick<Subject, 'agency' | 'type' | 'priority' | 'source'>;

export const NEVER = 0;
const MAYBE = 1;
export const ALWAYS = 2;

/** What is taken as true of a call's facts and place. */
export type Assumed = Map<string, FactTest>;

/** The tests of a condition that a call's shape does not settle. */
function openTests(when: Condition): [string, FactTest][] {
  const lists = (
    ['enteredPriority', 'beat', 'area', 'jurisdiction', 'transferred', 'pursuit'] as const
  ).flatMap((key): [string, FactTest][] => (when[key] === undefined ? [] : [[`.${key}`, when[key]]]));
  return [...lists, ...Object.entries(when.facts ?? {})];
}

/** What must be so of any call for which the condition holds. */
export function assumptions(policy: Policy, when: Condition = {}): Assumed {
  const required = [...(when.all ?? []), ...(when.is ?? []).flatMap((id) => termOf(policy, id) ?? [])];
  const onlyFact =
    when.anyFact?.length === 1 ? when.anyFact.map((name): [string, FactTest] => [name, true]) : [];
  return new Map([
    ...required.flatMap((part) => [...assumptions(policy, part)]),
    ...openTests(when),
    ...onlyFact,
  ]);
}

const isRange = (test: FactTest): test is Range => typeof test === 'object' && !Array.isArray(test);

/** Enough numbers to tell two ranges apart: each bound, and one either side of it. */
function samples(...ranges: FactTest[]): number[] {
  const bounds = ranges.flatMap((it) =>
    isRange(it) ? Object.values(it) : typeof it === 'number' ? [it] : [],
  );
  return bounds.flatMap((bound) => [bound - 1e-6, bound, bound + 1e-6]).filter((value) => value >= 0);
}

function chanceOf(test: FactTest, assumed: FactTest | undefined): number {
  if (assumed === undefined) return MAYBE;
  const values = isRange(assumed)
    ? samples(assumed, test).filter((it) => passes(assumed, it))
    : [assumed].flat();
  const passing = values.filter((value) => passes(test, value)).length;
  return passing === 0 ? NEVER : passing === values.length ? ALWAYS : MAYBE;
}

/** Whether a condition holds never, sometimes or always for calls of one shape. */
export function possibility(
  policy: Policy,
  when: Condition | undefined,
  call: CallShape,
  assumed: Assumed,
): number {
  if (!when) return ALWAYS;
  if (!fitsCall(policy, when, call)) return NEVER;
  const of = (part: Condition | undefined) => possibility(policy, part, call, assumed);
  return Math.min(
    ALWAYS,
    ...openTests(when).map(([name, test]) => chanceOf(test, assumed.get(name))),
    when.anyFact ? Math.max(...when.anyFact.map((name) => chanceOf(true, assumed.get(name)))) : ALWAYS,
    ...(when.is ?? []).map((id) => of(termOf(policy, id))),
    ...(when.all ?? []).map(of),
    when.any ? Math.max(...when.any.map(of)) : ALWAYS,
    when.not ? ALWAYS - of(when.not) : ALWAYS,
  );
}
