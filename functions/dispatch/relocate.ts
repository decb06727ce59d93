import { Incidents } from '../../domain/dispatch/incidents/incident.ts';
import { metresBetween } from '../../domain/geography/distance.ts';
import { type Location, positionOf } from '../../domain/geography/location.ts';
import { locate } from '../shared/geography/locate.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';

const FILLED_IN = ['beat', 'jurisdiction', 'place', 'apartment'] as const;
/** Streets that were loaded again may put a house this far from where it was. */
const REDRAWN_METRES = 10;

function isAt(a: Location, b: Location, metres = 0): boolean {
  const [here, there] = [positionOf(a), positionOf(b)];
  return Boolean(here && there && metresBetween(here, there) <= metres);
}

/**
 * Locates a call's new location. A client that reads the old one, changes a field and sends it all back also sends
 * what the map had filled in. That is worked out afresh, or units would be sent to the old address's position.
 */
export async function relocate(store: TenantStore, id: string, given: Location): Promise<Location> {
  const asSent = await locate(store, given);
  const before = (await store.run((ledger) => ledger.peek(Incidents, id)))?.location;
  if (!before) return asSent;
  const keepsPosition = isAt(given, before);
  const isReadBack = keepsPosition || given.verified !== undefined || given.matched !== undefined;
  const isRenamed = given.address !== before.address || (!given.address && given.place !== before.place);
  if (!isReadBack || (keepsPosition && !isRenamed)) return asSent;

  const named = before.address ? { address: before.address } : { place: before.place };
  const [byName, filled] = await Promise.all([
    locate(store, named),
    locate(store, { ...named, ...positionOf(before) }),
  ]);
  const fresh = { ...given };
  for (const field of FILLED_IN) if (!(field in named) && given[field] === filled[field]) delete fresh[field];
  // A name with two places has the position of the suggestion that was taken. Any other is the caller's own.
  const wasFromMap = positionOf(byName) ? isAt(byName, before, REDRAWN_METRES) : before.verified;
  const isRespelt = asSent.matched !== undefined && asSent.matched === before.matched;
  const { lat, lon, ...unplaced } = fresh;
  return locate(store, keepsPosition && wasFromMap && !isRespelt ? unplaced : fresh);
}
