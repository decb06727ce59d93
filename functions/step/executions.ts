import {
  ExecutionAlreadyExists,
  SendTaskSuccessCommand,
  SFNClient,
  StartExecutionCommand,
} from '@aws-sdk/client-sfn';
import type { RunRef, WatchView } from '../../domain/ledger/watches/contract.ts';
import { clientOptions } from '../shared/platform/sdk.ts';

export const stepFunctions = new SFNClient(clientOptions);

/** The execution is named after its run, so starting it again does nothing. */
export async function startRun(stateMachineArn: string, view: RunRef): Promise<void> {
  try {
    const execution = { stateMachineArn, name: `${view.tenant}-${view.run}`, input: JSON.stringify(view) };
    await stepFunctions.send(new StartExecutionCommand(execution));
  } catch (error) {
    if (!(error instanceof ExecutionAlreadyExists)) throw error;
  }
}

/** A token is spent once its task has been answered or has timed out; the run has then moved on by itself. */
const SPENT = new Set(['TaskTimedOut', 'TaskDoesNotExist', 'InvalidToken']);

export async function resume(taskToken: string, view: WatchView): Promise<void> {
  try {
    await stepFunctions.send(new SendTaskSuccessCommand({ taskToken, output: JSON.stringify(view) }));
  } catch (error) {
    if (!(error instanceof Error && SPENT.has(error.name))) throw error;
  }
}
