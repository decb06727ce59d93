import { z } from 'zod';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Instant } from '../../ledger/time.ts';
import { Watch } from '../../ledger/watches/watch.ts';
import { Vehicle } from '../incidents/descriptions.ts';

export const Tow = z
  .object({
    id: z.string(),
    revision: z.int(),
    incidentId: z.string(),
    incidentNumber: z.string(),
    vehicle: Vehicle.optional(),
    status: z.enum(['called', 'arrived', 'cancelled', 'exhausted']),
    calls: z
      .array(
        z.object({
          company: z.string(),
          calledAt: Instant,
          taskId: z.string(),
          outcome: z.enum(['refused', 'late', 'arrived']).optional(),
        }),
      )
      .describe('The companies called so far; the last is the one expected.'),
    createdAt: Instant,
    watch: Watch.optional(),
  })
  .meta({ id: 'Tow' });
export type Tow = z.infer<typeof Tow>;

export const AWAITED_TOWS = { partition: 'awaited-tows' };

export const towsOf = (incidentId: string) => ({ partition: `incident#${incidentId}`, prefix: 'tow#' });

/** Like a task's, a tow's id starts with its incident's. */
export const Tows: RecordKind<Tow> = {
  name: 'tow',
  key: (id) => ({ partition: `incident#${id.split('-')[0]}`, sort: `tow#${id}` }),
  id: (tow) => tow.id,
  copies: (tow) => (tow.status === 'called' ? [{ ...AWAITED_TOWS, sort: tow.id }] : []),
};
