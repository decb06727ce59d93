import { useQuery } from '@tanstack/react-query';
import { getIntersection, isEmpty } from 'ol/extent.js';
import MVT from 'ol/format/MVT.js';
import type OlMap from 'ol/Map.js';
import { transformExtent } from 'ol/proj.js';
import { createXYZ } from 'ol/tilegrid.js';
import { useEffect, useState } from 'react';
import { LAST_TILE_ZOOM } from '../../../domain/geography/drawing/tile-zooms.ts';
import { api } from '../../session/api.ts';
import { Problem } from '../../session/problem.ts';
import { queries } from '../../session/queries.ts';

type Tile = [z: number, x: number, y: number];

const grid = createXYZ();
/** A tile is drawn 1,024 pixels wide or more, so that a view needs few and a street is seldom cut. */
const ENLARGED_BY_ZOOMS = 2;
const forGood = { staleTime: Number.POSITIVE_INFINITY, gcTime: 60_000, structuralSharing: false };

async function fetchTile(version: string, [z, x, y]: Tile) {
  try {
    const tile = await api.GET('/v1/map/tile', { query: { version, z, x, y }, parseAs: 'blob' });
    // The client gives nothing for an empty answer, which is a tile with no streets.
    const bytes = (await tile?.arrayBuffer()) ?? new ArrayBuffer(0);
    return new MVT().readFeatures(bytes, {
      extent: grid.getTileCoordExtent([z, x, y]),
      featureProjection: 'EPSG:3857',
    });
  } catch (problem) {
    // Other streets have been loaded since.
    if (problem instanceof Problem && problem.status === 404)
      void queries.invalidateQueries({ queryKey: ['map'] });
    throw problem;
  }
}

function tilesInView(map: OlMap, bounds: number[]): Tile[] {
  const view = map.getView();
  const z = Math.max(0, Math.min(LAST_TILE_ZOOM, Math.floor(view.getZoom() ?? 0) - ENLARGED_BY_ZOOMS));
  const wanted = getIntersection(view.calculateExtent(), transformExtent(bounds, 'EPSG:4326', 'EPSG:3857'));
  const tiles: Tile[] = [];
  if (!isEmpty(wanted)) grid.forEachTileCoord(wanted, z, (tile) => tiles.push([...tile] as Tile));
  return tiles;
}

/** The streets in view. Those of the last view stay until they have come. */
export function useStreets(map: OlMap, streets: { id: string; bounds?: number[] } | undefined) {
  const [tiles, setTiles] = useState<Tile[]>([]);
  const { id = '', bounds } = streets ?? {};
  useEffect(() => {
    const look = () => setTiles(bounds ? tilesInView(map, bounds) : []);
    look();
    map.on('moveend', look);
    return () => map.un('moveend', look);
  }, [map, bounds]);

  const { data, isError } = useQuery({
    queryKey: ['streets in view', id, tiles],
    async queryFn({ signal }) {
      const features = [];
      // One at a time: on Lambda, each of several at once would start an instance that reads the whole layer.
      for (const tile of tiles) {
        signal.throwIfAborted();
        const queryFn = () => fetchTile(id, tile);
        features.push(await queries.fetchQuery({ queryKey: ['street tile', id, tile], queryFn, ...forGood }));
      }
      return features.flat();
    },
    ...forGood,
    placeholderData: (earlier) => earlier,
    refetchInterval: ({ state }) => (state.error ? 10_000 : false),
  });
  return { features: data, failed: isError };
}
