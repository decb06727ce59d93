import { z } from 'zod';
import { audit } from '../../ledger/audit.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Instant } from '../../ledger/time.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { checkGrant, Grant } from './grant.ts';

export const ApiKey = z.object({ id: z.string(), ...Grant.shape, createdAt: Instant }).meta({ id: 'ApiKey' });
export type ApiKey = z.infer<typeof ApiKey>;

/** The secret is 256 random bits, so SHA-256 hides it as well as a slow hash would. */
type StoredKey = ApiKey & { secretHash: string };

export const EVERY_KEY = { partition: 'keys' };

export const ApiKeys: RecordKind<StoredKey> = {
  name: 'key',
  key: (id) => ({ ...EVERY_KEY, sort: id }),
  id: (key) => key.id,
};

export const withoutSecret = ({ secretHash: _hash, ...key }: StoredKey): ApiKey => key;

export function issueKey(ledger: Ledger, grant: Grant, secretHash: string): ApiKey {
  const key = { id: ledger.newId(), ...checkGrant(policyIn(ledger), grant), createdAt: ledger.at };
  ledger.add(ApiKeys, { ...key, secretHash });
  audit(ledger, { action: 'key.issued', subject: key.id, text: `Issued the ${key.role} key "${key.name}".` });
  return key;
}

export function revokeKey(ledger: Ledger, id: string): ApiKey {
  const key = withoutSecret(ledger.need(ApiKeys, id));
  ledger.remove(ApiKeys, id);
  audit(ledger, { action: 'key.revoked', subject: id, text: `Revoked the ${key.role} key "${key.name}".` });
  return key;
}
