import type { Path } from '../../policy/check/problem.ts';
import type { Policy } from '../../policy/policy.ts';
import { allRules, type PlacedRule } from '../../policy/rules.ts';

const OPTIONAL_SECTIONS = ['tows', 'retention', 'shiftLog'];

/** The rules that a policy could do without, which are those that a scenario can be shown to depend on. */
export function removableRules(policy: Policy): PlacedRule[] {
  return allRules(policy).filter(
    ({ path }) => path.length > 1 || OPTIONAL_SECTIONS.includes(String(path[0])),
  );
}

/** A copy that lacks whatever is at the path. */
export function without<T>(value: T, [key = '', ...rest]: Path): T {
  if (Array.isArray(value)) return value.filter((_, at) => at !== key) as T;
  return {
    ...value,
    [key]: rest.length > 0 ? without((value as Record<string, unknown>)[key], rest) : undefined,
  };
}
