import { Refusal } from '../../../domain/ledger/refusal.ts';
import { ApiKeys } from '../../../domain/tenancy/access/api-key.ts';
import { TenantStore } from '../store/tenant-store.ts';
import { hashesTo, readToken } from './key-token.ts';
import { type AlsoRead, actorOf, type Session } from './session.ts';

const JWT = /^[\w-]+\.[\w-]+\.[\w-]+$/;

export const bearerToken = (header: string | undefined) => /^Bearer +(\S+)$/i.exec(header ?? '')?.[1];

export const hasIssuer = () => Boolean(process.env.OIDC_ISSUER && process.env.OIDC_AUDIENCE);

/** Who holds a token. Their key or person is read on every request, so a revocation bites at once. */
export async function authenticate(token: string, alsoRead: AlsoRead = () => []): Promise<Session> {
  const claim = readToken(token);
  if (claim) {
    const store = new TenantStore(claim.tenantId);
    await store.prefetch([ApiKeys.key(claim.keyId), ...alsoRead(claim.keyId)]);
    const key = await store.run((ledger) => ledger.peek(ApiKeys, claim.keyId));
    if (key && hashesTo(claim.secret, key.secretHash)) return { store, actor: actorOf(key) };
  } else if (hasIssuer() && JWT.test(token)) {
    return (await import('./authenticate-person.ts')).authenticatePerson(token, alsoRead);
  }
  throw new Refusal('unauthenticated', 'This token is not a tenant’s key, or the key has been revoked.');
}
