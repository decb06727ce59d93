import { z } from 'zod';
import { DURATION, secondsIn } from '../duration.ts';

export const DISCIPLINES = ['police', 'fire', 'community'] as const;

export const SOURCES = ['911', 'non-emergency', '311', 'field', 'agency'] as const;
export type Source = (typeof SOURCES)[number];

/** The priority of a record that nobody is sent to. */
export const NO_PRIORITY = 'none';

export const sentence = z.string().trim().min(1).max(1_000);

/** YAML reads `415` and `2` as numbers; codes and priorities are always text. */
export const code = z
  .union([z.string().trim().min(1).max(80), z.number()], { error: 'must be a word, a code or a number' })
  .transform(String);

export const id = code.pipe(
  z.string().regex(/^[A-Za-z0-9][\w.-]*$/, 'must be letters, digits and hyphens, such as field-supervisor'),
);

export const source = code.pipe(z.enum(SOURCES));

const DURATION_HELP = 'must be a time with its unit, such as 90s, 30m, 4h or 3d';
export const duration = z
  .string({ error: DURATION_HELP })
  .regex(DURATION, DURATION_HELP)
  .transform(secondsIn)
  .pipe(
    z
      .number()
      .min(1, 'must be at least 1s')
      .max(3_660 * 86_400, 'must be at most ten years'),
  )
  .describe('A time such as 90s, 30m, 4h or 3d');

/** Anything that repeats does so at most once a minute, so that a typing slip cannot flood a console. */
export const interval = duration.pipe(z.number().min(60, 'must be at least 1m'));

export const meters = z.number().min(0).max(5_000);
export const count = z.int().min(1).max(50);

/** One value or a list of them; always a list once compiled. */
export function oneOrMore<T>(item: z.ZodType<T>) {
  return z
    .union([z.array(item).min(1), item])
    .transform((value): T[] => (Array.isArray(value) ? value : [value]));
}

export function listOf<T extends z.ZodType>(item: T) {
  return z.array(item).max(5_000).default([]);
}

/** Where a rule or a value comes from. */
export const provenance = {
  source: code.or(sentence).optional().describe("The section of the centre's manual"),
  ours: z
    .union([z.boolean(), sentence])
    .optional()
    .describe('Marks what the manual does not give: true for all of it, or a note of which part'),
};

export const named = z.strictObject({ id, name: sentence, ...provenance });
