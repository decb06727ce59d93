import { EVERY_HAZARD, Hazards, stands } from '../../domain/dispatch/hazards/hazard.ts';
import { counted } from '../../domain/ledger/counts.ts';
import { locate } from '../shared/geography/locate.ts';
import { batchesOf } from '../shared/platform/batches.ts';
import { timeLeftMs } from '../shared/platform/time-left.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';

const AT_ONCE = 20;
/** Left for the last batch and the answer. */
const SPARE_MS = 5000;

/** Puts on the map the hazards that it could not place before, so that calls find them however either is spelt. Answers warnings. */
export async function matchHazards(tenant: string): Promise<string[]> {
  // The request's own store may remember the tenant from before the load.
  const store = new TenantStore(tenant);
  const waiting = (await store.run((ledger) => ledger.list(Hazards, EVERY_HAZARD))).filter(
    (hazard) => stands(hazard) && hazard.location.address && !hazard.location.matched,
  );
  let left = waiting.length;
  for (const batch of batchesOf(waiting, AT_ONCE)) {
    if (timeLeftMs() < SPARE_MS) break;
    const found = await Promise.all(
      batch.map(async ({ id, location }) => ({ id, location: await locate(store, location) })),
    );
    const known = found.filter(({ location }) => location.matched ?? location.candidates);
    await store.run((ledger) => {
      for (const { id, location } of known) ledger.need(Hazards, id).location = location;
    });
    left -= known.filter(({ location }) => location.matched).length;
  }
  return left > 0
    ? [
        `The map has not placed ${counted(left, 'hazard')}. Such a hazard is found only by its address as it was typed.`,
      ]
    : [];
}
