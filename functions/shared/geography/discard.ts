import { contentsId, Parts, partId, Uploads } from '../../../domain/geography/layer.ts';
import { leftovers } from '../../../domain/geography/loading.ts';
import { batchesOf } from '../platform/batches.ts';
import type { TenantStore } from '../store/tenant-store.ts';

/** A transaction holds 4 MB. */
const PARTS_AT_ONCE = 20;
/** Keeps the request that tidies up well inside its 30 s. The next one carries on. */
const MAX_PARTS = 1500;

/** Deletes the parts of old versions. It runs at the next load, so calls still reading the old version can finish. */
export async function discardLeftovers(store: TenantStore): Promise<void> {
  let allowance = MAX_PARTS;
  for (const { id, layer, received } of await store.run(leftovers)) {
    const doomed = received.slice(0, allowance);
    for (const numbers of batchesOf(doomed, PARTS_AT_ONCE)) {
      await store.run((ledger) => {
        for (const number of numbers) {
          ledger.remove(Parts, partId(id, number));
          if (layer === 'streets') ledger.remove(Parts, partId(contentsId(id), number));
        }
      });
    }
    await store.run((ledger) => {
      const upload = ledger.get(Uploads, id);
      if (upload) upload.received = upload.received.filter((number) => !doomed.includes(number));
      if (upload?.received.length === 0) ledger.remove(Uploads, id);
    });
    allowance -= doomed.length;
  }
}
