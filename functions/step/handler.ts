import { fire, look, renew } from '../../domain/dispatch/deadlines/steps.ts';
import { SYSTEM } from '../../domain/ledger/actor.ts';
import type { StepRequest, WatchView } from '../../domain/ledger/watches/contract.ts';
import { LONGEST_WAIT_MS, Waits } from '../../domain/ledger/watches/wait.ts';
import { lambda } from '../shared/platform/lambda.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { resume } from './executions.ts';

/** Each step of a workflow is a command like any other, given in the name of its run. */
export const handler = lambda<StepRequest, WatchView>().handler(async (request) => {
  const store = new TenantStore(request.tenant);
  const actor = { ...SYSTEM, id: request.run };
  switch (request.op) {
    case 'fire':
      return store.run((ledger) => fire(ledger, request, request.deadline), actor);
    case 'renew':
      return store.run((ledger) => renew(ledger, request), actor);
    case 'look':
      return store.run((ledger) => look(ledger, request));
    case 'await': {
      // This stores the token and then reads the record; a person changes the record and then the
      // starter reads the token. In whatever order the two run, one of them sees the other.
      const { run, token } = request;
      await store.run((ledger) =>
        ledger.overwrite(Waits, { run, token, expiresAt: ledger.now + LONGEST_WAIT_MS }),
      );
      const view = await store.run((ledger) => look(ledger, request));
      const nextAt = view.nextAt ?? '';
      const hasMoved = nextAt !== (request.nextAt ?? nextAt) || view.stage !== request.stage;
      if (hasMoved || !view.stands) await resume(token, view);
      return view;
    }
  }
});
