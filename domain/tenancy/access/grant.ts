import { z } from 'zod';
import { CallSign } from '../../dispatch/units/unit.ts';
import { Role } from '../../ledger/actor.ts';
import { words } from '../../ledger/text.ts';
import { agencyOf } from '../../policy/organisation.ts';
import type { Policy } from '../../policy/policy.ts';

/** What a key or a person may do. */
export const Grant = z.strictObject({
  name: words(120).describe('Shown in the log beside everything done under it.'),
  role: Role,
  agency: words(80).optional(),
  unit: CallSign.optional().describe(
    'The one unit that a responder acts as; without it, they can act as none.',
  ),
});
export type Grant = z.infer<typeof Grant>;

export function checkGrant(policy: Policy, { name, role, agency, unit }: Grant): Grant {
  return { name, role, agency: agency && agencyOf(policy, agency).id, unit };
}
