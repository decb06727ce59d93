import { oneOf } from './nearest.ts';
import type { Condition, FactTest } from './schema/condition.ts';

const LISTS = {
  agency: 'the agency is',
  discipline: 'the discipline is',
  type: 'the type is',
  tag: 'the type is tagged',
  priority: 'the priority is',
  enteredPriority: 'the priority entered is',
  source: 'the source is',
  beat: 'the beat is',
  area: 'the area is',
  jurisdiction: 'the jurisdiction is',
} as const;

const BOUNDS = { atLeast: 'at least', atMost: 'at most', over: 'over', under: 'under' } as const;

function describeTest(test: FactTest): string {
  if (typeof test === 'boolean') return test ? 'yes' : 'no';
  if (Array.isArray(test)) return oneOf(test);
  if (typeof test !== 'object') return String(test);
  return (Object.keys(BOUNDS) as (keyof typeof BOUNDS)[])
    .flatMap((bound) => (test[bound] === undefined ? [] : `${BOUNDS[bound]} ${test[bound]}`))
    .join(' and ');
}

/** A condition in words, for a rule that has no sentence of its own. */
export function describeCondition(when: Condition): string {
  const parts = [
    ...(Object.keys(LISTS) as (keyof typeof LISTS)[]).map(
      (key) => when[key] && `${LISTS[key]} ${oneOf(when[key])}`,
    ),
    when.transferred !== undefined && `it has ${when.transferred ? '' : 'not '}been transferred`,
    when.pursuit !== undefined && `${when.pursuit ? 'a' : 'no'} pursuit is under way`,
    ...Object.entries(when.facts ?? {}).map(([name, test]) => `${name} is ${describeTest(test)}`),
    when.anyFact && `${oneOf(when.anyFact)} is yes`,
    ...(when.is ?? []).map((term) => `it is ${term}`),
    ...(when.all ?? []).map(describeCondition),
    when.any && `(${when.any.map(describeCondition).join('; or ')})`,
    when.not && `not (${describeCondition(when.not)})`,
  ];
  return parts.filter(Boolean).join(' and ') || 'always';
}
