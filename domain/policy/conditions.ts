import { findCallType } from './call-types.ts';
import { describeCondition } from './describe-condition.ts';
import { disciplineOf } from './organisation.ts';
import type { Policy } from './policy.ts';
import { fold, jurisdictionId, oncePerPolicy, placeOfBeat } from './policy-index.ts';
import type { Condition, FactTest, Rule } from './schema/condition.ts';
import { NO_PRIORITY } from './schema/values.ts';
import type { Decision, FactValue, Subject } from './subject.ts';

/** Holds, does not hold, or waits on the answers to these facts. */
export type Verdict = boolean | string[];

const index = oncePerPolicy((policy) => ({
  terms: new Map(policy.terms.map((term) => [term.id, term.when])),
  inferred: new Set(policy.inferences.map(({ fact }) => fact)),
}));

export function termOf(policy: Policy, id: string): Condition | undefined {
  return index(policy).terms.get(id);
}

export function coversCode(pattern: string, code: string): boolean {
  return pattern.at(-1) === '*' ? code.startsWith(pattern.slice(0, -1)) : pattern === code;
}

export function passes(test: FactTest, value: FactValue): boolean {
  if (Array.isArray(test)) return test.includes(String(value));
  if (typeof test !== 'object') return test === value;
  if (typeof value !== 'number') return false;
  const { atLeast = -Infinity, atMost = Infinity, over = -Infinity, under = Infinity } = test;
  return value >= atLeast && value <= atMost && value > over && value < under;
}

/** The parts of a condition that the call's code and routing settle. */
export const fitsCall = (
  policy: Policy,
  when: Condition,
  call: Pick<Subject, 'agency' | 'type' | 'priority' | 'source'>,
) => fitsHandling(policy, when, call) && fitsType(policy, when, call.type);

function fitsHandling(
  policy: Policy,
  when: Condition,
  call: Pick<Subject, 'agency' | 'priority' | 'source'>,
): boolean {
  if (when.agency && !when.agency.includes(call.agency)) return false;
  if (when.discipline && !when.discipline.some((it) => it === disciplineOf(policy, call.agency)))
    return false;
  if (when.priority && !when.priority.includes(call.priority)) return false;
  return !when.source || when.source.includes(call.source);
}

function fitsType(policy: Policy, when: Condition, type: string): boolean {
  if (when.type && !when.type.some((pattern) => coversCode(pattern, type))) return false;
  return !when.tag || when.tag.some((tag) => findCallType(policy, type)?.tags.includes(tag));
}

export function fitsCircumstances(policy: Policy, when: Condition, subject: Subject): boolean {
  const { beat, jurisdiction } = subject.location;
  if (when.enteredPriority && !when.enteredPriority.includes(subject.enteredPriority ?? NO_PRIORITY))
    return false;
  if (when.transferred !== undefined && when.transferred !== Boolean(subject.transferred)) return false;
  if (when.pursuit !== undefined && when.pursuit !== Boolean(subject.inPursuit)) return false;
  if (when.beat && !when.beat.some((it) => fold(it) === fold(beat ?? ''))) return false;
  if (when.area && !when.area.includes(placeOfBeat(policy, beat)?.area.id ?? '')) return false;
  return !when.jurisdiction || when.jurisdiction.includes(jurisdictionId(policy, jurisdiction) ?? '');
}

function both(a: Verdict, b: Verdict): Verdict {
  if (a === false || b === false) return false;
  if (a === true) return b;
  return b === true ? a : [...a, ...b];
}

function either(a: Verdict, b: Verdict): Verdict {
  if (a === true || b === true) return true;
  if (a === false) return b;
  return b === false ? a : [...a, ...b];
}

type Answers = (fact: string) => FactValue | undefined;

function judgeFact(name: string, test: FactTest, answer: Answers): Verdict {
  const value = answer(name);
  if (test === 'unanswered') return value === undefined;
  return value === undefined ? [name] : passes(test, value);
}

function judge(policy: Policy, when: Condition, subject: Subject, answer: Answers): Verdict {
  if (!fitsCall(policy, when, subject) || !fitsCircumstances(policy, when, subject)) return false;
  const inner = (part: Condition | undefined) => (part ? judge(policy, part, subject, answer) : false);
  let verdict: Verdict = true;
  for (const [name, test] of Object.entries(when.facts ?? {}))
    verdict = both(verdict, judgeFact(name, test, answer));
  if (when.anyFact)
    verdict = both(verdict, when.anyFact.map((name) => judgeFact(name, true, answer)).reduce(either));
  for (const term of when.is ?? []) verdict = verdict && both(verdict, inner(termOf(policy, term)));
  for (const part of when.all ?? []) verdict = verdict && both(verdict, inner(part));
  if (when.any) verdict = verdict && both(verdict, when.any.map(inner).reduce(either));
  return verdict && (when.not && inner(when.not) === true ? false : verdict);
}

const given = ({ facts }: Subject, name: string) => (Object.hasOwn(facts, name) ? facts[name] : undefined);

/** Inferences read only the answers as given, so they cannot chase each other. */
export function inferencesFor(policy: Policy, subject: Subject): Policy['inferences'] {
  return policy.inferences.filter(
    ({ when }) => judge(policy, when ?? {}, subject, (name) => given(subject, name)) === true,
  );
}

/** The answer that rules see: what the policy infers, and otherwise what was said. */
export function factOf(policy: Policy, subject: Subject, name: string): FactValue | undefined {
  const inferred = index(policy).inferred.has(name)
    ? inferencesFor(policy, subject).find(({ fact }) => fact === name)
    : undefined;
  return inferred ? inferred.value : given(subject, name);
}

export function verdictOn(policy: Policy, when: Condition | undefined, subject: Subject): Verdict {
  if (!when || matches(policy, when, subject)) return true;
  return judge(policy, when, subject, (name) => factOf(policy, subject, name));
}

type Onlooker = (when: Condition, subject: Subject, holds: boolean) => void;

const onlookers = new WeakMap<Policy, Onlooker>();

/** A copy of a policy that reports each condition that it is asked about. The search for a broken guarantee steers by it. */
export function observed(policy: Policy, onlooker: Onlooker): Policy {
  const copy = { ...policy };
  onlookers.set(copy, onlooker);
  return copy;
}

const factsRead = oncePerPolicy(() => new Map<Condition, string[]>());

/** The names of the facts that a condition reads, through its terms. */
export function factsReadBy(policy: Policy, when: Condition | undefined): string[] {
  if (!when) return [];
  const known = factsRead(policy).get(when);
  if (known) return known;
  const parts = [
    when.not,
    ...(when.any ?? []),
    ...(when.all ?? []),
    ...(when.is ?? []).map((id) => termOf(policy, id)),
  ];
  const inner = parts.flatMap((part) => factsReadBy(policy, part));
  const names = [...new Set([...Object.keys(when.facts ?? {}), ...(when.anyFact ?? []), ...inner])];
  factsRead(policy).set(when, names);
  return names;
}

type Test = (subject: Subject) => boolean;

const compiled = oncePerPolicy(() => new Map<Condition, Test>());

const CIRCUMSTANCES = ['enteredPriority', 'transferred', 'pursuit', 'beat', 'area', 'jurisdiction'] as const;

export const readsCircumstances = (when: Condition) => CIRCUMSTANCES.some((key) => when[key] !== undefined);

function ofType(policy: Policy, when: Condition): Test {
  const known = new Map<string, boolean>();
  return ({ type }) => known.get(type) ?? Boolean(known.set(type, fitsType(policy, when, type)).get(type));
}

/** Says what `judge` does of whether a condition holds, without working out what is unanswered. Every command asks it often. */
function compile(policy: Policy, when: Condition): Test {
  const inner = (part: Condition | undefined): Test => (part ? compile(policy, part) : () => false);
  const some =
    (tests: Test[]): Test =>
    (subject) =>
      tests.some((test) => test(subject));
  const answered = (name: string, test: FactTest): Test => {
    const isInferred = index(policy).inferred.has(name);
    return (subject) => {
      const value = isInferred ? factOf(policy, subject, name) : given(subject, name);
      return test === 'unanswered' ? value === undefined : value !== undefined && passes(test, value);
    };
  };
  const unless = when.not && inner(when.not);
  const parts: (Test | false | undefined)[] = [
    (when.type ?? when.tag) && ofType(policy, when),
    (when.agency ?? when.discipline ?? when.priority ?? when.source) &&
      ((subject) => fitsHandling(policy, when, subject)),
    readsCircumstances(when) && ((subject) => fitsCircumstances(policy, when, subject)),
    ...Object.entries(when.facts ?? {}).map(([name, test]) => answered(name, test)),
    when.anyFact && some(when.anyFact.map((name) => answered(name, true))),
    ...(when.is ?? []).map((id) => inner(termOf(policy, id))),
    ...(when.all ?? []).map(inner),
    when.any && some(when.any.map(inner)),
    unless && ((subject) => !unless(subject)),
  ];
  const tests = parts.filter((part) => typeof part === 'function');
  return tests.length === 1 && tests[0] ? tests[0] : (subject) => tests.every((test) => test(subject));
}

/** True only when the condition is known to hold. No condition always holds. */
export function matches(policy: Policy, when: Condition | undefined, subject: Subject): boolean {
  if (!when) return true;
  const tests = compiled(policy);
  const test = tests.get(when) ?? tests.set(when, compile(policy, when)).get(when);
  const holds = test?.(subject) ?? false;
  onlookers.get(policy)?.(when, subject, holds);
  return holds;
}

export function firstRule<R extends Rule>(policy: Policy, rules: R[], subject: Subject): R | undefined {
  return rules.find(({ when }) => matches(policy, when, subject));
}

export function everyRule<R extends Rule>(policy: Policy, rules: R[], subject: Subject): R[] {
  return rules.filter(({ when }) => matches(policy, when, subject));
}

/** A rule as it appears in a log, a task or a refusal. */
export function decisionOf(rule: Rule): Decision {
  const says =
    rule.says ?? `Rule ${rule.id} applies${rule.when ? ` when ${describeCondition(rule.when)}` : ''}.`;
  return { rule: rule.id, reason: rule.source ? `${says} (${rule.source})` : says };
}
