import { STATUS_CODES } from 'node:http';
import type { z } from 'zod';
import { Problem } from '../../functions/shared/http/problem.ts';
import type { Route } from '../../functions/shared/http/route.ts';
import type { Components } from './components.ts';
import { rolesOf } from './roles.ts';
import { type Content, nameOf, type Operation, type Parameter, type Schema } from './shapes.ts';

/** What a route that speaks another standard's language says of itself, having parsed its own input. */
export interface DescribedRoute extends Route {
  foreign?: { form?: z.ZodType; query?: z.ZodType; errors: z.ZodType };
}

const idempotencyKey: Parameter = {
  name: 'Idempotency-Key',
  in: 'header',
  required: false,
  description: 'A repeat gets the first answer; the same key with another body gets 422.',
  schema: { type: 'string', maxLength: 255 },
};

export function operationOf(route: DescribedRoute, components: Components): Operation {
  const resolved = (schema: Schema) =>
    schema.$ref ? (components.schemas[nameOf(schema.$ref)] ?? {}) : schema;
  const roles = rolesOf(route);
  const query = route.query ?? route.foreign?.query;
  const sent = route.body ?? route.foreign?.form;
  const body = sent && components.of('input', sent);
  const content = contentOf(components.of('output', route.answer));
  const status = route.status ?? 200;
  const failure = route.foreign
    ? contentOf(components.of('output', route.foreign.errors))
    : { 'application/problem+json': { schema: components.of('output', Problem) } };
  return {
    operationId: operationId(route),
    tags: [tagOf(route.path)],
    summary: route.summary,
    description: roles.length > 0 ? `Roles: ${roles.join(', ')}.` : 'Needs no bearer token.',
    security: roles.length > 0 ? [{ bearer: [] }] : [],
    'x-roles': roles,
    parameters: [
      ...pathParameters(route.path),
      ...(query ? queryParameters(resolved(components.of('input', query))) : []),
      ...(route.method === 'POST' ? [idempotencyKey] : []),
    ],
    requestBody: body && {
      required: !sent.safeParse({}).success,
      content: { [route.body ? 'application/json' : 'application/x-www-form-urlencoded']: { schema: body } },
    },
    responses: {
      [status]: { description: STATUS_CODES[status] ?? '', content },
      ...(route.pending && { 202: { description: 'Accepted; a person has still to approve it.', content } }),
      '4XX': { description: 'Refused, and nothing was changed.', content: failure },
      '5XX': { description: 'Failed. Send it again with the same Idempotency-Key.', content: failure },
    },
  };
}

/** An answer that is not JSON says so with `z.string().meta({ contentMediaType })`, alone or in a union. */
function contentOf(schema: Schema): Content {
  const choices = schema.anyOf?.some((choice) => choice.contentMediaType) ? schema.anyOf : [schema];
  return Object.fromEntries(
    choices.map((choice) => [choice.contentMediaType ?? 'application/json', { schema: choice }]),
  );
}

const pathParameters = (path: string): Parameter[] =>
  [...path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));

const queryParameters = ({ properties = {}, required = [] }: Schema): Parameter[] =>
  Object.entries(properties).map(([name, property]) => {
    const { description, ...schema } = property as Schema;
    return { name, in: 'query', required: required.includes(name), description, schema };
  });

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);

/** `POST /v1/incidents/{id}/close` is `postIncidentsByIdClose`. */
function operationId({ method, path }: Route): string {
  const words = path.replace('/v1/', '').replaceAll('{', 'by-').split(/\W+/);
  return method.toLowerCase() + words.map(capitalised).join('');
}

const TAG_SPELLINGS: Record<string, string> = { bolos: 'BOLOs', 'openapi.json': 'OpenAPI' };

function tagOf(path: string): string {
  const noun = path.replace(/^(\/v1)?\//, '').split('/')[0] ?? '';
  return TAG_SPELLINGS[noun] ?? capitalised(noun.replaceAll('-', ' '));
}
