import { z } from 'zod';
import type { Day } from '../../ledger/calendar/local-time.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { cut } from '../../ledger/text.ts';

const HOW = 'Write a month from 1900 to 2199 as YYYY-MM, such as 2026-03';

export const Month = z.string().regex(/^(19|20|21)\d\d-(0[1-9]|1[0-2])$/, HOW);

export function monthNamed(text: string): string {
  if (Month.safeParse(text).success) return text;
  throw new Refusal('invalid', `"${cut(text, 40)}" is not a month. ${HOW}.`, { field: 'month' });
}

export function daysOf(month: string): Day[] {
  const length = new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).getUTCDate();
  return Array.from({ length }, (_, at) => `${month}-${String(at + 1).padStart(2, '0')}`);
}

/** "March 2026", or in short "Mar 2026". */
export const monthName = (month: string, length: 'long' | 'short' = 'long') =>
  new Date(`${month}-01`).toLocaleDateString('en-US', { month: length, year: 'numeric', timeZone: 'UTC' });
