import { type Corner, cornersOf } from '../../domain/geography/area.ts';
import { checkBounds } from '../../domain/geography/check-bounds.ts';
import type { Position } from '../../domain/geography/distance.ts';
import { boundsAround, type LayerName } from '../../domain/geography/layer.ts';
import { addressParts, slicedParts } from '../../domain/geography/parts.ts';
import { endsOf } from '../../domain/geography/streets/segment.ts';
import { streetParts } from '../../domain/geography/streets/street-parts.ts';
import type { Rejection } from '../tables/rejections.ts';
import type { Reading } from '../tables/table.ts';
import type { MapOptions } from './map-file.ts';
import type { MapSource } from './map-rows.ts';
import { readAddresses } from './read-addresses.ts';
import { readAreas } from './read-areas.ts';
import { readPlaces } from './read-places.ts';
import { readStreets } from './read-streets.ts';
import type { StreetSummary } from './street-summary.ts';

export interface LayerFile {
  reading: Reading;
  /** For `uploadLayer`. Empty if nothing in the file could be used. */
  parts: string[];
  accepted: number;
  rejected: number;
  /** For a map file, `line` counts features from 1. */
  rejections: Rejection[];
  warnings: string[];
  streets?: StreetSummary;
}

const cornerAt = ({ lon, lat }: Position): Corner => [lon, lat];

/** What was read, with its corners and the way to cut it into parts. */
async function contentOf(source: MapSource, layer: LayerName, options: MapOptions) {
  if (layer === 'streets') {
    const { segments, summary, ...file } = await readStreets(source, options);
    return { ...file, streets: summary, corners: segments.flatMap(endsOf), cut: () => streetParts(segments) };
  }
  if (layer === 'addresses') {
    const { points, ...file } = await readAddresses(source, options);
    return { ...file, warnings: [], corners: points.map(cornerAt), cut: () => addressParts(points) };
  }
  if (layer === 'places') {
    const { places, ...file } = await readPlaces(source, options);
    return {
      ...file,
      accepted: places.length,
      warnings: [],
      corners: places.map(cornerAt),
      cut: () => slicedParts(places),
    };
  }
  const { areas, ...file } = await readAreas(source, layer, options);
  return { ...file, accepted: areas.length, corners: cornersOf(areas), cut: () => slicedParts(areas) };
}

export async function readLayer(
  source: MapSource,
  layer: LayerName,
  options: MapOptions = {},
): Promise<LayerFile> {
  const { corners, cut, rejections, ...file } = await contentOf(source, layer, options);
  const bounds = boundsAround(corners);
  if (bounds) checkBounds(bounds);
  return { ...file, parts: bounds ? cut() : [], ...rejections.summary() };
}
