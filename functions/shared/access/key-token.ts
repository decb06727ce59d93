import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

/** A token names its tenant and key, so one read finds both. */
const TOKEN = /^tf_([a-z0-9-]{1,48})_([a-z0-9]{1,40})_([0-9a-f]{64})$/;

export const newSecret = () => randomBytes(32).toString('hex');

export const tokenFor = (tenantId: string, keyId: string, secret: string) =>
  `tf_${tenantId}_${keyId}_${secret}`;

export function readToken(token: string) {
  const [, tenantId, keyId, secret] = TOKEN.exec(token) ?? [];
  return tenantId && keyId && secret ? { tenantId, keyId, secret } : undefined;
}

export const hashOf = (secret: string) => hash('sha256', secret, 'hex');

export const hashesTo = (secret: string, secretHash: string) =>
  timingSafeEqual(Buffer.from(hashOf(secret)), Buffer.from(secretHash));
