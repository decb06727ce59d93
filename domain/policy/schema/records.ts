import { z } from 'zod';
import { serviceAttribute } from './call-types.ts';
import { condition, rule, setting } from './condition.ts';
import {
  code,
  duration,
  id,
  interval,
  listOf,
  meters,
  named,
  oneOrMore,
  provenance,
  sentence,
} from './values.ts';

export const disposition = named.extend({ aliases: oneOrMore(code).default([]) });
export const closingRule = rule({
  only: z.array(code).min(1).describe('The dispositions such a call may have'),
});

export const numbering = setting('numbering', {
  format: z
    .string()
    .regex(
      /^(?:[A-Za-z0-9-]|\{(?:yyyy|yy|mm|dd|ddd)\})*\{seq:[1-9]\}$/,
      'must be letters, digits, hyphens, {yyyy} {yy} {mm} {dd} or {ddd}, ending in a sequence such as {seq:4}',
    )
    .default('{yy}{ddd}{seq:4}')
    .describe('The sequence starts again whenever the text before it changes'),
});

export const bolos = setting('bolos', {
  lasts: interval.prefault('3d'),
  repeatEvery: interval.optional(),
  automatic: listOf(rule({ kind: z.enum(['person', 'vehicle']) })).describe('Calls that get a BOLO'),
  needsCall: listOf(rule({})).describe('When a BOLO alone is not enough'),
});

export const tows = setting('tows', {
  companies: z.array(named.extend({ phone: code.optional() })).min(1),
  firstTurn: z.iso.date().describe("The local date on which the first company's turn began"),
  turnDays: z.int().min(1).max(366).default(7),
  arriveWithin: interval,
});

export const hazards = setting('hazards', {
  kinds: z
    .array(named.extend({ danger: z.boolean().optional().describe('Units are warned of it unasked') }))
    .min(1)
    .prefault([{ id: 'hazard', name: 'Hazard' }]),
  radiusMeters: meters.default(100),
});

export const premiseHistory = setting('premise-history', { span: duration.prefault('365d') });

export const duplicates = setting('duplicates', {
  radiusMeters: meters.default(150),
  within: duration.prefault('30m'),
});

export const retention = setting('retention', { months: z.int().min(1).max(1_200) });

export const TARGET_INTERVALS = ['processing', 'toDispatch', 'travel', 'response'] as const;

export const target = rule({
  name: sentence,
  interval: z.enum(TARGET_INTERVALS).describe('processing runs from answering to entry, and shows a clock'),
  within: duration,
  share: z.number().min(0).max(1).optional().describe('The share of calls meant to meet it'),
});

export const shiftLog = setting('shift-log', {
  starts: z
    .array(z.iso.time({ precision: -1 }))
    .min(1)
    .describe('Local times at which shifts change'),
  major: condition.describe('The calls that go in the log'),
});

export const service = z.strictObject({
  code: id,
  name: sentence,
  description: sentence.optional(),
  group: sentence.optional(),
  keywords: listOf(sentence),
  type: code.describe('The call type that a ticket becomes'),
  attributes: listOf(serviceAttribute),
  mergeWithinMeters: meters.optional().describe('Tickets this near an open job join it'),
  ...provenance,
});

export const tickets = setting('tickets', {
  services: listOf(service),
  dangerWords: listOf(sentence).describe('A ticket with one of these is put before a dispatcher at once'),
});

/** How this centre's codes read in the common codes that other centres exchange. */
export const exchange = z.strictObject({
  agencyId: z.hostname().optional().describe('The domain name that identifies this centre to others'),
  unknownType: code.optional().describe('What a received call of no known type becomes'),
  incidentTypes: z
    .record(z.string(), oneOrMore(code))
    .default({})
    .describe('APCO common code: our call types, the first being what it is received as'),
  dispositions: z
    .record(
      z.string(),
      code
        .pipe(z.string().regex(/^\d{1,3}$/, 'must be an APCO code such as 01'))
        .transform((it) => it.padStart(2, '0')),
    )
    .default({})
    .describe('Our disposition: its APCO code'),
});
