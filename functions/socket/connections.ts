import {
  ApiGatewayManagementApiClient,
  DeleteConnectionCommand,
  GoneException,
  PostToConnectionCommand,
} from '@aws-sdk/client-apigatewaymanagementapi';
import { socketsOf } from '../../domain/tenancy/access/listening.ts';
import type { LiveMessage } from '../../domain/tenancy/live/message.ts';
import { Subscribers } from '../../domain/tenancy/live/subscriber.ts';
import { setting } from '../shared/platform/environment.ts';
import { clientOptions } from '../shared/platform/sdk.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';

let client: ApiGatewayManagementApiClient | undefined;

function gateway() {
  // The SDK refuses to combine FIPS with a given endpoint, and an API has only its own.
  client ??= new ApiGatewayManagementApiClient({
    ...clientOptions,
    endpoint: setting('SOCKET_ENDPOINT'),
    useFipsEndpoint: false,
  });
  return client;
}

function unlessGone(error: unknown): false {
  if (!(error instanceof GoneException)) throw error;
  return false;
}

/** False if the socket has gone. */
export function tell(ConnectionId: string, message: LiveMessage): Promise<boolean> {
  const Data = JSON.stringify(message);
  return gateway()
    .send(new PostToConnectionCommand({ ConnectionId, Data }))
    .then(() => true, unlessGone);
}

export async function hangUp(ConnectionId: string): Promise<void> {
  await gateway().send(new DeleteConnectionCommand({ ConnectionId })).catch(unlessGone);
}

/** Unsubscribes before it hangs up, so that a socket which will not close still hears nothing more. */
export async function closeSocketsOf(store: TenantStore, actorId: string): Promise<void> {
  const open = await store.run((ledger) => socketsOf(ledger, actorId));
  await Promise.all(open.map((id) => store.run((ledger) => ledger.remove(Subscribers, id))));
  await Promise.all(open.map(hangUp));
}
