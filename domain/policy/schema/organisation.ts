import { z } from 'zod';
import { setting } from './condition.ts';
import { code, count, DISCIPLINES, id, interval, listOf, named, oneOrMore, sentence } from './values.ts';

export const unitsByPriority = z
  .union([count, z.record(z.string(), count)], {
    error: 'must be a number of units, or one for each priority',
  })
  .describe('Units to send: one number, or one for each priority');

export const agency = named.extend({
  discipline: z.enum(DISCIPLINES),
  priorities: z.array(code).min(1).max(30).describe('Highest first'),
  units: unitsByPriority.default(1),
  unitKinds: z
    .array(
      named.extend({
        officer: z.boolean().optional().describe('It may go to any emergency, though no rule names it'),
      }),
    )
    .min(1),
  responders: oneOrMore(id).optional().describe('The kinds that take an ordinary call; the first by default'),
  dispatchedBy: id.optional().describe("The agency whose dispatchers work this one's queue"),
  borrowsFrom: oneOrMore(id).default([]).describe("Agencies whose units may go to this one's calls"),
  chain: oneOrMore(id).optional().describe("This agency's own chain of posts, lowest first"),
});

export const post = named.extend({
  sms: z
    .string({ error: 'must be in quotes, such as "+15055550100"' })
    .regex(/^\+[1-9]\d{6,14}$/, 'must be an international number, such as "+15055550100"')
    .optional(),
  email: z.email().optional(),
});

export const chain = setting('chain', {
  posts: z.array(id).min(1).describe('Lowest first'),
  acknowledgeWithin: interval.optional().describe('A notice left this long goes to the next post'),
});

export const area = named.extend({
  sectors: z.array(z.strictObject({ id: code, beats: z.array(code).min(1) })).default([]),
  beats: listOf(code).describe('Beats that belong to no sector'),
  adjacent: listOf(id).describe('Neighbouring areas; adjacency holds both ways'),
});

export const jurisdiction = named.extend({
  aliases: listOf(sentence).describe('Other spellings, such as the name in a boundary file'),
});

export const UNIT_STATUSES = ['available', 'en-route', 'on-scene', 'out-of-service', 'off-duty'] as const;

export const statusCode = z.strictObject({ code, name: sentence, status: z.enum(UNIT_STATUSES) });
export const outCode = z.strictObject({ code, name: sentence });
