import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import { type Actor, actsAs, SYSTEM } from '../../../domain/ledger/actor.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { PLATFORM, TenantId } from '../../../domain/ledger/tenant.ts';
import type { Route } from '../http/route.ts';
import { TenantStore } from '../store/tenant-store.ts';
import { authenticate, bearerToken } from './authenticate.ts';
import { readToken } from './key-token.ts';
import { isOperator } from './operator.ts';
import { shed } from './rate-limit.ts';
import type { AlsoRead, Session } from './session.ts';

const OPERATOR: Actor = { id: 'operator', name: 'Operator', role: 'operator' };

/** Decides who is asking and whose data they get, or refuses. */
export async function admit(
  route: Route,
  event: APIGatewayProxyEventV2,
  params: Record<string, string>,
  alsoRead: AlsoRead,
): Promise<Session> {
  const { tenant } = params;
  const noSuchTenant = () => new Refusal('not-found', `There is no tenant "${tenant}".`);
  const namedStore = () => {
    if (tenant !== undefined && !TenantId.safeParse(tenant).success) throw noSuchTenant();
    return new TenantStore(tenant ?? PLATFORM);
  };
  if (route.access === 'public') return { actor: SYSTEM, store: namedStore() };

  const token = bearerToken(event.headers.authorization);
  if (!token) throw new Refusal('unauthenticated', 'Send a token, as "Authorization: Bearer TOKEN".');
  const claim = readToken(token);
  if (claim && route.rate) shed(claim.tenantId, route.rate);
  const session =
    !claim && (await isOperator(token))
      ? { actor: OPERATOR, store: namedStore() }
      : await authenticate(token, alsoRead);
  if (tenant !== undefined && tenant !== session.store.tenantId) throw noSuchTenant();
  if (!route.access.some((role) => actsAs(session.actor, role))) {
    await route.refuse?.(session, params).catch((error) => {
      if (error instanceof Refusal && error.kind === 'forbidden') throw error;
    });
    const allowedBy = route.access.join(' or ');
    throw new Refusal('forbidden', `This needs the role ${allowedBy}, and yours is ${session.actor.role}.`, {
      allowedBy,
    });
  }
  // The operator's credential does not show that the tenant in the path exists.
  if (tenant && session.actor === OPERATOR) await session.store.run((ledger) => ledger.tenant);
  return session;
}
