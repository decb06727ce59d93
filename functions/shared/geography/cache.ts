import { LRUCache } from 'lru-cache';
import type { TenantStore } from '../store/tenant-store.ts';

export const MB = 1024 * 1024;

/**
 * Makes a cache of things that never change once they have a version, so it is never stale. Calls that miss at the
 * same moment share one read. Sizes are those of the stored text; the parsed form is about four times that.
 */
export function cacheOf<T extends object>(maxSize: number) {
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
