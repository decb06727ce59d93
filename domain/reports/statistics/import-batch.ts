import { z } from 'zod';
import { Latitude, Longitude } from '../../geography/location.ts';
import { remark, words } from '../../ledger/text.ts';
import { Instant } from '../../ledger/time.ts';
import { SOURCES } from '../../policy/schema/values.ts';

export const MAX_CALLS_PER_BATCH = 2000;
export const MAX_UNITS_PER_CALL = 300;

const ImportedUnit = z
  .strictObject({
    callSign: words(40),
    kind: remark(60),
    dispatched: Instant.optional(),
    onScene: Instant.optional(),
    cleared: Instant.optional(),
  })
  .meta({ id: 'ImportedUnit' });

const times = z.int().min(0).max(100_000).optional();

/** One call from another system, with its units already joined. Words are kept as they are written. */
export const ImportedCall = z
  .strictObject({
    id: words(80)
      .optional()
      .describe(
        'With the agency and the local day of receipt, it tells a call that is sent again from a new one. ' +
          'Without it the call is known by its contents, and by its place among identical calls in the batch.',
      ),
    agency: words(60).optional().describe('The batch’s, if absent.'),
    source: z.enum(SOURCES).optional(),
    received: Instant,
    dateOnly: z.boolean().optional().describe('Only the day of receipt is known, so no hour is reported.'),
    entered: Instant.optional(),
    dispatched: Instant.optional().describe('The first dispatch; if absent, the earliest of its units’.'),
    enRoute: Instant.optional(),
    onScene: Instant.optional().describe('The first arrival; if absent, the earliest of its units’.'),
    closed: Instant.optional().describe('If absent, when the last of its units cleared.'),
    type: remark(200),
    priority: remark(40),
    disposition: remark(200),
    address: remark(300).describe('Cut to the block before it is stored.'),
    lat: Latitude.optional(),
    lon: Longitude.optional(),
    beat: remark(40),
    units: z.array(ImportedUnit).max(MAX_UNITS_PER_CALL).optional(),
    enteredAs: z
      .strictObject({ type: words(200), priority: remark(40) })
      .optional()
      .describe('What the call taker entered, before any rule was applied. A what-if starts from it.'),
    facts: z
      .record(z.string().max(60), z.union([z.boolean(), z.number(), z.string().max(80)]))
      .refine((facts) => Object.keys(facts).length <= 100, 'A call has at most 100 facts')
      .optional(),
    holdingNotices: times,
    callbacksOwed: times,
    callbacksMade: times,
    acknowledgeSeconds: z.array(z.number().min(0).max(1e9)).max(100).optional(),
    referral: z.strictObject({ channel: words(60), returned: z.boolean().optional() }).optional(),
    diversion: z
      .enum(['diverted', 'came-back'])
      .optional()
      .describe('A police call that community responders took, and whether it needed the police after all.'),
  })
  .meta({ id: 'ImportedCall' });
export type ImportedCall = z.infer<typeof ImportedCall>;

export const ImportBatch = z
  .strictObject({
    agency: words(60).optional().describe('Whose calls these are; the policy’s first agency if absent.'),
    dispositions: z
      .record(words(200), words(60))
      .optional()
      .describe(
        'A disposition as written, to the tenant’s own that it counts as: `{ "DUP": "duplicate" }`. ' +
          'One that is not mapped leaves no call out of the response times, whatever it says.',
      ),
    synthetic: z.boolean().optional().describe('The calls are made up, and every report of them says so.'),
    dryRun: z.boolean().optional().describe('Answer as usual and store nothing.'),
    calls: z.array(ImportedCall).max(MAX_CALLS_PER_BATCH),
  })
  .meta({ id: 'ImportBatch' });
export type ImportBatch = z.infer<typeof ImportBatch>;

export const ImportResult = z
  .object({
    agency: z.string(),
    added: z.int(),
    updated: z.int().describe('Calls that were imported before, and now say something else.'),
    unchanged: z.int(),
    months: z.array(z.string()).describe('The local months that these calls belong to.'),
  })
  .meta({ id: 'ImportResult' });
export type ImportResult = z.infer<typeof ImportResult>;
