import { z } from 'zod';
import { GivenLocation } from '../../geography/location.ts';
import { words } from '../../ledger/text.ts';
import { Instant } from '../../ledger/time.ts';
import { decisionFields } from '../../policy/triage/call.ts';
import { CallSign } from '../units/unit.ts';
import { InvolvedPerson, Vehicle } from './descriptions.ts';
import { Caller } from './incident.ts';

export const MAX_NARRATIVE = 20_000;

/** People, and vehicles, on a call that others have been merged into. */
export const MAX_DESCRIBED = 50;

/** What a caller tells, beside what decides the call. */
export const particulars = {
  caller: Caller.optional(),
  narrative: z.string().max(MAX_NARRATIVE).optional(),
  people: z.array(InvolvedPerson).max(10).optional(),
  vehicles: z.array(Vehicle).max(10).optional(),
  further: z
    .boolean()
    .optional()
    .describe('True for "further to follow", false for "no further information".'),
};

export const NewCall = z
  .strictObject({
    ...decisionFields,
    location: GivenLocation,
    ...particulars,
    answeredAt: Instant.optional().describe(
      'When the phone was answered, up to an hour ago; the call’s clocks run from it.',
    ),
    unit: CallSign.optional().describe('The unit that came upon it, which is put on scene.'),
    cover: z.boolean().optional().describe('False where that unit declines automatic cover.'),
    duplicateOf: words(128).optional().describe('The open incident that this is another call about.'),
  })
  .meta({ id: 'Call' });
export type NewCall = z.infer<typeof NewCall>;
