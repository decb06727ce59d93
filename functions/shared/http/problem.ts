import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { Refusal, type RefusalKind } from '../../../domain/ledger/refusal.ts';
import { isOutage } from '../platform/sdk.ts';
import { RawAnswer } from './route.ts';

export const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    field: z.string().optional().describe('The input that was wrong.'),
    suggestions: z.array(z.string()).optional().describe('The nearest values that would be right.'),
    errors: z.array(z.object({ field: z.string(), detail: z.string() })).optional(),
    rule: z.string().optional().describe('The rule that refused the command.'),
    allowedBy: z.string().optional().describe('The role or post that could allow it.'),
  })
  .meta({ id: 'Problem' });

const STATUS_OF: Record<RefusalKind, number> = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  invalid: 422,
  'too-many': 429,
  unavailable: 503,
};

/** An RFC 9457 document for whatever was thrown. */
export function problemFor(error: unknown, requestId: string): RawAnswer {
  if (error instanceof Refusal) {
    const { retryAfterSeconds, ...facts } = error.facts;
    return problem(
      STATUS_OF[error.kind],
      { detail: error.message, ...facts },
      {
        ...(retryAfterSeconds && { 'retry-after': String(retryAfterSeconds) }),
        ...(error.kind === 'unauthenticated' && { 'www-authenticate': 'Bearer' }),
      },
    );
  }
  const again = 'It may not have been carried out; send it again with the same Idempotency-Key.';
  return isOutage(error)
    ? problem(
        503,
        { detail: `Storage or another service is not answering as it should (${error.message}). ${again}` },
        { 'retry-after': '1' },
      )
    : problem(500, { detail: `Tenfour failed on request ${requestId}. ${again}` }, {});
}

function problem(status: number, members: object, headers: Record<string, string>): RawAnswer {
  const body = JSON.stringify({ type: 'about:blank', title: STATUS_CODES[status], status, ...members });
  return new RawAnswer(status, { 'content-type': 'application/problem+json', ...headers }, body);
}
