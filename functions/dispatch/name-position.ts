import { Incidents, isOnBoard } from '../../domain/dispatch/incidents/incident.ts';
import { isUnnamed, nameCalls } from '../../domain/dispatch/incidents/naming.ts';
import { geographyOf } from '../shared/geography/layers.ts';
import { locate } from '../shared/geography/locate.ts';
import { logger } from '../shared/platform/logger.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';

/**
 * Finds the nearest address for a call that has only a position, such as a unit's call for help, which is opened
 * without waiting for the map. It never fails: the coordinates will do.
 */
export async function namePosition(store: TenantStore, id: string): Promise<void> {
  try {
    if (!(await geographyOf(store))?.streets) return;
    const call = await store.run((ledger) => ledger.peek(Incidents, id));
    if (!call || !isOnBoard(call) || !isUnnamed(call)) return;
    const found = await locate(store, call.location);
    if (found.matched) await store.run((ledger) => nameCalls(ledger, id, found));
  } catch (error) {
    logger.error('A position could not be named', {
      tenant: store.tenantId,
      cause: error instanceof Error ? error.name : 'unknown',
    });
  }
}
