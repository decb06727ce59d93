import { isBlank } from '../cell.ts';
import { CellError, quoted } from '../file-error.ts';

const GROUPED = /^\d{1,3}(?:([,. '’])\d{3})(?:\1\d{3})*(?:[.,]0{1,2})?$/;

/** A measurement such as a coordinate, where a lone comma or point is always the decimal mark. */
export function parseDecimal(text: string): number | undefined {
  const signed = text
    .replace(/[−–]/g, '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
    .replace(/[ '’]/g, '');
  const mark = Math.max(signed.lastIndexOf(','), signed.lastIndexOf('.'));
  if (signed.indexOf(signed.charAt(mark)) < mark)
    return GROUPED.test(signed) ? Number(plainCode(signed)) : undefined;
  const grouping = signed[mark] === ',' ? '.' : ',';
  const plain = signed.replaceAll(grouping, '').replace(',', '.');
  const number = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** A count: 1200, 1,200, 1.200 and 1200.0 are the same. */
export function parseWholeNumber(text: string, what: string): number | undefined {
  if (isBlank(text)) return undefined;
  const number = Number(plainCode(text.replace(/^(\d{1,3})\.(?=\d{3}$)/, '$1')));
  if (/^\d/.test(text) && Number.isSafeInteger(number)) return number;
  throw new CellError(`${what} is ${quoted(text)}, which is not a whole number.`);
}

/** An identifier or a priority without the dress that a spreadsheet gives numbers: 2.0 is 2, and 17,118,402 is 17118402. */
export function plainCode(text: string): string {
  // One point may be part of a code, as in 24.100.
  if (GROUPED.test(text) && !/^\d+\.\d+$/.test(text))
    return text.replace(/[.,]0{1,2}$/, '').replace(/\D/g, '');
  return /^\d+[.,]0+$/.test(text) ? text.replace(/[.,]0+$/, '') : text;
}

/** Excel shows a long number as 1.72814E+08 and saves it so. Different calls then look like one. */
export function parseIdentifier(text: string): string {
  const [, decimals, exponent] = /^\d[.,](\d+)E\+(\d+)$/i.exec(text) ?? [];
  if (!decimals) return plainCode(text);
  if (decimals.length >= Number(exponent)) return String(parseDecimal(text));
  throw new CellError(
    `A spreadsheet has rounded the id to ${text}. Export it again with that column as text.`,
  );
}

export function parseYesNo(text: string, what: string): boolean | undefined {
  if (/^(?:y|yes|t|true|1|x|✓|✔|on)\.?$/i.test(text)) return true;
  if (/^(?:n|no|f|false|0|off)\.?$/i.test(text)) return false;
  if (isBlank(text)) return undefined;
  throw new CellError(`${what} is ${quoted(text)}. Write yes or no.`);
}
