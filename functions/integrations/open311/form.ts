import { Refusal } from '../../../domain/ledger/refusal.ts';
import { cut } from '../../../domain/ledger/text.ts';
import { jsonOf } from '../../shared/http/input.ts';

type Pair = [name: string, value: unknown];

const ATTRIBUTE = /^attributes?\[([^\]]+)\](?:\[\d*\])?$/;
/** Senders name their own ticket's id in several ways. */
const ALIASES: Record<string, string> = { service_request_id: 'external_id', ticket_id: 'external_id' };

/** A posted request's fields. The specification asks for a form; multipart and JSON are what clients also send. */
export async function postedFields(bytes: Buffer, contentType = ''): Promise<Record<string, unknown>> {
  if (/^multipart\//i.test(contentType)) return fieldsOf(await multipartPairs(bytes, contentType));
  if (!/^[^;]*json/i.test(contentType)) return fieldsOf(formPairs(bytes, contentType));
  const json = jsonOf(bytes);
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw new Refusal('malformed', 'The body must be a form, or a JSON object of the same fields.');
  return fieldsOf(Object.entries(json));
}

/** The specification has an empty argument mean the same as none. */
export const withoutBlanks = (pairs: Pair[]) =>
  pairs
    .map(([name, value]): Pair => [name, typeof value === 'string' ? value.trim() : value])
    .filter(([, value]) => (value ?? '') !== '');

function fieldsOf(pairs: Pair[]): Record<string, unknown> {
  const fields = new Map<string, unknown>();
  const attributes = new Map<string, unknown[]>();
  for (const [given, value] of withoutBlanks(pairs)) {
    const code = ATTRIBUTE.exec(given)?.[1];
    const name = Object.hasOwn(ALIASES, given) ? String(ALIASES[given]) : given;
    if (code) attributes.set(code, [...(attributes.get(code) ?? []), value].flat());
    else if (fields.has(name) && fields.get(name) !== value)
      throw new Refusal('invalid', `${cut(name, 60)} was sent twice, with different values.`);
    else fields.set(name, value);
  }
  if (attributes.size > 0) fields.set('attribute', Object.fromEntries(attributes));
  return Object.fromEntries(fields);
}

const MAX_FIELDS = 500;

/** Not `URLSearchParams`, which would silently turn a Latin-1 "é" into a replacement mark. */
function formPairs(bytes: Buffer, contentType: string): Pair[] {
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  const decoded = (part: string, name: string) => {
    const raw = part
      .replaceAll('+', ' ')
      .replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    try {
      return new TextDecoder(charset, { fatal: true }).decode(Buffer.from(raw, 'latin1'));
    } catch {
      throw new Refusal(
        'malformed',
        `${name} is not ${charset} text. Send UTF-8, or name the charset in Content-Type.`,
      );
    }
  };
  const parts = bytes.toString('latin1').split('&');
  if (parts.length > MAX_FIELDS) throw new Refusal('malformed', `A form has at most ${MAX_FIELDS} fields.`);
  return parts.map((part) => {
    const [encodedName = '', ...value] = part.split('=');
    const name = decoded(encodedName, 'The form').trim();
    return [name, decoded(value.join('='), cut(name, 60))];
  });
}

/** Tenfour keeps no uploads; a picture comes as `media_url`. */
async function multipartPairs(bytes: Buffer, contentType: string): Promise<Pair[]> {
  const body = new Response(new Uint8Array(bytes), { headers: { 'content-type': contentType } });
  const form = await body.formData().catch(() => {
    throw new Refusal('malformed', 'The body is not the multipart form that Content-Type says it is.');
  });
  return [...form].filter(([, value]) => typeof value === 'string').slice(0, MAX_FIELDS);
}
