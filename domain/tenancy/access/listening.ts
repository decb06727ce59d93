import { type Actor, actsAs } from '../../ledger/actor.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { agencyOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { EVERY_SUBSCRIBER, type Subscriber, Subscribers } from '../live/subscriber.ts';
import { ApiKeys } from './api-key.ts';
import { People } from './person.ts';

/** API Gateway names only the connection after `$connect`, so the platform keeps which tenant each is of. */
export const Connections: RecordKind<{ id: string; tenant: string; expiresAt: number }> = {
  name: 'connection',
  key: (id) => ({ partition: `connection#${id}`, sort: 'connection' }),
  id: (connection) => connection.id,
  expiresAt: (connection) => connection.expiresAt,
};

/** The socket carries whole records, callers' details among them. */
export function checkMayListen(actor: Actor): void {
  if (actsAs(actor, 'call-taker') || actor.role === 'responder') return;
  const allowedBy = 'call-taker or responder';
  throw new Refusal('forbidden', `The socket needs the role ${allowedBy}, and yours is ${actor.role}.`, {
    allowedBy,
  });
}

export function subscribe(ledger: Ledger, subscriber: Subscriber): void {
  // Read under guard, so that a socket cannot open behind a revocation that has already looked for it.
  const { id, role, unit } = subscriber.actor;
  const holder = ledger.get(ApiKeys, id) ?? ledger.get(People, id);
  if (holder?.role !== role || holder.unit !== unit) {
    throw new Refusal('unauthenticated', 'This credential has been revoked.');
  }
  const agencies = subscriber.agencies?.map((agency) => agencyOf(policyIn(ledger), agency).id);
  ledger.overwrite(Subscribers, { ...subscriber, agencies });
}

export const socketsOf = (ledger: Ledger, actorId: string): string[] =>
  ledger
    .list(Subscribers, EVERY_SUBSCRIBER)
    .filter(({ actor }) => actor.id === actorId)
    .map(({ connectionId }) => connectionId);
