import type { APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import { z } from 'zod';
import { xmlOf } from '../../../domain/integrations/xml.ts';
import type { Problem } from '../../shared/http/problem.ts';
import { RawAnswer } from '../../shared/http/route.ts';

export const FORMATS = ['json', 'xml'] as const;
export type Format = (typeof FORMATS)[number];

export const Xml = z.string().meta({ contentMediaType: 'text/xml' });

export const Open311Errors = z
  .array(z.object({ code: z.int(), description: z.string() }))
  .meta({ id: 'Open311Errors' });

/** The specification's JSON leaves out the names of the root and of a list's items. These put them back. */
const ITEM_OF: Record<string, string> = {
  services: 'service',
  service_requests: 'request',
  attributes: 'attribute',
  values: 'value',
  endpoints: 'endpoint',
  formats: 'format',
  errors: 'error',
};

function element(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return { [ITEM_OF[name] ?? name]: value.map((item) => element('', item)) };
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, element(key, inner)]));
}

export function answerIn(format: Format, root: string, value: unknown, status = 200) {
  const [type, body] =
    format === 'json'
      ? ['application/json', JSON.stringify(value)]
      : ['text/xml', xmlOf({ [root]: element(root, value) })];
  // Public maps read these from a browser, and no cookie is involved.
  return new RawAnswer(
    status,
    { 'content-type': `${type}; charset=utf-8`, 'access-control-allow-origin': '*' },
    body,
  );
}

/**
 * A problem document as the specification's error: 403 for a key, 404 for what does not exist, else 400.
 * 429 and the 5xx stay as they are, because a sender must know that those are worth repeating.
 */
export function asOpen311Error(path: string, result: APIGatewayProxyStructuredResultV2) {
  if (!String(result.headers?.['content-type']).startsWith('application/problem+json')) return result;
  const problem = JSON.parse(result.body ?? '{}') as z.infer<typeof Problem>;
  const stays = [403, 404, 429].includes(problem.status) || problem.status >= 500;
  const code = stays ? problem.status : problem.status === 401 ? 403 : 400;
  const descriptions = problem.errors?.map(({ field, detail }) => `${field}: ${detail}`) ?? [problem.detail];
  const errors = descriptions.map((description) => ({ code, description }));
  const { statusCode, headers, body } = answerIn(
    /\.json\/?$/.test(path) ? 'json' : 'xml',
    'errors',
    errors,
    code,
  );
  return { ...result, statusCode, headers: { ...result.headers, ...headers }, body: String(body) };
}
