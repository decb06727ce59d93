import { z } from 'zod';
import { rule } from './condition.ts';
import { code, duration, interval, oneOrMore } from './values.ts';

/** Each is a state machine. */
const LIFECYCLE_KINDS = ['police', 'fire-medical', 'community', '311-job'] as const;

export const NEVER = 'never';

const timeOrNever = z.union([z.literal(NEVER), duration], {
  error: 'must be a time with its unit, such as 90s, 30m or 4h, or never',
});

export const lifecycleRule = rule({
  follows: z.enum(LIFECYCLE_KINDS).describe('The state machine that follows the call'),
  unseenAfter: timeOrNever.default(60).describe('The sending desk is told to ring an urgent call through'),
  urgent: oneOrMore(code)
    .optional()
    .describe('The priorities that unseenAfter is for; by default the highest, and all for fire-medical'),
  shortAfter: timeOrNever.default(180).describe('A call with units, but too few, is chased'),
  turnOutWithin: duration.optional().describe('For fire-medical: a call with no unit en route is chased'),
  stalledAfter: z
    .strictObject({
      holding: timeOrNever.optional().describe('From receipt, once the holding rule has nothing more to do'),
      referred: timeOrNever.optional().describe('From the referral, where the channel has no acceptWithin'),
      assigned: timeOrNever.describe('From dispatch, with no unit on scene'),
      'on-scene': timeOrNever.describe('From arrival'),
    })
    .describe('When a call that makes no progress is chased; never says that a stage needs no deadline'),
  every: interval.default(900).describe('The least time between repeats of a chase'),
}).refine(
  (it) => it.turnOutWithin === undefined || it.follows === 'fire-medical',
  'needs follows: fire-medical, to have turnOutWithin',
);
