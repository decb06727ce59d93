import { z } from 'zod';

/** Half of a surrogate pair cannot be written as UTF-8, so it becomes the replacement mark. */
export const wellFormed = (text: string) => text.replace(/\p{Cs}/gu, '\uFFFD');

/** At most `max` UTF-16 units, as the schemas count, and never half of a character. */
export const cut = (text: string, max: number) =>
  wellFormed(text.slice(0, max).replace(/[\uD800-\uDBFF]$/, ''));

/** Without what would break a line, steer a terminal or reorder what is shown. */
export const oneLine = (text: string) =>
  wellFormed(text).replace(/[\p{Cc}\p{Zl}\p{Zp}\u202A-\u202E\u2066-\u2069]+/gu, ' ');

/** Words from a person that must say something. */
export const words = (max: number) => z.string().trim().min(1, 'This must not be empty').max(max);

/** Words from a person that may be left blank. */
export const remark = (max: number) => z.string().trim().max(max).optional();

/** A remark that is one line wherever it is shown, such as an address. */
export const line = (max: number) => z.string().trim().max(max).overwrite(oneLine).trim().optional();

export const Reason = words(1000);

/** Letters and digits only, in capitals: how plates and names are compared. */
export const squashed = (text: string) =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
