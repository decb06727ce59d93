import { z } from 'zod';
import { condition, rule } from './condition.ts';
import { openingHours } from './hours.ts';
import { code, duration, id, interval, named, oneOrMore, provenance, sentence } from './values.ts';

export const term = z.strictObject({ id, ...provenance, says: sentence.optional(), when: condition });

export const inference = rule({
  fact: id,
  value: z.union([z.boolean(), z.number(), z.string()]).default(true),
});

export const priorityRule = rule({
  set: code.optional(),
  atLeast: code.optional().describe('Raises the priority, and never lowers it'),
  firm: z.boolean().default(false).describe('A lower priority from the call taker does not override this'),
}).refine((it) => (it.set === undefined) !== (it.atLeast === undefined), 'needs one of set and atLeast');

export const routingRule = rule({
  becomes: z.record(z.string(), code).optional().describe('Entered code: the code it becomes'),
  agency: id.optional().describe('Another agency takes the call under the same code'),
  atEntryOnly: z.boolean().default(false).describe('A later change of facts does not apply this'),
}).refine((it) => it.becomes !== undefined || it.agency !== undefined, 'needs becomes or agency');

export const linkRule = rule({
  open: code.describe('The type of the linked call'),
  priority: code.optional(),
  asUrgent: z
    .boolean()
    .optional()
    .describe("It stands at least as high on its agency's scale as its cause does"),
  agency: id.optional().describe("Another agency than the type's own takes it"),
  coveredBy: condition.optional().describe('A call of the event that makes another needless'),
});

export const advisedRule = rule({ disposition: code });

export const channel = named.extend({
  phone: code.optional(),
  url: z.url({ protocol: /^https?$/ }).optional(),
  staffed: z.boolean().default(true).describe('Somebody must accept the referral'),
  hours: z.array(openingHours).min(1).max(50).optional().describe('Always open when left out'),
  closedOnHolidays: z.boolean().default(false),
  waitsForOpening: z.boolean().default(false).describe('While it is closed, a referral waits for it'),
  acceptWithin: interval.optional().describe('Open time after which the call goes back to the queue'),
  open311: z
    .strictObject({
      endpoint: z.url({ protocol: /^https?$/ }),
      jurisdictionId: code.optional(),
      serviceCodes: z.record(z.string(), code).default({}).describe("Call type: the server's service code"),
      defaultServiceCode: code.optional(),
    })
    .optional(),
});

export const referralRule = rule({
  channel: id,
  offered: z.boolean().default(true).describe('Offer it while its facts are unanswered'),
  whileClosed: id.optional().describe('Only while this other channel is closed'),
});

export const transferRule = rule({ channel: id });

export const urgentTransferRule = rule({ acceptWithin: interval });

export const NOTICE_REASONS = ['entry', 'no-units', 'significant-incident', 'call-out', 'transfer'] as const;

export const noticeRule = rule({
  tell: oneOrMore(id),
  reason: z.enum(NOTICE_REASONS).default('entry').describe('no-units is sent only when no unit is available'),
});

export const signalRule = rule({
  tone: sentence.optional().describe('A tone to sound before the call is voiced'),
  mark: sentence.optional().describe('A mark shown on the call'),
  caution: sentence.optional().describe('Said to the units, in the recommendation and the radio script'),
}).refine((it) => it.tone ?? it.mark ?? it.caution, 'needs tone, mark or caution');

export const holdingRule = rule({
  notify: z.strictObject({ post: id, after: duration, every: interval.optional() }).optional(),
  callback: z.strictObject({ after: duration }).optional(),
  watch: z.strictObject({ lasts: duration }).optional().describe('Held as a periodic watch for this long'),
});

export const CHECKLIST_FIELDS = ['location', 'type', 'narrative', 'caller', 'people', 'vehicles'] as const;

export const checklistRule = rule({
  questions: z
    .array(
      z
        .strictObject({
          ask: sentence.optional(),
          fact: id.optional(),
          field: z.enum(CHECKLIST_FIELDS).optional(),
          send: z.boolean().default(false).describe('Send the call to dispatch once this is answered'),
        })
        .refine((it) => it.ask !== undefined || it.fact !== undefined, 'needs ask or fact'),
    )
    .min(1),
});
