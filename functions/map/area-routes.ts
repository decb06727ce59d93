import { z } from 'zod';
import { AREA_LAYERS, Bounds, boundsAround } from '../../domain/geography/layer.ts';
import { areasOf, geographyOf } from '../shared/geography/layers.ts';
import { route } from '../shared/http/route.ts';

const AreaMap = z
  .object({
    type: z.literal('FeatureCollection'),
    bbox: Bounds.optional(),
    sources: z.array(z.string()).describe('Where the areas came from, for the map to say.'),
    features: z.array(
      z.object({
        type: z.literal('Feature'),
        properties: z.object({ name: z.string(), layer: z.enum(AREA_LAYERS) }),
        geometry: z.object({
          type: z.literal('MultiPolygon'),
          coordinates: z.array(z.array(z.array(z.array(z.number())))),
        }),
      }),
    ),
  })
  .meta({ id: 'AreaMap' });

export const areaRoutes = [
  route('GET /v1/areas', {
    summary: 'The beats and jurisdictions as GeoJSON, simplified for drawing',
    access: ['call-taker', 'responder', 'analyst'],
    answer: AreaMap,
    async handle({ store }) {
      const geography = await geographyOf(store);
      const map: z.infer<typeof AreaMap> = { type: 'FeatureCollection', sources: [], features: [] };
      for (const layer of AREA_LAYERS) {
        const version = geography?.[layer];
        if (!version?.bounds) continue;
        const [west, south, east, north] = version.bounds;
        map.bbox = boundsAround(
          [
            [west, south],
            [east, north],
          ],
          map.bbox,
        );
        if (version.source && !map.sources.includes(version.source)) map.sources.push(version.source);
        for (const { name, polygons } of (await areasOf(store, version)).outlines()) {
          map.features.push({
            type: 'Feature',
            properties: { name, layer },
            geometry: { type: 'MultiPolygon', coordinates: polygons },
          });
        }
      }
      return map;
    },
  }),
];
