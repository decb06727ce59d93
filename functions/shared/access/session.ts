import type { Actor } from '../../../domain/ledger/actor.ts';
import type { Key } from '../../../domain/ledger/record-kind.ts';
import type { Grant } from '../../../domain/tenancy/access/grant.ts';
import type { TenantStore } from '../store/tenant-store.ts';

export interface Session {
  actor: Actor;
  store: TenantStore;
  /** When the token lapses, in epoch milliseconds. A key does not. */
  expiresAt?: number;
}

/** Records that the request will want, to be read in the same round trip as the credential. */
export type AlsoRead = (actorId: string) => Key[];

export const actorOf = ({ id, name, role, agency, unit }: Grant & { id: string }): Actor => ({
  id,
  name,
  role,
  agency,
  unit,
});
