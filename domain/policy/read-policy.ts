import { Refusal } from '../ledger/refusal.ts';
import { checkPolicy } from './check/check-policy.ts';
import type { Problem } from './check/problem.ts';
import type { Policy } from './policy.ts';

export function refusalFor(problems: Problem[], field = 'policy'): Refusal {
  const errors = problems
    .filter(({ severity }) => severity === 'error')
    .map(({ path, line, message, suggestion }) => ({
      field: path || field,
      detail: `Line ${line}: ${message} ${suggestion}`,
    }));
  const more = errors.length > 1 ? ` There are ${errors.length} errors in all.` : '';
  return new Refusal('invalid', `${errors[0]?.detail}${more}`, { field, errors });
}

/** The compiled policy, or a refusal that lists its errors. */
export function readPolicy(text: string): Policy {
  const { policy, problems } = checkPolicy(text, { protection: false });
  if (!policy) throw refusalFor(problems);
  return policy;
}
