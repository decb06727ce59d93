import { InvokeStore, type InvokeStoreBase } from '@aws/lambda-invoke-store';
import type { Context } from 'aws-lambda';

/** Kept back from a function's timeout, to answer and log in. */
export const ANSWERING_MS = 250;

const CONTEXT = Symbol('context');

/** One instance may serve several invocations at once, and Lambda's store keeps them apart. */
let invocation: InvokeStoreBase | undefined;

export async function trackTimeLeft({ context }: { context: Context }): Promise<void> {
  invocation ??= await InvokeStore.getInstanceAsync();
  invocation.set(CONTEXT, context);
}

/** How long the invocation that asks may go on working. */
export const timeLeftMs = () =>
  (invocation?.get<Context>(CONTEXT)?.getRemainingTimeInMillis() ?? Infinity) - ANSWERING_MS;

export class OutOfTime extends Error {
  override readonly name = 'OutOfTime';
  override readonly message = 'the time for this request ran out';
}
