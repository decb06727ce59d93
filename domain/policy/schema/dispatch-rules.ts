import { z } from 'zod';
import { condition, rule, setting } from './condition.ts';
import { code, count, duration, id, interval, listOf, oneOrMore, sentence } from './values.ts';

export const REACHES = ['beat', 'sector', 'area', 'adjacent', 'anywhere'] as const;

/** One place to look for a unit. Among those it finds, the nearest goes. */
export const searchStep = z.strictObject({
  from: z.enum(REACHES).default('anywhere'),
  kinds: oneOrMore(id).optional().describe('The kinds that take this call, by default'),
  agency: id.optional().describe("Another agency's units"),
  pull: z
    .union([z.literal('lesser'), z.array(code).min(1)], { error: 'must be lesser, or a list of priorities' })
    .optional()
    .describe('Take a unit off a call of these priorities, or off any lesser one'),
  orWhen: condition.optional().describe('With pull: also off a call of any priority that meets this'),
  approval: id.optional().describe('The post that must agree when the unit is from another area'),
  tell: id.optional().describe('The post to tell when the unit is from another area'),
  unlessNeeded: z.boolean().default(false).describe('Not from an area with an equal or higher call waiting'),
});

const search = z.array(searchStep).min(1).max(20);

export const unitOrderRule = rule({
  primary: search,
  cover: search.optional().describe('As primary, when left out'),
  keepForCallsAhead: z.boolean().default(false).describe('Leave units for waiting calls that go first'),
});

export const responseRule = rule({
  units: count.optional(),
  also: z
    .strictObject({ kinds: oneOrMore(id), atMost: count.optional(), after: duration.optional() })
    .optional()
    .describe('Other kinds that may take the call, perhaps only once it has held a while'),
  capability: id.optional().describe('One of the units should have this'),
  supervisor: search.optional().describe('A supervisor goes too, found in this order'),
  automaticCover: z.boolean().default(false).describe('Cover is sent without being asked for'),
});

export const reserveRule = setting('reserve', { agency: id, kinds: oneOrMore(id), atLeast: count });

export const queue = z.strictObject({
  last: listOf(rule({})).describe('Calls that wait behind all others, whatever their priority'),
  byKind: listOf(rule({ kind: id, priority: code })).describe('How one kind of unit ranks its own work'),
});

export const PLACEHOLDERS = ['primary', 'cover', 'code', 'nature', 'location', 'priority'] as const;
export const PLACEHOLDER = /\{(\w+)\}/g;

export const radio = z.strictObject({
  spoken: z.record(z.string(), sentence).default({}).describe('Call sign letters and how they are said'),
  scripts: listOf(
    rule({
      say: z
        .array(sentence)
        .min(1)
        .describe('Phrases with {primary} {cover} {code} {nature} {location} {priority}'),
      voiced: z.boolean().default(true).describe('false when sending it to the terminal is enough'),
    }),
  ),
});

export const GUARDED_ACTIONS = [
  'lower-priority',
  'cancel',
  'hold',
  'dispatch',
  'transfer',
  'assist',
  'reopen',
  'cancel-case-number',
  'pursuit',
  'add-hazard',
] as const;

export const guardRule = rule({
  action: z.enum(GUARDED_ACTIONS),
  of: z
    .strictObject({
      agency: oneOrMore(id).optional(),
      kind: oneOrMore(id).optional(),
      whileOwnUnitFree: z.boolean().optional().describe("Only while the call's agency has a unit free"),
    })
    .optional()
    .describe('For dispatch, the unit; for assist, the agency asked'),
  never: z.boolean().default(false),
  approval: id.optional().describe('The post that must agree'),
  callFirst: z.boolean().default(false).describe('The caller must be tried first'),
  callAfter: z.boolean().optional().describe('The caller is rung afterwards, to say that nobody is coming'),
}).refine(
  (it) => it.never || it.callFirst || it.callAfter || it.approval !== undefined,
  'needs never, approval, callFirst or callAfter',
);

export const unitWatch = z.strictObject({
  acknowledge: setting('acknowledge-dispatch', { within: duration }).optional(),
  checks: listOf(rule({ first: duration, every: interval })),
  unanswered: setting('check-unanswered', { after: duration }).optional(),
  emergency: setting('emergency', { type: code.describe('The call that duress opens') }).optional(),
});

export const callbacks = setting('callbacks', {
  overdueAfter: duration.optional().describe('The supervisor hears of a callback left this long'),
  retryAfter: interval.optional().describe('After no answer, the callback is owed again'),
  attempts: count.default(1),
});
