import { z } from 'zod';
import { Instant } from '../../../domain/ledger/time.ts';
import { Cleared, DeadLetter } from '../../../domain/tenancy/operations/dead-letter.ts';
import { Health, judge } from '../../../domain/tenancy/operations/health.ts';
import { listOf } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { logger } from '../../shared/platform/logger.ts';

// These load four AWS clients, which most of this function's requests never need.
const signals = () => import('../operations/signals.ts');
const deadLetters = () => import('../operations/dead-letters.ts');

const access = ['operator'] as const;

export const operationRoutes = [
  route('GET /v1/health', {
    summary: 'Stream lag, queue depths, dead letters, failed executions and late timers',
    access,
    answer: Health,
    handle: async () => judge(await (await signals()).readSignals()),
  }),
  route('GET /v1/health/live', {
    summary: 'For an uptime monitor: 200 while a function can read the table',
    access: 'public',
    answer: z.object({ now: Instant }),
    async handle({ store }) {
      await store.prefetch([]);
      return store.run((ledger) => ({ now: ledger.at }));
    },
  }),
  route('GET /v1/operations/dead-letters/{queue}', {
    summary: 'Look at up to ten of a queue’s dead letters',
    access,
    answer: listOf(DeadLetter),
    handle: async ({ params }) => ({ items: await (await deadLetters()).sampleDeadLetters(params.queue) }),
  }),
  route('POST /v1/operations/dead-letters/{queue}/redrive', {
    summary: 'Send a queue’s dead letters round again',
    access,
    answer: Cleared,
    handle: async ({ params }) => (await deadLetters()).redrive(params.queue),
  }),
  route('DELETE /v1/operations/dead-letters/{queue}', {
    summary: 'Discard a queue’s dead letters',
    access,
    answer: Cleared,
    async handle({ params }) {
      const outcome = await (await deadLetters()).discard(params.queue);
      logger.warn('The operator discarded dead letters', { queue: params.queue, count: outcome.cleared });
      return outcome;
    },
  }),
];
