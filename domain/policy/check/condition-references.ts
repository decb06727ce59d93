import { findCallType } from '../call-types.ts';
import { coversCode, termOf } from '../conditions.ts';
import type { Policy } from '../policy.ts';
import { fold, placeOfBeat } from '../policy-index.ts';
import { otherConditions, ruleLists } from '../rules.ts';
import type { Condition, FactTest } from '../schema/condition.ts';
import { answersAllowed, answerTo } from '../triage/call.ts';
import type { Names } from './names.ts';
import { type Fault, type Path, suggestFrom } from './problem.ts';

const MAX_CONDITION_PARTS = 500;

export function partsOf(when: Condition): [Path, Condition][] {
  return [
    ...(['any', 'all'] as const).flatMap((key) =>
      (when[key] ?? []).map((part, at): [Path, Condition] => [[key, at], part]),
    ),
    ...(when.not ? [[['not'], when.not] as [Path, Condition]] : []),
  ];
}

export function checkAnswer(names: Names, path: Path, name: string, test: FactTest): void {
  const fact = names.policy.facts.find(({ id }) => id === name);
  if (!fact || test === 'unanswered') return;
  const isRange = typeof test === 'object' && !Array.isArray(test);
  if (isRange ? fact.kind === 'number' : [test].flat().every((value) => answerTo(fact, value) === value))
    return;
  names.fault(path, `${name} is never ${JSON.stringify(test)}.`, `Its answer is ${answersAllowed(fact)}.`);
}

function checkTypes(names: Names, path: Path, patterns: string[]): void {
  const { policy } = names;
  for (const [at, pattern] of patterns.entries()) {
    if (!pattern.endsWith('*')) names.type([...path, at], pattern);
    else if (
      !policy.callTypes.some(({ code }) => coversCode(pattern, code)) &&
      !seriesCode(policy, pattern)
    ) {
      names.fault(
        [...path, at],
        `No call type's code starts with "${pattern.slice(0, -1)}".`,
        'Check it against callTypes.',
      );
    }
  }
}

/** A determinant code that a pattern such as `9E*` covers, if there is one. */
export function seriesCode(policy: Policy, pattern: string): string | undefined {
  const start = pattern.replace(/\*$/, '');
  const endings = [
    '',
    '1',
    ...policy.codeSeries.flatMap(({ letters }) => Object.keys(letters).map((it) => `${it}1`)),
  ];
  return endings.map((ending) => start + ending).find((code) => findCallType(policy, code)?.code === code);
}

export function checkCondition(names: Names, path: Path, when: Condition | undefined): void {
  if (!when) return;
  const { policy } = names;
  const at = (...parts: string[]) => [...path, ...parts];
  names.listed(at('agency'), when.agency, 'agencies');
  names.listed(at('area'), when.area, 'areas');
  names.listed(at('jurisdiction'), when.jurisdiction, 'jurisdictions');
  names.listed(at('is'), when.is, 'terms');
  names.listed(at('anyFact'), when.anyFact, 'facts');
  names.priority(at('priority'), when.priority, when.agency, true);
  names.priority(at('enteredPriority'), when.enteredPriority, undefined, true);
  checkTypes(names, at('type'), when.type ?? []);
  if (when.tag) {
    const tags = new Set([...policy.callTypes, ...policy.codeSeries].flatMap((type) => type.tags));
    names.among(at('tag'), when.tag, [...tags], 'a tag of any call type', 'the tags of a call type');
  }
  for (const beat of policy.areas.length > 0 ? (when.beat ?? []) : []) {
    if (placeOfBeat(policy, beat)) continue;
    const beats = policy.areas.flatMap((area) => [...area.beats, ...area.sectors.flatMap((it) => it.beats)]);
    names.fault(
      at('beat'),
      `"${beat}" is not a beat of any area.`,
      suggestFrom(fold(beat), beats, 'Add it under areas.'),
    );
  }
  for (const name of when.anyFact ?? []) checkAnswer(names, at('anyFact'), name, true);
  for (const [name, test] of Object.entries(when.facts ?? {})) {
    names.listed(at('facts', name), name, 'facts');
    checkAnswer(names, at('facts', name), name, test);
  }
  for (const [inner, part] of partsOf(when)) checkCondition(names, [...path, ...inner], part);
}

/** Whether a condition, with its terms written out, stays small enough to judge on every call. */
export function sizeFault(policy: Policy, path: Path, when: Condition | undefined): Fault[] {
  const waiting = when ? [when] : [];
  for (let parts = 0; waiting.length > 0 && parts < MAX_CONDITION_PARTS; parts += 1) {
    const part = waiting.pop() ?? {};
    waiting.push(
      ...partsOf(part).map(([, it]) => it),
      ...(part.is ?? []).flatMap((id) => termOf(policy, id) ?? []),
    );
  }
  if (waiting.length === 0) return [];
  const message = `This condition uses a term that refers to itself, or has more than ${MAX_CONDITION_PARTS} parts.`;
  return [{ path, message, suggestion: 'Follow its terms and break the circle, or split the rule.' }];
}

/** Every condition in a policy, and every part of one. */
export function everyCondition(policy: Policy): Condition[] {
  const whole = [
    ...[...ruleLists(policy).flatMap(({ rules }) => rules), ...policy.terms].map(({ when }) => when),
    ...otherConditions(policy).map(([, when]) => when),
  ];
  const withParts = (when: Condition): Condition[] => [
    when,
    ...partsOf(when).flatMap(([, part]) => withParts(part)),
  ];
  return whole.flatMap((when) => (when ? withParts(when) : []));
}
