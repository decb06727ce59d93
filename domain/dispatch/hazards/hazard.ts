import { z } from 'zod';
import { Location } from '../../geography/location.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Instant } from '../../ledger/time.ts';
import { premisesIndexes } from '../incidents/premises.ts';

export const Hazard = z
  .object({
    id: z.string(),
    revision: z.int(),
    kind: z.string(),
    text: z.string(),
    location: Location,
    status: z.enum(['proposed', 'active', 'denied', 'removed']),
    createdAt: Instant,
    createdBy: z.string(),
    approvedBy: z.string().optional(),
  })
  .meta({ id: 'Hazard' });
export type Hazard = z.infer<typeof Hazard>;

/** It is approved, or has yet to be decided on. */
export const stands = ({ status }: Hazard) => status === 'active' || status === 'proposed';

export const EVERY_HAZARD = { partition: 'hazards' };

export const Hazards: RecordKind<Hazard> = {
  name: 'hazard',
  key: (id) => ({ ...EVERY_HAZARD, sort: id }),
  id: (hazard) => hazard.id,
  indexes: (hazard) => (stands(hazard) ? premisesIndexes(Hazards, hazard.location, hazard.id) : {}),
};
