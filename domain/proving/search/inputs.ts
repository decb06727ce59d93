import { distinctTypes } from '../../policy/check/call-shapes.ts';
import { everyCondition } from '../../policy/check/condition-references.ts';
import { fitsCircumstances, passes } from '../../policy/conditions.ts';
import type { CallType, Fact, Policy } from '../../policy/policy.ts';
import type { Condition, FactTest } from '../../policy/schema/condition.ts';
import type { Source } from '../../policy/schema/values.ts';
import { SOURCES } from '../../policy/schema/values.ts';
import type { FactValue, Whereabouts } from '../../policy/subject.ts';
import { answerTo } from '../../policy/triage/call.ts';

/** All that can be entered, with one value standing for each group that no rule tells apart. */
export interface Inputs {
  types: CallType[];
  sources: Source[];
  places: Whereabouts[];
  /** For each fact that a rule reads. The first answer is "unanswered". */
  facts: { id: string; answers: (FactValue | undefined)[] }[];
}

export function distinctBy<T>(items: readonly T[], key: (item: T) => unknown): T[] {
  const first = new Map<string, T>();
  for (const item of items) {
    const value = key(item);
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    if (!first.has(text)) first.set(text, item);
  }
  return [...first.values()];
}

function answersTo(fact: Fact, tests: FactTest[]): FactValue[] {
  if (fact.kind !== 'number') return fact.choices ?? [true, false];
  const bounds = tests
    .flatMap((test) => (typeof test === 'object' ? Object.values(test) : [test]))
    .map(Number);
  const sorted = [...new Set([0, ...bounds.filter(Number.isFinite)])].sort((a, b) => a - b);
  // Each bound, a number between it and the next, and one past the last.
  const numbers = sorted.flatMap((bound, at) => [
    bound,
    bound + Math.min(1, ((sorted[at + 1] ?? Infinity) - bound) / 2),
  ]);
  const possible = numbers.filter((value) => answerTo(fact, value) !== undefined);
  return distinctBy(possible, (value) => tests.map((test) => passes(test, value)));
}

function placesIn(policy: Policy, conditions: Condition[]): Whereabouts[] {
  const beats = [
    undefined,
    ...policy.areas.flatMap((area) => [area.id, ...area.beats, ...area.sectors.flatMap((it) => it.beats)]),
    ...conditions.flatMap(({ beat = [] }) => beat),
  ];
  const jurisdictions = [undefined, ...policy.jurisdictions.map(({ id }) => id)];
  const all = jurisdictions.flatMap((jurisdiction) =>
    beats.map((beat) => ({
      address: '1 Main St',
      ...(beat && { beat }),
      ...(jurisdiction && { jurisdiction }),
    })),
  );
  const tests = conditions.flatMap(({ beat, area, jurisdiction }) =>
    (beat ?? area ?? jurisdiction) ? { beat, area, jurisdiction } : [],
  );
  const anyCall = { agency: '', type: '', priority: '', source: '911', facts: {} } as const;
  return distinctBy(all, (location) =>
    tests.map((test) => fitsCircumstances(policy, test, { ...anyCall, location })),
  );
}

export function inputsOf(policy: Policy): Inputs {
  const conditions = everyCondition(policy);
  const special = [...policy.links.map(({ open }) => open), policy.unitWatch.emergency?.type];
  return {
    types: distinctTypes(policy, ({ code, priority, responders, provisional }) => [
      ...[priority, responders, provisional],
      special.includes(code) && code,
    ]),
    sources: distinctBy(SOURCES, (source) => conditions.map((it) => it.source?.includes(source))),
    places: placesIn(policy, conditions),
    facts: policy.facts.flatMap((fact) => {
      const tests = conditions.map(({ facts }) => facts?.[fact.id]).filter((test) => test !== undefined);
      const isRead = tests.length > 0 || conditions.some(({ anyFact }) => anyFact?.includes(fact.id));
      return isRead ? { id: fact.id, answers: [undefined, ...answersTo(fact, tests)] } : [];
    }),
  };
}
