import { z } from 'zod';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { words } from '../../ledger/text.ts';
import { Instant } from '../../ledger/time.ts';
import { Watch } from '../../ledger/watches/watch.ts';
import { Person, Vehicle } from '../incidents/descriptions.ts';

export const NewBolo = z
  .strictObject({
    kind: z.enum(['person', 'vehicle']),
    summary: words(2000),
    person: Person.optional(),
    vehicle: Vehicle.optional(),
    incidentId: words(128).optional(),
    weapon: z.boolean().optional(),
  })
  .meta({ id: 'NewBolo' });
export type NewBolo = z.infer<typeof NewBolo>;

export const Bolo = z
  .object({
    ...NewBolo.shape,
    id: z.string(),
    revision: z.int(),
    policyVersion: z.int(),
    incidentNumber: z.string().optional(),
    description: z.string().describe('The person and the vehicle, in the order in which they are read out.'),
    status: z.enum(['active', 'expired', 'cancelled']),
    createdAt: Instant,
    createdBy: z.string(),
    expiresAt: Instant,
    broadcasts: z.int(),
    lastBroadcastAt: Instant,
    cancelledAt: Instant.optional(),
    cancelReason: z.string().optional(),
    keptUntil: Instant.optional().describe('When retention deletes it.'),
    watch: Watch.optional(),
  })
  .meta({ id: 'Bolo' });
export type Bolo = z.infer<typeof Bolo>;

export const ACTIVE_BOLOS = { partition: 'active-bolos', descending: true };

/** Every BOLO ever issued, by time, in the `day` index. */
export const EVERY_BOLO = { index: 'day', partition: 'bolos' } as const;

export const Bolos: RecordKind<Bolo> = {
  name: 'BOLO',
  key: (id) => ({ partition: `bolo#${id}`, sort: 'bolo' }),
  id: (bolo) => bolo.id,
  copies: (bolo) => (bolo.status === 'active' ? [{ partition: ACTIVE_BOLOS.partition, sort: bolo.id }] : []),
  expiresAt: (bolo) => (bolo.keptUntil ? Date.parse(bolo.keptUntil) : undefined),
  indexes: (bolo) => ({ day: { partition: EVERY_BOLO.partition, sort: `${bolo.createdAt}#${bolo.id}` } }),
};
