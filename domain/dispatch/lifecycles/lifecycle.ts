import { z } from 'zod';
import { Instant } from '../../ledger/time.ts';
import type { CallStage } from '../../ledger/watches/contract.ts';

/** In their usual order. A call is `taken` only while it is being entered, and may skip or return to any other. */
export const STAGES = [
  'taken',
  'handed-over',
  'holding',
  'referred',
  'assigned',
  'on-scene',
  'closed',
] as const satisfies CallStage[];

export const Stage = z.enum(STAGES).meta({ id: 'Stage' });

const Chase = z
  .object({ deadline: z.string(), at: Instant, taskId: z.string() })
  .meta({ id: 'Chase', description: 'The latest notice about something that is still wrong.' });
export type Chase = z.infer<typeof Chase>;

export const Lifecycle = z
  .object({
    name: z.string(),
    stage: Stage,
    shortSince: Instant.optional().describe('Since when it has had units, but too few.'),
    filled: z
      .object({ units: z.int(), rank: z.int() })
      .optional()
      .describe('What it needed, and its rank, when all that it needed were on scene.'),
    short: Chase.optional(),
    stalled: Chase.optional(),
  })
  .meta({ id: 'Lifecycle' });
export type Lifecycle = z.infer<typeof Lifecycle>;

export const Handover = z
  .object({
    from: z.string().describe('The agency that sent it.'),
    sentAt: Instant,
    deliveredAt: Instant.optional().describe(
      'When its agency’s queue gave it to that agency’s desks and systems.',
    ),
    seenAt: Instant.optional(),
    seenBy: z.string().optional(),
    taskId: z.string().optional().describe('The notice that told the sending desk to ring it through.'),
  })
  .meta({ id: 'Handover' });
