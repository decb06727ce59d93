import { createLocalJWKSet, createRemoteJWKSet, errors, type JWTVerifyGetKey, jwtVerify } from 'jose';
import { z } from 'zod';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import type { Identity } from '../../../domain/tenancy/access/person.ts';
import { logger } from '../platform/logger.ts';

export interface SignedIn {
  identity: Identity;
  /** Present only where the issuer vouches for it. */
  email: string | undefined;
  expiresAt: number;
}

const ALGORITHMS = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512', 'ES256', 'ES384', 'ES512', 'EdDSA'];
const ISSUER_TIMEOUT_MS = 3000;
const REST_AFTER_FAILURE_MS = 30_000;

const Discovery = z.object({ issuer: z.string(), jwks_uri: z.url() });

async function discover(issuer: string): Promise<URL> {
  const response = await fetch(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`, {
    signal: AbortSignal.timeout(ISSUER_TIMEOUT_MS),
  });
  if (!response.ok) throw new Error(`its configuration answered ${response.status}`);
  const found = Discovery.parse(await response.json());
  if (found.issuer !== issuer)
    throw new Error(`it calls itself ${found.issuer}, and the two must be the same`);
  return new URL(found.jwks_uri);
}

function issuerDown(issuer: string, error: unknown): Refusal {
  logger.error('The issuer’s keys cannot be read', { issuer, error });
  const cause = error instanceof Error && !(error instanceof z.ZodError) ? error.message : 'a bad answer';
  return new Refusal('unavailable', `The issuer ${issuer} cannot be used (${cause}). Keys still work.`, {
    retryAfterSeconds: 5,
  });
}

/** While the issuer is down its last known keys serve, so that its outage does not empty the dispatch floor. */
function keysOf(issuer: string): JWTVerifyGetKey {
  let remote: ReturnType<typeof createRemoteJWKSet> | undefined;
  let restUntil = 0;
  return async (header, token) => {
    const known = remote?.jwks();
    if (known && Date.now() < restUntil) return createLocalJWKSet(known)(header, token);
    try {
      remote ??= createRemoteJWKSet(await discover(issuer), { timeoutDuration: ISSUER_TIMEOUT_MS });
      return await remote(header, token);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys)
        throw error;
      const refusal = issuerDown(issuer, error);
      if (!known) throw refusal;
      restUntil = Date.now() + REST_AFTER_FAILURE_MS;
      return createLocalJWKSet(known)(header, token);
    }
  };
}

/** Checks ID tokens that `issuer` made for the console's client. */
export function idTokenChecker(issuer: string, audience: string): (token: string) => Promise<SignedIn> {
  const keys = keysOf(issuer);
  return async (token) => {
    try {
      const { payload } = await jwtVerify(token, keys, {
        issuer,
        audience,
        algorithms: ALGORITHMS,
        requiredClaims: ['sub', 'exp'],
      });
      // Some issuers write the claim as text, and Entra ID vouches for an address by `xms_edov` instead.
      const verified = String(payload.email_verified) === 'true' || payload.xms_edov === true;
      return {
        identity: { issuer, subject: String(payload.sub) },
        email: verified && typeof payload.email === 'string' ? payload.email : undefined,
        expiresAt: Number(payload.exp) * 1000,
      };
    } catch (error) {
      if (!(error instanceof errors.JOSEError)) throw error;
      const why = error instanceof errors.JWTExpired ? 'has expired' : `is not valid here (${error.message})`;
      throw new Refusal('unauthenticated', `This ID token ${why}. Sign in again.`);
    }
  };
}
