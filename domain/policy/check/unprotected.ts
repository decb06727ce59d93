import { factsReadBy } from '../conditions.ts';
import { breachesIn, eventAtEntry } from '../guarantees/breaches.ts';
import { missingGuarantees } from '../guarantees/standard.ts';
import type { Guarantee, Policy } from '../policy.ts';
import { triage } from '../triage/triage.ts';
import { distinctTypes } from './call-shapes.ts';
import type { Fault } from './problem.ts';

/** The first breach of each guarantee by a 911 call with at most one answer. `tenfour policy prove` tries the rest. */
function plainBreaches(policy: Policy): Fault[] {
  const faults = new Map<Guarantee, Fault>();
  const asked = new Set(policy.guarantees.flatMap(({ when }) => factsReadBy(policy, when)));
  const yesNo = policy.facts.filter(({ id, kind }) => kind === 'yes-no' && asked.has(id));
  for (const { code } of policy.guarantees.length > 0 ? distinctTypes(policy) : []) {
    for (const fact of [undefined, ...yesNo]) {
      const triaged = triage(policy, { type: code, facts: fact && { [fact.id]: true } }, 0);
      for (const { guarantee, detail } of breachesIn(policy, eventAtEntry(policy, triaged))) {
        if (faults.has(guarantee)) continue;
        faults.set(guarantee, {
          path: ['guarantees', policy.guarantees.indexOf(guarantee), 'id'],
          severity: 'warning',
          message: `No rule keeps ${guarantee.id} for ${code}${fact ? ` with ${fact.id}` : ''}: ${detail}.`,
          suggestion: `Add a rule under ${guarantee.priority ? 'priorities' : 'links'}, or name the exception under except.`,
        });
      }
    }
  }
  return [...faults.values()];
}

/** Warnings of what a policy leaves unprotected. The policy must have no error. */
export function unprotected(policy: Policy): Fault[] {
  const missing = missingGuarantees(policy).map(
    ({ id, says }): Fault => ({
      path: [policy.guarantees.length > 0 ? 'guarantees' : 'name'],
      atKey: true,
      severity: 'warning',
      message: `Unprotected: nothing guarantees ${id}. ${says}`,
      suggestion: 'Add it under guarantees; the starter template has one to copy.',
    }),
  );
  return [...missing, ...plainBreaches(policy)];
}
