import { z } from 'zod';
import { type HolidayRule, readHolidayRule } from '../hours/holidays.ts';
import { readDays, readHours } from '../hours/opening-hours-text.ts';
import { condition } from './condition.ts';
import { provenance, sentence } from './values.ts';

function written<T>(read: (text: string) => T | undefined, example: string) {
  return z
    .string({ error: `must be written like ${example}` })
    .max(100)
    .transform((text, context): T => {
      const value = read(text);
      if (value !== undefined) return value;
      context.addIssue({ code: 'custom', message: `must be written like ${example}` });
      return z.NEVER;
    })
    .describe(`Such as ${example}`);
}

export const openingHours = z.strictObject({
  days: written(readDays, 'Mon-Fri, or Sat, Sun'),
  open: written(readHours, '07:00-17:00'),
  when: condition.optional().describe('These hours are only for such calls'),
});

export const holiday = z.strictObject({
  name: sentence,
  on: written<HolidayRule>(
    readHolidayRule,
    'July 4, last Monday of May, day after fourth Thursday of November, or 2027-12-24',
  ),
  observed: z.boolean().default(false).describe('On a Saturday, Friday is off too; on a Sunday, Monday'),
  ...provenance,
});

export const timeZone = z.string().refine((zone) => {
  try {
    return Boolean(new Intl.DateTimeFormat('en-US', { timeZone: zone }));
  } catch {
    return false;
  }
}, 'must be an IANA time zone, such as America/Chicago');
