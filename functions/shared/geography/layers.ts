import { type AddressPoint, addressPages, partOf } from '../../../domain/geography/address-book.ts';
import { type Area, areaFinder } from '../../../domain/geography/area.ts';
import {
  type Geography,
  type LayerVersion,
  Parts,
  partId,
  partsOf,
} from '../../../domain/geography/layer.ts';
import { activeGeography } from '../../../domain/geography/loading.ts';
import { outlinesOf } from '../../../domain/geography/outlines.ts';
import type { TenantStore } from '../store/tenant-store.ts';
import { cacheOf, MB } from './cache.ts';

const geographies = cacheOf<Geography>(MB);
const areaLayers = cacheOf<{ find: ReturnType<typeof areaFinder>; outlines(): Area[] }>(32 * MB);
const addressParts = cacheOf<Map<string, AddressPoint[]>>(8 * MB);

/** Costs no round trip of its own: the tenant's record came with the credential. */
export async function geographyOf(store: TenantStore): Promise<Geography | undefined> {
  const version = await store.run((ledger) => ledger.tenant.geographyVersion);
  if (!version) return undefined;
  return geographies(store, version, async () => ({ value: await store.run(activeGeography), size: 1024 }));
}

export async function joinedParts(store: TenantStore, version: string): Promise<string> {
  const parts = await store.run((ledger) => ledger.list(Parts, partsOf(version)));
  return parts.map((part) => part.text).join('');
}

export function areasOf(store: TenantStore, { id }: LayerVersion) {
  return areaLayers(store, id, async () => {
    const text = await joinedParts(store, id);
    const areas: Area[] = JSON.parse(text);
    let outlines: Area[] | undefined;
    return {
      value: { find: areaFinder(areas), outlines: () => (outlines ??= outlinesOf(areas)) },
      size: text.length,
    };
  });
}

export async function addressPage(
  store: TenantStore,
  { id, parts }: LayerVersion,
  page: string,
): Promise<AddressPoint[]> {
  const part = partId(id, partOf(page, parts));
  const pages = await addressParts(store, part, async () => {
    const { text } = await store.run((ledger) => ledger.need(Parts, part));
    return { value: addressPages(JSON.parse(text)), size: text.length };
  });
  return pages.get(page) ?? [];
}
