import { WebhookMessage } from '../../domain/integrations/webhooks/delivery.ts';
import { Problem } from '../../functions/shared/http/problem.ts';
import { componentsOf } from './components.ts';
import { type DescribedRoute, operationOf } from './operation.ts';
import type { Operation } from './shapes.ts';
import { webhookOperation } from './webhook.ts';

const description = [
  'Send JSON with `Authorization: Bearer TOKEN`. The token, an API key or a sign-in token, decides the tenant and the role.',
  'A list is `{ items, cursor? }`. Pass `cursor` back as `?cursor=` for the next page.',
  'Errors are RFC 9457 problem documents: 400 or 422 bad input, 401 no credential, 403 wrong role, 404 no such record in this tenant, 409 not possible in this state, 413 too large, 429 too many requests.',
  'Every POST takes an `Idempotency-Key`, which makes it safe to send again. Instants are ISO 8601, in UTC.',
].join('\n\n');

/** The API's OpenAPI document, from the schemas that check its requests. */
export function documentOf(routes: DescribedRoute[], version: string) {
  const components = componentsOf({
    input: routes
      .flatMap(({ body, query, foreign }) => [body, query, foreign?.form, foreign?.query])
      .filter((schema) => schema !== undefined),
    output: [
      Problem,
      WebhookMessage,
      ...routes.flatMap(({ answer, foreign }) => (foreign ? [answer, foreign.errors] : [answer])),
    ],
  });
  const paths: Record<string, Record<string, Operation>> = {};
  const tags = new Set<string>();
  for (const route of routes) {
    const method = route.method.toLowerCase();
    if (paths[route.path]?.[method]) throw new Error(`Two routes answer ${route.method} ${route.path}.`);
    const operation = operationOf(route, components);
    paths[route.path] = { ...paths[route.path], [method]: operation };
    for (const tag of operation.tags) tags.add(tag);
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Tenfour API',
      version,
      description,
      license: { name: 'Apache 2.0', identifier: 'Apache-2.0' },
    },
    servers: [{ url: '/' }],
    tags: [...tags].map((name) => ({ name })),
    paths,
    webhooks: { event: { post: webhookOperation(components.of('output', WebhookMessage)) } },
    components: {
      schemas: components.schemas,
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer', description: 'An API key or a sign-in token.' },
      },
    },
  };
}
