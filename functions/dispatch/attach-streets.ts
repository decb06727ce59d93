import { type NoStreets, STREETS } from '../../domain/dispatch/closures/roads-now.ts';
import { type RoadGraph, roadGraph } from '../../domain/geography/routing/road-graph.ts';
import { streetsOf } from '../shared/geography/streets.ts';
import { logger } from '../shared/platform/logger.ts';
import { timeLeftMs } from '../shared/platform/time-left.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';

/** A dispatcher is better served by the straight line than by a longer wait. The reading goes on, for the next request. */
const LONGEST_WAIT_MS = 4000;

/** By the cached streets that each was built from, so that it leaves memory with them. */
const graphs = new WeakMap<object, RoadGraph | NoStreets>();

async function graphOf(store: TenantStore, mayRead: boolean): Promise<RoadGraph | NoStreets> {
  try {
    const streets = await streetsOf(store);
    if (!streets) return 'no-streets';
    if (mayRead && !graphs.has(streets)) {
      const segments = await streets.segments();
      if (!graphs.has(streets)) graphs.set(streets, roadGraph(segments) ?? 'no-streets');
    }
    return graphs.get(streets) ?? 'streets-unread';
  } catch (error) {
    logger.error('The streets could not be read', {
      tenant: store.tenantId,
      cause: error instanceof Error ? error.name : 'unknown',
    });
    return 'streets-unread';
  }
}

/** Gives this request's commands the tenant's road graph, or the reason that there is none. It never fails. */
export async function attachStreets(store: TenantStore, how: 'needed' | 'if-in-memory' = 'needed') {
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<NoStreets>((resolve) => {
    timer = setTimeout(resolve, Math.min(LONGEST_WAIT_MS, timeLeftMs() / 2), 'streets-unread');
  });
  store.attach(STREETS, await Promise.race([graphOf(store, how === 'needed'), tooLate]));
  clearTimeout(timer);
}
