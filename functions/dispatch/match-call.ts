import { Incidents, isOnBoard } from '../../domain/dispatch/incidents/incident.ts';
import { isUnmatched, matchCalls } from '../../domain/dispatch/incidents/matching.ts';
import { geographyOf } from '../shared/geography/layers.ts';
import { locate } from '../shared/geography/locate.ts';
import { logger } from '../shared/platform/logger.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';

/**
 * Matches a call that was opened without the streets: a unit's call for help, or one that came when they were slow or
 * not yet loaded. It never fails: what was given will do.
 */
export async function matchCall(store: TenantStore, id: string): Promise<void> {
  try {
    if (!(await geographyOf(store))?.streets) return;
    const call = await store.run((ledger) => ledger.peek(Incidents, id));
    if (!call || !isOnBoard(call) || !isUnmatched(call)) return;
    const { location } = call;
    const found = await locate(store, location);
    if (found.matched ?? found.candidates)
      await store.run((ledger) => matchCalls(ledger, id, location, found));
  } catch (error) {
    logger.error('A call could not be matched', {
      tenant: store.tenantId,
      cause: error instanceof Error ? error.name : 'unknown',
    });
  }
}
