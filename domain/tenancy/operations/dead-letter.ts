import { z } from 'zod';
import { Instant } from '../../ledger/time.ts';

export const DeadLetter = z
  .object({
    id: z.string(),
    sentAt: Instant,
    body: z.unknown().describe('An event, or for `relay` the stream positions of a batch.'),
  })
  .meta({ id: 'DeadLetter' });
export type DeadLetter = z.infer<typeof DeadLetter>;

export const Cleared = z.object({
  cleared: z.int(),
  failed: z.array(z.object({ id: z.string(), reason: z.string() })).describe('These stay in the queue.'),
  more: z.boolean().describe('Time ran out; ask again for the rest.'),
});
export type Cleared = z.infer<typeof Cleared>;
