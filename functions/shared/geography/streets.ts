import { contentsId, type LayerVersion, Parts, partId, partsOf } from '../../../domain/geography/layer.ts';
import type { Segment } from '../../../domain/geography/streets/segment.ts';
import { type PartContents, segmentsIn } from '../../../domain/geography/streets/street-parts.ts';
import { batchesOf } from '../platform/batches.ts';
import type { TenantStore } from '../store/tenant-store.ts';
import { cacheOf, MB } from './cache.ts';
import { geographyOf } from './layers.ts';

const PARTS_AT_ONCE = 16;
/** A county's segment is about this long as it is stored. */
const SEGMENT_CHARACTERS = 100;
const CACHED = 48 * MB;

/** One version of a tenant's streets. What has been read stays in memory, and is shared by all who ask. */
export interface Streets {
  version: LayerVersion;
  /** In the order of the parts. */
  contents(): Promise<PartContents[]>;
  part(number: number): Promise<readonly Segment[]>;
  /** Reads every part, so intake never asks. The same list each time, for others to key their own caches on. */
  segments(): Promise<readonly Segment[]>;
}

/** A read that failed is tried again by the next to ask. */
function once<T>(read: () => Promise<T>): () => Promise<T> {
  let kept: Promise<T> | undefined;
  return () => {
    kept ??= read().catch((error) => {
      kept = undefined;
      throw error;
    });
    return kept;
  };
}

function openStreets(store: TenantStore, version: LayerVersion): Streets {
  const parts = Array.from({ length: version.parts }, (_, number) =>
    once(async () => {
      const { text } = await store.run((ledger) => ledger.need(Parts, partId(version.id, number)));
      return segmentsIn(JSON.parse(text));
    }),
  );
  return {
    version,
    contents: once(async () => {
      const stored = await store.run((ledger) => ledger.list(Parts, partsOf(contentsId(version.id))));
      return stored.map(({ text }) => JSON.parse(text));
    }),
    part: async (number) => (await parts[number]?.()) ?? [],
    segments: once(async () => {
      const read: Segment[][] = [];
      for (const batch of batchesOf(parts, PARTS_AT_ONCE))
        read.push(...(await Promise.all(batch.map((part) => part()))));
      return read.flat();
    }),
  };
}

const opened = cacheOf<Streets>(CACHED);

/** Undefined where the tenant has no streets. Nothing is read until it is asked for. */
export async function streetsOf(store: TenantStore): Promise<Streets | undefined> {
  const version = (await geographyOf(store))?.streets;
  if (!version) return undefined;
  const size = Math.min(CACHED, version.count * SEGMENT_CHARACTERS);
  return opened(store, version.id, async () => ({ value: openStreets(store, version), size }));
}
