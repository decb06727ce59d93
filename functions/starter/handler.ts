import { look } from '../../domain/dispatch/deadlines/steps.ts';
import type { Machine, RunRef } from '../../domain/ledger/watches/contract.ts';
import { Waits } from '../../domain/ledger/watches/wait.ts';
import { setting } from '../shared/platform/environment.ts';
import { type BusEvent, queueHandler } from '../shared/platform/queue-handler.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { resume, startRun } from '../step/executions.ts';

const machines = JSON.parse(setting('STATE_MACHINES')) as Record<Machine, string>;

const start = (view: RunRef) => startRun(machines[view.machine], view);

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
