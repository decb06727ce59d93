import { injectLambdaContext } from '@aws-lambda-powertools/logger/middleware';
import { Metrics } from '@aws-lambda-powertools/metrics';
import middy from '@middy/core';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { setting } from './environment.ts';
import { logger } from './logger.ts';
import { ANSWERING_MS, OutOfTime, trackTimeLeft } from './time-left.ts';

export const metrics = new Metrics({ defaultDimensions: { stack: setting('STACK_NAME') } });

/** Powertools' own `logMetrics` would log a warning for every invocation that has none. */
function publishMetrics(): void {
  if (metrics.hasStoredMetrics()) metrics.publishStoredMetrics();
}

/** What every handler is wrapped in. The event is never logged: it holds tokens and callers' details. */
export const lambda = <Event, Result>() =>
  middy<Event, Result>({
    timeoutEarlyInMillis: ANSWERING_MS,
    timeoutEarlyResponse: () => Promise.reject(new OutOfTime()),
  })
    .before(trackTimeLeft)
    .use(injectLambdaContext(logger, { logEvent: false }))
    .use({ after: publishMetrics, onError: publishMetrics })
    .onError(({ error }) => {
      if (!(error instanceof Refusal)) logger.error('A request failed', { error });
    });
