import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import type { z } from 'zod';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { cut, wellFormed } from '../../../domain/ledger/text.ts';

const MAX_PARAM_LENGTH = 128;
const MAX_ERRORS_SHOWN = 10;

export function bodyBytes(event: APIGatewayProxyEventV2, limitKb = 256): Buffer {
  const bytes = Buffer.from(event.body ?? '', event.isBase64Encoded ? 'base64' : 'utf8');
  if (bytes.length > limitKb * 1024) {
    throw new Refusal(
      'too-large',
      `The body is ${Math.ceil(bytes.length / 1024)} KB and the limit is ${limitKb} KB.`,
    );
  }
  return bytes;
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Valid UTF-8 cannot hold half of a character, but JSON's escapes can. */
const ESCAPED_SURROGATE = /\\ud[89a-f]/i;
const mended = (_: string, value: unknown) => (typeof value === 'string' ? wellFormed(value) : value);

/** No body reads as `{}`, so that the answer names the fields that are missing. */
export function jsonOf(bytes: Buffer): unknown {
  try {
    const text = utf8.decode(bytes) || '{}';
    return JSON.parse(text, ESCAPED_SURROGATE.test(text) ? mended : undefined);
  } catch (error) {
    const cause = error instanceof SyntaxError ? `is not JSON: ${error.message}` : 'is not UTF-8';
    throw new Refusal('malformed', `The body ${cause}.`);
  }
}

export function pathParams(event: APIGatewayProxyEventV2, path: string): Record<string, string> {
  const params: Record<string, string> = {};
  for (const [name, raw] of Object.entries(event.pathParameters ?? {})) {
    if (raw === undefined || !path.includes(`{${name}}`)) continue;
    if (raw.length > MAX_PARAM_LENGTH) throw new Refusal('not-found', `No ${name} is that long.`);
    try {
      params[name] = decodeURIComponent(raw);
    } catch {
      throw new Refusal('malformed', `The path's ${name} is not percent-encoded properly.`, { field: name });
    }
  }
  return params;
}

export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, {
    error: (issue) => (issue.input === undefined ? 'This is required' : undefined),
  });
  if (result.success) return result.data;
  if (result.error.issues.filter(({ path }) => dropNull(input, path)).length > 0) return parse(schema, input);
  const errors = result.error.issues.flatMap(faultsOf).slice(0, MAX_ERRORS_SHOWN);
  const detail = errors.map(({ field, detail }) => `${field}: ${detail.replace(/\.$/, '')}.`).join(' ');
  throw new Refusal('invalid', detail, { field: errors[0]?.field, errors });
}

/** Many clients write null for a field that they leave out. Where a schema gives null a meaning, it is no fault and stays. */
function dropNull(input: unknown, path: PropertyKey[]): boolean {
  const owner = path.slice(0, -1).reduce<unknown>((it, key) => Object(it)[key], input);
  const field = path.at(-1);
  if (!(owner instanceof Object) || typeof field !== 'string') return false;
  return Reflect.get(owner, field) === null && Reflect.deleteProperty(owner, field);
}

function faultsOf(issue: z.core.$ZodIssue): { field: string; detail: string }[] {
  if (issue.code !== 'unrecognized_keys')
    return [{ field: issue.path.join('.') || 'body', detail: issue.message }];
  return issue.keys.map((key) => ({
    field: [...issue.path, cut(key, 60)].join('.'),
    detail: 'There is no such field',
  }));
}
