import { findAddress, pageOf, readingsOf } from '../../../domain/geography/address-book.ts';
import type { Geography, LayerVersion } from '../../../domain/geography/layer.ts';
import { type Location, positionOf } from '../../../domain/geography/location.ts';
import { logger } from '../platform/logger.ts';
import type { TenantStore } from '../store/tenant-store.ts';
import { addressPage, areasOf, geographyOf } from './layers.ts';

async function lookUp(store: TenantStore, addresses: LayerVersion, text: string) {
  for (const address of readingsOf(text)) {
    const found = findAddress(await addressPage(store, addresses, pageOf(address)), address, text);
    if (found) return found;
  }
  return undefined;
}

async function complete(
  store: TenantStore,
  { addresses, beats, jurisdictions }: Geography,
  given: Location,
): Promise<Location> {
  const found = addresses && given.address ? await lookUp(store, addresses, given.address) : undefined;
  const position = positionOf(given) ?? (found && positionOf(found.point));
  const areaIn = async (layer?: LayerVersion) =>
    layer && position && (await areasOf(store, layer)).find(position);
  const [beat, jurisdiction] = await Promise.all([
    given.beat || areaIn(beats),
    given.jurisdiction || areaIn(jurisdictions),
  ]);
  // Across a boundary, a neighbour's beat would be a wrong one.
  const listed = found?.exact ? found.point : undefined;
  return {
    ...given,
    ...position,
    beat: beat ?? listed?.beat,
    jurisdiction: jurisdiction ?? listed?.jurisdiction,
    verified: addresses && given.address ? listed !== undefined : undefined,
  };
}

/**
 * Fills in what the tenant's map knows of a location: position, beat, jurisdiction and whether the address exists.
 * What the call-taker gave always stands. It never fails, because no call may be refused for want of a map.
 */
export async function locate(store: TenantStore, { verified: _, ...given }: Location): Promise<Location> {
  try {
    const geography = await geographyOf(store);
    return geography ? await complete(store, geography, given) : given;
  } catch (error) {
    // The message of a parser's error may quote an address.
    logger.error('The map could not be read', {
      tenant: store.tenantId,
      cause: error instanceof Error ? error.name : 'unknown',
    });
    return { ...given, verified: false };
  }
}
