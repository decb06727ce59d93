import { z } from 'zod';
import { Instant, spoken } from '../../ledger/time.ts';

/** The same thresholds as the stack's alarms. */
const MAX_LAG_SECONDS = 30;
const MAX_WAITING = 1000;

const Signals = z.object({
  now: Instant,
  stream: z.object({
    flowing: z.boolean().describe('A probe sent by this check came through in time.'),
    lagSeconds: z.number().describe('How long it took, or how long the oldest unheard one has waited.'),
  }),
  queues: z.array(
    z.object({
      name: z.string(),
      depth: z.int().optional().describe('Absent for `relay` and `bus`, which have only dead letters.'),
      deadLetters: z.int(),
    }),
  ),
  failedExecutions: z
    .array(z.object({ machine: z.string(), name: z.string(), failedAt: Instant }))
    .describe('Those of the last 24 hours, up to 100 for each machine.'),
  lateTimers: z
    .array(z.object({ tenant: z.string(), count: z.int(), oldestSeconds: z.number() }))
    .describe('Deadlines past due that have not acted, up to 100 for each tenant.'),
  failedPages: z
    .array(z.object({ tenant: z.string(), post: z.string(), failedAt: Instant }))
    .describe('Posts whose latest page failed, in the last 24 hours.'),
  unread: z
    .array(z.object({ signal: z.string(), reason: z.string() }))
    .describe('Signals that could not be read, and are shown empty.'),
});
export type Signals = z.infer<typeof Signals>;

export const Health = z
  .object({ status: z.enum(['ok', 'degraded']), problems: z.array(z.string()), ...Signals.shape })
  .meta({ id: 'Health' });
export type Health = z.infer<typeof Health>;

export function judge(signals: Signals): Health {
  const { stream, queues, failedExecutions, lateTimers, failedPages, unread } = signals;
  const problems = [
    ...unread.map(({ signal, reason }) => `${signal} could not be read: ${reason}`),
    !stream.flowing && 'Events are not coming through the stream and the bus, so consoles are not live.',
    stream.lagSeconds > MAX_LAG_SECONDS && `Events are ${spoken(stream.lagSeconds)} behind.`,
    ...queues.flatMap(({ name, depth = 0, deadLetters }) => [
      depth > MAX_WAITING && `The ${name} queue holds ${depth} messages.`,
      deadLetters > 0 && `${name} has dead letters (${deadLetters}). Mend the cause, then redrive them.`,
    ]),
    failedExecutions.length > 0 &&
      `Workflow executions have failed (${failedExecutions.length}); the sweep is keeping their deadlines.`,
    ...lateTimers.map(
      ({ tenant, count, oldestSeconds }) =>
        `${tenant} has late deadlines (${count}), the oldest by ${spoken(oldestSeconds)}.`,
    ),
    ...failedPages.map(({ tenant, post }) => `The latest page to the ${post} of ${tenant} failed.`),
  ].filter((problem) => problem !== false);
  return { status: problems.length > 0 ? 'degraded' : 'ok', problems, ...signals };
}
