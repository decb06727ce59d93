import type { SendTaskSuccessInput, StartExecutionInput } from '@aws-sdk/client-sfn';
import type { WatchView } from '../../domain/ledger/watches/contract.ts';
import { awsClient } from '../shared/platform/aws.ts';

export const stepFunctions = awsClient<{
  StartExecution: [StartExecutionInput, object];
  SendTaskSuccess: [SendTaskSuccessInput, object];
}>({ name: 'states', target: 'AWSStepFunctions', protocol: '1.0' });

/** A token is spent once its task has been answered or has timed out; the run has then moved on by itself. */
const SPENT = new Set(['TaskTimedOut', 'TaskDoesNotExist', 'InvalidToken']);

export async function resume(taskToken: string, view: WatchView): Promise<void> {
  try {
    await stepFunctions('SendTaskSuccess', { taskToken, output: JSON.stringify(view) });
  } catch (error) {
    if (!(error instanceof Error && SPENT.has(error.name))) throw error;
  }
}
