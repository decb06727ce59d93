import type { AidMessage } from '../../domain/dispatch/aid/message.ts';
import { receive } from '../../domain/dispatch/aid/receiving.ts';
import { aidConcerned, shareNews } from '../../domain/dispatch/aid/sharing.ts';
import type { AidChange } from '../../domain/ledger/log-entry.ts';
import { type BusEvent, queueHandler } from '../shared/platform/queue-handler.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';

async function share(change: AidChange): Promise<void> {
  const store = new TenantStore(change.tenant);
  for (const id of await store.run((ledger) => aidConcerned(ledger, change))) {
    for (let more = true; more; ) more = await store.run((ledger) => shareNews(ledger, id));
  }
}

/** Each event is worked in the store of the one tenant that it is for; only the bus joins two. */
export const handler = queueHandler<BusEvent<AidMessage | AidChange>>(
  // One request's messages would only race each other, and one call's changes need a single look.
  ({ detail }) =>
    JSON.stringify('to' in detail ? [detail.to, detail.from, 'request' in detail && detail.request] : detail),
  async (batch) => {
    for (const { detail } of batch) {
      if (!('to' in detail)) return share(detail);
      await new TenantStore(detail.to).run((ledger) => receive(ledger, detail));
    }
  },
);
