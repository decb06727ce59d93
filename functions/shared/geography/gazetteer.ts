import type { CommonPlace } from '../../../domain/geography/common-place.ts';
import type { Gazetteer } from '../../../domain/geography/finding/finder.ts';
import type { TenantStore } from '../store/tenant-store.ts';
import { cacheOf, MB } from './cache.ts';
import { addressPage, geographyOf, joinedParts } from './layers.ts';
import { streetsOf } from './streets.ts';

const placeLayers = cacheOf<CommonPlace[]>(16 * MB);

export async function gazetteerOf(store: TenantStore): Promise<Gazetteer> {
  const { places, addresses } = (await geographyOf(store)) ?? {};
  const readPlaces = async (id: string) => {
    const text = await joinedParts(store, id);
    return { value: JSON.parse(text), size: text.length };
  };
  return {
    streets: await streetsOf(store),
    places: places && (await placeLayers(store, places.id, () => readPlaces(places.id))),
    addresses: addresses && ((page) => addressPage(store, addresses, page)),
  };
}
