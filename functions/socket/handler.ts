import type { APIGatewayProxyStructuredResultV2 } from 'aws-lambda';
import { PLATFORM } from '../../domain/ledger/tenant.ts';
import { iso } from '../../domain/ledger/time.ts';
import { Connections } from '../../domain/tenancy/access/listening.ts';
import { Subscribers } from '../../domain/tenancy/live/subscriber.ts';
import { problemFor } from '../shared/http/problem.ts';
import { lambda } from '../shared/platform/lambda.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { connect, type SocketEvent } from './connect.ts';
import { hangUp, tell } from './connections.ts';

async function storeOf(connectionId: string): Promise<TenantStore | undefined> {
  const connection = await new TenantStore(PLATFORM).run((ledger) => ledger.peek(Connections, connectionId));
  return connection && new TenantStore(connection.tenant);
}

async function disconnect(connectionId: string): Promise<void> {
  await (await storeOf(connectionId))?.run((ledger) => ledger.remove(Subscribers, connectionId));
  await new TenantStore(PLATFORM).run((ledger) => ledger.remove(Connections, connectionId));
}

/** A pong promises that changes are being sent, so a socket that no longer hears them is closed instead. */
async function answerPing(connectionId: string): Promise<void> {
  const store = await storeOf(connectionId);
  const subscriber = await store?.run((ledger) => ledger.peek(Subscribers, connectionId));
  await (subscriber ? tell(connectionId, { type: 'pong', now: iso(Date.now()) }) : hangUp(connectionId));
}

export const handler = lambda<SocketEvent, APIGatewayProxyStructuredResultV2>()
  .onError((request) => {
    const { statusCode, headers, body } = problemFor(request.error, request.context.awsRequestId);
    request.response = { statusCode, headers, body: String(body) };
  })
  .handler(async (event) => {
    const { eventType, connectionId } = event.requestContext;
    if (eventType === 'CONNECT') return connect(event);
    await (eventType === 'DISCONNECT' ? disconnect(connectionId) : answerPing(connectionId));
    return { statusCode: 200 };
  });
