import type { z } from 'zod';
import { actsAs, requireRole } from '../ledger/actor.ts';
import type { Command } from '../ledger/ledger.ts';
import { passGuard } from '../policy/guards.ts';
import type { CommandDeclaration, Target } from './command.ts';
import { requireApproval } from './incidents/authority.ts';
import { Incidents } from './incidents/incident.ts';
import { policyOf, subjectOf } from './incidents/standing.ts';
import { INFORMATION, keepGuarantees } from './safety/keeping.ts';

/** The one way in for a person's command, from a route or a scenario: who may, whose it is, the work, and the guarantees. */
export function give<Input extends z.ZodType, Answer extends z.ZodType>(
  declared: CommandDeclaration<Input, Answer>,
  id: string,
  input: z.output<Input>,
): Command<z.output<Answer>> {
  return (ledger) => {
    const { roles, guard, on, names = {} } = declared;
    if (guard && !roles.some((role) => actsAs(ledger.actor, role))) {
      const incident = ledger.need(Incidents, id);
      requireApproval(ledger, passGuard(policyOf(ledger, incident), guard, subjectOf(incident)).approval);
    }
    requireRole(ledger.actor, roles);
    if (ledger.actor.role === 'responder') {
      on?.requireOwn?.(ledger, id);
      for (const [field, target] of Object.entries<Target | undefined>(names))
        target?.requireOwn?.(ledger, Object(input)[field] ?? '');
    }
    const answer = declared.run(ledger, id, input);
    const { reason, note: remark } = Object(input) as { reason?: string; note?: string };
    keepGuarantees(
      ledger,
      declared.informs?.(input) ? INFORMATION : { is: 'action', reason: reason ?? remark },
    );
    return answer;
  };
}
