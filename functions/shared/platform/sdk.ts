import type { DynamoDBClientConfig } from '@aws-sdk/client-dynamodb';
import { pauseMs } from './backoff.ts';
import { OutOfTime, timeLeftMs } from './time-left.ts';

const ATTEMPTS = 8;
export const ATTEMPT_MS = 3000;
const PASSING = /Throttl|Exceeded(Exception)?$|TooManyRequests|TransactionInProgress|TransactionConflict/;
const DISK_FULL = 507;

type SdkError = Error & { $metadata?: { httpStatusCode?: number } };

const statusOf = (error?: SdkError) => error?.$metadata?.httpStatusCode ?? 0;
const wasRefused = (error?: SdkError) =>
  statusOf(error) >= 400 && statusOf(error) < 500 && !PASSING.test(error?.name ?? '');

/** The service or the way to it was at fault, and not the request. */
export const isOutage = (error: unknown): error is Error =>
  error instanceof OutOfTime ||
  (error instanceof Error && '$metadata' in error && !wasRefused(error as SdkError));

const retryToken = (count: number, delay: number) => ({
  getRetryCount: () => count,
  getRetryDelay: () => delay,
});

/** For every SDK client. The region, the endpoint and FIPS are left to the SDK's own settings. */
export const clientOptions = {
  cacheMiddleware: true,
  // The first limits the wait for an answer, and the second a silence in the middle of one.
  requestHandler: { requestTimeout: ATTEMPT_MS, throwOnRequestTimeout: true, socketTimeout: ATTEMPT_MS },
  maxAttempts: ATTEMPTS,
  // The SDK's own strategies know of no deadline, and pause for up to 20 seconds.
  retryStrategy: {
    async acquireInitialRetryToken() {
      if (timeLeftMs() <= 0) throw new OutOfTime();
      return retryToken(0, 0);
    },
    async refreshRetryTokenForRetry(token, { error, errorType }) {
      const made = token.getRetryCount() + 1;
      const pause = pauseMs(made);
      const hopeless = statusOf(error) === DISK_FULL || (errorType === 'CLIENT_ERROR' && wasRefused(error));
      if (hopeless || made === ATTEMPTS || timeLeftMs() < pause + ATTEMPT_MS) throw error;
      return retryToken(made, pause);
    },
    recordSuccess() {},
  },
} satisfies DynamoDBClientConfig;
