import middy from '@middy/core';
import httpRouter from '@middy/http-router';
import type { APIGatewayProxyEventV2, APIGatewayProxyStructuredResultV2, Context } from 'aws-lambda';
import type { Command } from '../../../domain/ledger/ledger.ts';
import { once, Receipts } from '../../../domain/ledger/receipt.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { cut } from '../../../domain/ledger/text.ts';
import { admit } from '../access/admit.ts';
import { auditLook } from '../access/audit-look.ts';
import { spend } from '../access/rate-limit.ts';
import type { Session } from '../access/session.ts';
import { lambda } from '../platform/lambda.ts';
import { receiptId, repeatable } from './idempotency.ts';
import { bodyBytes, jsonOf, parse, pathParams } from './input.ts';
import { problemFor } from './problem.ts';
import { jsonAnswer, RawAnswer, type Route } from './route.ts';

type Result = APIGatewayProxyStructuredResultV2;
type Admitted = Session & { bytes: ReturnType<typeof bodyBytes>; params: Record<string, string> };

/** The Lambda handler for a list of routes. */
export function serve(routes: readonly Route[]) {
  const router = httpRouter<APIGatewayProxyEventV2, Result>({
    routes: routes.map((route) => {
      // The outer wrapper keeps the time, for authentication too.
      const handler = middy<APIGatewayProxyEventV2, Result>({ timeoutEarlyInMillis: 0 })
        .before(authentication(route))
        .handler(async (event, context) =>
          resultOf(await answer(route, event, context as Context & Admitted)),
        );
      return { method: route.method, path: route.path, handler };
    }),
    notFoundResponse: ({ method, path }) => {
      throw new Refusal('not-found', `There is no route ${method} ${cut(path, 200)}.`);
    },
  });
  return lambda<APIGatewayProxyEventV2, Result>()
    .onError((request) => {
      request.response = resultOf(problemFor(request.error, request.context.awsRequestId));
    })
    .handler(router);
}

/** Middleware that refuses the request, or puts who sent it on the context. */
const authentication =
  (route: Route): middy.MiddlewareFn<APIGatewayProxyEventV2, Result> =>
  async ({ event, context }) => {
    const bytes = bodyBytes(event, route.bodyLimitKb);
    const params = pathParams(event, route.path);
    const session = await admit(route, event, params, (senderId) => {
      const receipt = receiptId(event, senderId);
      return [...(route.prefetch?.(params) ?? []), ...(receipt ? [Receipts.key(receipt)] : [])];
    });
    Object.assign(context, { ...session, bytes, params } satisfies Admitted);
  };

async function answer(
  route: Route,
  event: APIGatewayProxyEventV2,
  { actor, store, bytes, params }: Admitted,
): Promise<RawAnswer> {
  if (route.rate) await spend(store.tenantId, route.rate);
  const query = route.query && parse(route.query, event.queryStringParameters ?? {});
  const body = route.body && parse(route.body, jsonOf(bytes));
  const receipt = receiptId(event, actor.id);
  const run = <T>(command: Command<T>, on = store) =>
    on.run(receipt ? once(repeatable(event, receipt, body, route.secret ?? false), command) : command, actor);

  const request = { params, query, body, actor, store, run, event };
  const result = await route.handle(request);
  await auditLook(route, request);
  if (result instanceof RawAnswer) return result;
  const status = route.pending?.(result) ? 202 : (route.status ?? 200);
  return jsonAnswer(JSON.stringify(result), status);
}

function resultOf({ statusCode, headers, body }: RawAnswer): Result {
  const binary = typeof body !== 'string';
  return {
    statusCode,
    headers: { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff', ...headers },
    body: binary ? Buffer.from(body).toString('base64') : body,
    isBase64Encoded: binary,
  };
}
