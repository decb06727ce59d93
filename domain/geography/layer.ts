import { z } from 'zod';
import { type RecordKind, sortable } from '../ledger/record-kind.ts';
import { Instant } from '../ledger/time.ts';

export const GEOGRAPHY_LIMITS = {
  areas: 5000,
  /** In one layer. Each is held in the memory of the function that takes calls. */
  corners: 400_000,
  addresses: 1_500_000,
  segments: 600_000,
  /** So that one segment always fits in a part. */
  segmentCorners: 8000,
  places: 50_000,
  /** One file inside a ZIP archive. */
  unpackedBytes: 1024 * 1024 * 1024,
  /** JSON has to be parsed whole. A CSV of addresses is streamed, and may be larger. */
  geoJsonBytes: 128 * 1024 * 1024,
  /** Leaves room in a 256 KB body for JSON's escapes. */
  partCharacters: 160_000,
  areaParts: 80,
  addressParts: 4000,
  streetParts: 1500,
  nameCharacters: 40,
  /** Of a street or a common place. */
  streetNameCharacters: 100,
} as const;

export const AREA_LAYERS = ['beats', 'jurisdictions'] as const;
export const LayerName = z.enum([...AREA_LAYERS, 'addresses', 'streets', 'places']);
export type LayerName = z.infer<typeof LayerName>;

export const Bounds = z
  .tuple([z.number(), z.number(), z.number(), z.number()])
  .describe('West, south, east, north.');
export type Bounds = z.infer<typeof Bounds>;

/** One version of a layer, from its first part until it is thrown away. */
export const LayerVersion = z
  .object({
    id: z.string(),
    layer: LayerName,
    parts: z.int(),
    source: z
      .string()
      .optional()
      .describe('Where it came from, such as the name of a file. The map shows it.'),
    count: z.int().describe('Areas, addresses, street segments or places.'),
    bounds: Bounds.optional(),
    loadedAt: Instant,
  })
  .meta({ id: 'LayerVersion' });
export type LayerVersion = z.infer<typeof LayerVersion>;

export const Geography = z
  .object({
    beats: LayerVersion.optional(),
    jurisdictions: LayerVersion.optional(),
    addresses: LayerVersion.optional(),
    streets: LayerVersion.optional(),
    places: LayerVersion.optional(),
  })
  .meta({ id: 'Geography' });
export type Geography = z.infer<typeof Geography>;

export interface Upload extends LayerVersion {
  state: 'open' | 'active' | 'retired';
  received: number[];
}

/** A layer is larger than a request or an item may be, so it travels and is stored in parts. */
export interface Part {
  id: string;
  text: string;
}

export const ACTIVE = 'active';

/** The one record that says which version of each layer is in use. Changing it is what makes a load atomic. */
export const ActiveGeography: RecordKind<Geography> = {
  name: 'geography',
  key: () => ({ partition: 'geography', sort: ACTIVE }),
  id: () => ACTIVE,
};

export const EVERY_UPLOAD = { partition: 'geography', prefix: 'upload#' };

export const Uploads: RecordKind<Upload> = {
  name: 'upload',
  key: (id) => ({ partition: EVERY_UPLOAD.partition, sort: EVERY_UPLOAD.prefix + id }),
  id: (upload) => upload.id,
};

export const partId = (version: string, number: number) => `${version}#${sortable(number)}`;
/** Beside each part of the streets is a list of its contents, filed as a part of this version. */
export const contentsId = (version: string) => `${version}-contents`;
export const partsOf = (version: string) => ({ partition: `geography#${version}` });

export const Parts: RecordKind<Part> = {
  name: 'part',
  key: (id) => ({ ...partsOf(id.slice(0, id.indexOf('#'))), sort: id }),
  id: (part) => part.id,
};

export function boundsAround(
  corners: Iterable<readonly [number, number]>,
  earlier?: Bounds,
): Bounds | undefined {
  let [west, south, east, north] = earlier ?? [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon, lat] of corners) {
    west = Math.min(west, lon);
    south = Math.min(south, lat);
    east = Math.max(east, lon);
    north = Math.max(north, lat);
  }
  return west <= east ? [west, south, east, north] : undefined;
}
