import { type Corner, cornersOf } from '../../domain/geography/area.ts';
import { checkBounds } from '../../domain/geography/check-bounds.ts';
import { boundsAround, type LayerName } from '../../domain/geography/layer.ts';
import { addressParts, areaParts } from '../../domain/geography/parts.ts';
import type { Rejection } from '../tables/rejections.ts';
import type { Source } from '../tables/source.ts';
import type { Reading, ReadOptions } from '../tables/table.ts';
import { featuresIn } from './geojson.ts';
import { type AddressFile, addressesOfFeatures, readAddresses } from './read-addresses.ts';
import { type AreaFile, areasOfFeatures, readAreas } from './read-areas.ts';

export interface LayerFile {
  reading: Reading;
  /** For `uploadLayer`. Empty if nothing in the file could be used. */
  parts: string[];
  accepted: number;
  rejected: number;
  /** For GeoJSON, `line` counts features from 1. */
  rejections: Rejection[];
  warnings: string[];
}

function prepared(file: AreaFile | AddressFile): LayerFile {
  const bounds = boundsAround(
    'areas' in file ? cornersOf(file.areas) : file.points.map(({ lon, lat }): Corner => [lon, lat]),
  );
  if (bounds) checkBounds(bounds);
  const content =
    'areas' in file
      ? { parts: bounds ? areaParts(file.areas) : [], accepted: file.areas.length, warnings: file.warnings }
      : { parts: addressParts(file.points), accepted: file.accepted, warnings: [] };
  return { reading: file.reading, ...content, ...file.rejections.summary() };
}

export async function readLayer(
  source: Source,
  layer: LayerName,
  options: ReadOptions = {},
): Promise<LayerFile> {
  return prepared(
    await (layer === 'addresses' ? readAddresses(source, options) : readAreas(source, layer, options)),
  );
}

/** The same, for GeoJSON that is already parsed. */
export function layerOfGeoJson(
  name: string,
  document: unknown,
  layer: LayerName,
  map?: Record<string, string>,
): LayerFile {
  const features = featuresIn(name, document);
  return prepared(
    layer === 'addresses'
      ? addressesOfFeatures(name, features, map)
      : areasOfFeatures(name, features, layer, map),
  );
}
