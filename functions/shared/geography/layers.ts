import { LRUCache } from 'lru-cache';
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

const MB = 1024 * 1024;

/**
 * Makes a cache of things that never change once they have a version, so it is never stale. Calls that miss at the
 * same moment share one read. Sizes are those of the stored text; the parsed form is about four times that.
 */
function cacheOf<T extends object>(maxSize: number) {
  const cache = new LRUCache<string, T, () => Promise<{ value: T; size: number }>>({
    maxSize,
    ignoreFetchAbort: true,
    async fetchMethod(_key, _stale, { options, context: read }) {
      const { value, size } = await read();
      options.size = size;
      return value;
    },
  });
  return (store: TenantStore, id: string, read: () => Promise<{ value: T; size: number }>) =>
    cache.forceFetch(`${store.tenantId}#${id}`, { context: read });
}

const geographies = cacheOf<Geography>(MB);
const areaLayers = cacheOf<{ find: ReturnType<typeof areaFinder>; outlines(): Area[] }>(32 * MB);
const addressParts = cacheOf<Map<string, AddressPoint[]>>(8 * MB);

/** Costs no round trip of its own: the tenant's record came with the credential. */
export async function geographyOf(store: TenantStore): Promise<Geography | undefined> {
  const version = await store.run((ledger) => ledger.tenant.geographyVersion);
  if (!version) return undefined;
  return geographies(store, version, async () => ({ value: await store.run(activeGeography), size: 1024 }));
}

export function areasOf(store: TenantStore, { id }: LayerVersion) {
  return areaLayers(store, id, async () => {
    const text = (await store.run((ledger) => ledger.list(Parts, partsOf(id))))
      .map((part) => part.text)
      .join('');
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
