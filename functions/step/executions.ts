import { SendTaskSuccessCommand, SFNClient } from '@aws-sdk/client-sfn';
import type { WatchView } from '../../domain/ledger/watches/contract.ts';
import { clientOptions } from '../shared/platform/sdk.ts';

export const stepFunctions = new SFNClient(clientOptions);

/** A token is spent once its task has been answered or has timed out; the run has then moved on by itself. */
const SPENT = new Set(['TaskTimedOut', 'TaskDoesNotExist', 'InvalidToken']);

export async function resume(taskToken: string, view: WatchView): Promise<void> {
  try {
    await stepFunctions.send(new SendTaskSuccessCommand({ taskToken, output: JSON.stringify(view) }));
  } catch (error) {
    if (!(error instanceof Error && SPENT.has(error.name))) throw error;
  }
}
