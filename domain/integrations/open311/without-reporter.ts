const WITHHELD = '[withheld]';
const EMAIL = /[\p{L}\p{N}._%+-]{1,64}@[\p{L}\p{N}-]{1,63}(\.[\p{L}\p{N}-]{1,63})+/gu;
const PHONE = /(?<![\d.])(\+?1[-. ]?)?(\(\d{3}\) ?|\d{3}[-. ]?)\d{3}[-. ]?\d{4}(?!\d)/g;

const literally = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/**
 * Words fit for anyone to read. People sign their reports, so this takes out e-mail addresses, telephone
 * numbers and the reporter's full name. Part of a name stays, since it is as often a street or a plain word.
 */
export function withoutReporter(text: string, { name = '', phone = '' }: { name?: string; phone?: string }) {
  const digits = phone.replace(/\D/g, '');
  const parts = name.split(/\s+/).filter(Boolean);
  const own = [
    ...(digits.length >= 7 ? [[...digits].join('[-. ()]{0,2}')] : []),
    ...(parts.length > 1 ? [parts.map(literally).join('\\s+')] : []),
  ];
  return [EMAIL, PHONE, ...own.map((pattern) => new RegExp(pattern, 'giu'))].reduce(
    (words, pattern) => words.replace(pattern, WITHHELD),
    text,
  );
}
