/** What databases, Python and Excel write for "nothing". */
const NOTHING = /^(?:nan|nat|null|\(null\)|<null>|\\N|n\/a|#n\/a|#(?:value|ref|num|null|div\/0)!|#name\?)$/i;

/** The text a person sees in the cell: no padding, invisible characters or spreadsheet guards. */
export function cleanCell(written: string | undefined): string {
  if (!written) return '';
  let text = written;
  if (/[^ -~]/.test(text)) {
    text = text
      .normalize('NFC')
      .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'))
      .replace(/\p{Cc}\[[\d;]*m|[\u200B\u200E\u200F\u00AD\uFEFF]/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ');
  }
  text = text.trim();
  if (text[0] === '=' || text[0] === "'") text = text.replace(/^="(.*)"$/, '$1').replace(/^'(?=[=+@-])/, '');
  return text.length < 8 && NOTHING.test(text) ? '' : text;
}

/** Where a number or a time is expected, these too mean that there is none. */
export const isBlank = (text: string): boolean =>
  text.length < 8 && /^(?:|[-–—.?]+|na|none|unknown|unk)$/i.test(text);

/** Letters and digits only, so that "Call_Type", "CALL TYPE" and "callType" are one name. */
export const nameKey = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('#', 'number')
    .replace(/[^\p{L}\d]/gu, '');
