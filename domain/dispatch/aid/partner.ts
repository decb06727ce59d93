import { z } from 'zod';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Instant } from '../../ledger/time.ts';

export const Shared = z
  .array(z.enum(['narrative', 'comments', 'caller']))
  .max(3)
  .describe('What of our calls they get, beside the place, the type and every danger.');

export const USUALLY_SHARED: z.infer<typeof Shared> = ['narrative', 'comments'];

/** One centre's half of an agreement, as the other is told it. */
export const Offer = z.object({
  version: z.int(),
  endings: z.int().describe('How often it has been ended. Aid from before an ending never resumes.'),
  name: z.string().optional(),
  agencies: z
    .array(z.object({ id: z.string(), name: z.string() }))
    .optional()
    .describe('Those that we may ask; absent once they have ended it.'),
});
export type Offer = z.infer<typeof Offer>;

export const Partner = z
  .object({
    id: z.string().describe('The other tenant.'),
    status: z
      .enum(['waiting', 'in-force', 'ended'])
      .describe('`waiting` is for their half, and is the same whether or not they exist.'),
    agencies: z.array(z.string()).describe('Those of ours that they may ask.'),
    share: Shared,
    version: z.int(),
    endings: z.int(),
    changedAt: Instant,
    theirs: Offer.optional(),
  })
  .meta({ id: 'Partner' });
export type Partner = z.infer<typeof Partner>;

export const EVERY_PARTNER = { partition: 'partners' };

/** Kept after it ends, so that its version goes on rising. */
export const Partners: RecordKind<Partner> = {
  name: 'partner',
  key: (id) => ({ ...EVERY_PARTNER, sort: id }),
  id: (partner) => partner.id,
};

/** How often each side had ended the agreement when aid was asked for. */
export interface Endings {
  ours: number;
  theirs: number;
}

/** It needs our own half, but not news of theirs, which a request may overtake. */
export const stillHolds = (partner: Readonly<Partner> | undefined, since: Endings): partner is Partner =>
  partner !== undefined &&
  partner.status !== 'ended' &&
  partner.endings === since.ours &&
  (partner.theirs?.endings ?? 0) <= since.theirs;
