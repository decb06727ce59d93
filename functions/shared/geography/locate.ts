import { readingsOf } from '../../../domain/geography/address.ts';
import { findAddress, pageOf } from '../../../domain/geography/address-book.ts';
import type { Position } from '../../../domain/geography/distance.ts';
import { findLocation } from '../../../domain/geography/finding/find-location.ts';
import type { Geography, LayerVersion } from '../../../domain/geography/layer.ts';
import { asGiven, type Location, positionOf } from '../../../domain/geography/location.ts';
import { logger } from '../platform/logger.ts';
import { OutOfTime } from '../platform/time-left.ts';
import type { TenantStore } from '../store/tenant-store.ts';
import { gazetteerOf } from './gazetteer.ts';
import { addressPage, areasOf, geographyOf } from './layers.ts';

/** A look-up reads a few small parts, so only a table that is in trouble takes this long. */
const STREETS_MS = 1500;

async function lookUp(store: TenantStore, addresses: LayerVersion, text: string) {
  for (const address of readingsOf(text)) {
    const found = findAddress(await addressPage(store, addresses, pageOf(address)), address, text);
    if (found) return found;
  }
  return undefined;
}

// The message of a parser's error may quote an address.
const logUnread = ({ tenantId }: TenantStore, error: unknown) =>
  logger.error('The map could not be read', {
    tenant: tenantId,
    cause: error instanceof Error ? error.name : 'unknown',
  });

/** Streets that are slow or cannot be read are done without. What was being read is there for the next call. */
async function fromStreets(
  store: TenantStore,
  given: Location,
  position: Position | undefined,
): Promise<Location> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new OutOfTime()), STREETS_MS);
  });
  try {
    return await Promise.race([
      gazetteerOf(store).then((gazetteer) => findLocation(gazetteer, given, position)),
      late,
    ]);
  } catch (error) {
    logUnread(store, error);
    return {};
  } finally {
    clearTimeout(timer);
  }
}

async function complete(
  store: TenantStore,
  { addresses, streets, places, beats, jurisdictions }: Geography,
  given: Location,
): Promise<Location> {
  const point = addresses && given.address ? await lookUp(store, addresses, given.address) : undefined;
  // Across a boundary, a neighbour's beat would be a wrong one.
  const listed = point?.exact ? point.point : undefined;
  const known = positionOf(given) ?? (listed && positionOf(listed));
  const found = streets || places ? await fromStreets(store, given, known) : {};
  const position = known ?? positionOf(found) ?? (point && positionOf(point.point));
  const areaIn = async (layer?: LayerVersion) =>
    layer && position && (await areasOf(store, layer)).find(position);
  const [beat, jurisdiction] = await Promise.all([
    given.beat || areaIn(beats),
    given.jurisdiction || areaIn(jurisdictions),
  ]);
  const isChecked = (addresses || streets) && given.address;
  return {
    ...given,
    ...found,
    ...position,
    place: given.place || found.place,
    apartment: given.apartment || found.apartment,
    beat: beat ?? listed?.beat,
    jurisdiction: jurisdiction ?? listed?.jurisdiction,
    verified: listed ? true : (found.verified ?? (isChecked ? false : undefined)),
  };
}

/**
 * Fills in what the tenant's map knows of a location: spelling, position, cross streets, beat and jurisdiction.
 * What the call-taker gave always stands. It never fails, because no call may be refused for want of a map.
 */
export async function locate(store: TenantStore, location: Location): Promise<Location> {
  const given = asGiven(location);
  try {
    const geography = await geographyOf(store);
    return geography ? await complete(store, geography, given) : given;
  } catch (error) {
    logUnread(store, error);
    return { ...given, verified: false };
  }
}
