import { ExecutionAlreadyExists, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { look } from '../../domain/dispatch/deadlines/steps.ts';
import type { Machine, RunRef } from '../../domain/ledger/watches/contract.ts';
import { Waits } from '../../domain/ledger/watches/wait.ts';
import { setting } from '../shared/platform/environment.ts';
import { type BusEvent, queueHandler } from '../shared/platform/queue-handler.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { resume, stepFunctions } from '../step/executions.ts';

const machines = JSON.parse(setting('STATE_MACHINES')) as Record<Machine, string>;

/** The execution is named after its run, so an event that comes twice starts nothing the second time. */
async function start(view: RunRef): Promise<void> {
  try {
    const name = `${view.tenant}-${view.run}`;
    const execution = { stateMachineArn: machines[view.machine], name, input: JSON.stringify(view) };
    await stepFunctions.send(new StartExecutionCommand(execution));
  } catch (error) {
    if (!(error instanceof ExecutionAlreadyExists)) throw error;
  }
}

/** With no token yet there is nothing to do: the run looks at its record once it has stored one. */
async function wake(ref: RunRef): Promise<void> {
  const store = new TenantStore(ref.tenant);
  const wait = await store.run((ledger) => ledger.peek(Waits, ref.run));
  if (wait) await resume(wait.token, await store.run((ledger) => look(ledger, ref)));
}

export const handler = queueHandler<BusEvent<RunRef>>(
  ({ detail }) => detail.run,
  async (events) => {
    for (const event of events)
      await (event['detail-type'] === 'workflow.start' ? start : wake)(event.detail);
  },
);
