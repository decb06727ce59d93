import { fromGeojsonVt } from '@maplibre/vt-pbf';
import GeoJsonTiles from 'geojson-vt';
import { drawnStreets } from '../../domain/geography/drawing/drawn-streets.ts';
import { FIRST_TILE_ZOOM, LAST_TILE_ZOOM } from '../../domain/geography/drawing/tile-zooms.ts';
import type { RoadClass, Segment } from '../../domain/geography/streets/segment.ts';

const EXTENT = 8192;
/** Lambda answers with at most 6 MB, and base64 adds a third. */
const MAX_TILE_BYTES = 4_000_000;

/** Answers the function that cuts one Mapbox Vector Tile, whose only layer is `streets`. */
export function streetTiles(segments: readonly Segment[], maxBytes = MAX_TILE_BYTES) {
  const order = Object.keys(FIRST_TILE_ZOOM);
  const features = drawnStreets(segments)
    .sort((a, b) => order.indexOf(a.roadClass) - order.indexOf(b.roadClass))
    .map(({ line, ...properties }) => ({
      type: 'Feature' as const,
      properties,
      geometry: { type: 'LineString' as const, coordinates: line as number[][] },
    }));
  const index = new GeoJsonTiles(
    { type: 'FeatureCollection', features },
    { maxZoom: LAST_TILE_ZOOM, indexMaxZoom: 0, extent: EXTENT, tolerance: 2, buffer: 16 },
  );

  return (z: number, x: number, y: number): Uint8Array => {
    const all = index.getTile(z, x, y)?.features ?? [];
    const shown = all.filter(({ tags }) => FIRST_TILE_ZOOM[tags?.roadClass as RoadClass] <= z);
    // A tile that is too full loses its least important roads.
    for (let count = shown.length; ; count = Math.floor(count * 0.75)) {
      const tile = fromGeojsonVt(
        { streets: { features: shown.slice(0, count) } },
        { version: 2, extent: EXTENT },
      );
      if (tile.length <= maxBytes || count === 0) return tile;
    }
  };
}
