import type { APIGatewayProxyStructuredResultV2, APIGatewayProxyWebsocketEventV2 } from 'aws-lambda';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { PLATFORM } from '../../domain/ledger/tenant.ts';
import { Connections, checkMayListen, subscribe } from '../../domain/tenancy/access/listening.ts';
import { SOCKET_PROTOCOL } from '../../domain/tenancy/live/message.ts';
import { authenticate, bearerToken } from '../shared/access/authenticate.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';

export type SocketEvent = APIGatewayProxyWebsocketEventV2 & {
  headers?: Record<string, string>;
  queryStringParameters?: Record<string, string> | null;
};

/** Only tidies up after a `$disconnect` that never came; API Gateway ends a socket far sooner. */
const FORGOTTEN_AFTER_MS = 7 * 24 * 3600 * 1000;

export async function connect(event: SocketEvent): Promise<APIGatewayProxyStructuredResultV2> {
  // A WebSocket API passes headers in the letter case that the client used.
  const header = (wanted: string) =>
    Object.entries(event.headers ?? {}).find(([name]) => name.toLowerCase() === wanted)?.[1];
  const [protocol, offered] = (header('sec-websocket-protocol') ?? '').split(',').map((part) => part.trim());
  const speaksOurs = protocol === SOCKET_PROTOCOL;
  const token = (speaksOurs && offered) || bearerToken(header('authorization'));
  if (!token) {
    const detail = `Offer the subprotocols "${SOCKET_PROTOCOL}" and your token, or send an Authorization header.`;
    throw new Refusal('unauthenticated', detail);
  }
  const { actor, store, expiresAt = Date.now() + FORGOTTEN_AFTER_MS } = await authenticate(token);
  checkMayListen(actor);

  const { connectionId } = event.requestContext;
  const agencies = event.queryStringParameters?.agency?.split(',').filter(Boolean);
  await store.run((ledger) =>
    subscribe(ledger, { connectionId, actor, expiresAt, agencies: agencies?.length ? agencies : undefined }),
  );
  await new TenantStore(PLATFORM).run((ledger) =>
    ledger.overwrite(Connections, { id: connectionId, tenant: store.tenantId, expiresAt }),
  );
  return { statusCode: 200, headers: speaksOurs ? { 'Sec-WebSocket-Protocol': SOCKET_PROTOCOL } : {} };
}
