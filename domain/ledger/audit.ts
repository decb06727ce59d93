import { z } from 'zod';
import { Actor } from './actor.ts';
import type { Ledger } from './ledger.ts';
import type { RecordKind } from './record-kind.ts';
import { Instant } from './time.ts';

export const AuditEntry = z
  .object({
    id: z.string(),
    at: Instant,
    actor: Actor,
    action: z.string().describe('`read`, `search`, `export`, or a change such as `key.revoked`.'),
    subject: z.string().optional().describe('The id of the incident, key, person or version concerned.'),
    text: z.string(),
  })
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.infer<typeof AuditEntry>;

export const AUDIT_TRAIL = { partition: 'audit' };

/** Kept apart from the log, which is also the outbox: what somebody searched for must not reach the bus. */
export const AuditEntries: RecordKind<AuditEntry> = {
  name: 'audit entry',
  key: (id) => ({ ...AUDIT_TRAIL, sort: id }),
  id: (entry) => `${entry.at}#${entry.id}`,
};

export function audit(ledger: Ledger, entry: Pick<AuditEntry, 'action' | 'subject' | 'text'>): void {
  ledger.add(AuditEntries, { id: ledger.newId(), at: ledger.at, actor: ledger.actor, ...entry });
}
