import { z } from 'zod';
import { GivenLocation } from '../../geography/location.ts';
import { Reason } from '../../ledger/text.ts';
import { decisionFields } from '../../policy/triage/call.ts';
import { MAX_DESCRIBED, particulars } from './call.ts';
import { InvolvedPerson, Vehicle } from './descriptions.ts';

export const Changes = z
  .strictObject({
    type: decisionFields.type.optional(),
    priority: decisionFields.priority,
    location: GivenLocation.optional(),
    facts: decisionFields.facts.describe('Merged with the earlier answers; null takes one back.'),
    ...particulars,
    people: z.array(InvolvedPerson).max(MAX_DESCRIBED).optional(),
    vehicles: z.array(Vehicle).max(MAX_DESCRIBED).optional(),
    reason: Reason.optional(),
  })
  .refine(
    ({ reason: _, ...fields }) => Object.keys(fields).length > 0,
    'Give something to change, such as priority or facts',
  )
  .meta({ id: 'Changes' });
export type Changes = z.infer<typeof Changes>;
