import { z } from 'zod';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Instant } from '../../ledger/time.ts';

export const Line = z
  .array(z.tuple([z.number(), z.number()]))
  .describe('Corners, as longitude and latitude.');

export const Closure = z
  .object({
    id: z.string().describe('A short number, by which a dispatcher lifts it.'),
    place: z.string(),
    reason: z.string(),
    lines: z.array(Line).describe('The blocks that are closed.'),
    createdAt: Instant,
    createdBy: z.string(),
    expiresAt: Instant.optional(),
  })
  .meta({ id: 'Closure' });
export type Closure = z.infer<typeof Closure>;

export const EVERY_CLOSURE = { partition: 'closures' };

/** Only those in force are kept. The journal has the others. */
export const Closures: RecordKind<Closure> = {
  name: 'closure',
  key: (id) => ({ ...EVERY_CLOSURE, sort: id.padStart(9, '0') }),
  id: (closure) => closure.id,
  expiresAt: ({ expiresAt }) => (expiresAt ? Date.parse(expiresAt) : undefined),
};
