import { z } from 'zod';
import { LAST_TILE_ZOOM } from '../../domain/geography/drawing/tile-zooms.ts';
import { LayerVersion } from '../../domain/geography/layer.ts';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { streetsOf } from '../shared/geography/streets.ts';
import { RawAnswer, route } from '../shared/http/route.ts';
import { streetTiles } from './street-tiles.ts';

const access = ['call-taker', 'responder', 'analyst'] as const;
const VECTOR_TILE = 'application/vnd.mapbox-vector-tile';
/** The address names a version, which never changes. Only the browser that asked may keep the answer. */
const KEEP = 'private, max-age=31536000, immutable';

const whole = z.coerce.number().int().min(0);
const TileAddress = z
  .object({
    version: z.string().max(100).describe('The `id` of the streets, from `GET /v1/map`.'),
    z: whole.max(LAST_TILE_ZOOM),
    x: whole,
    y: whole,
  })
  .refine(({ z, x, y }) => Math.max(x, y) < 2 ** z, 'x and y must be less than 2 to the power of z');

/** Goes when the streets leave their own cache. */
const cutters = new WeakMap<object, ReturnType<typeof streetTiles>>();

export const streetRoutes = [
  route('GET /v1/map', {
    summary: 'Which version of the streets there is to draw, if any',
    access,
    answer: z.object({ streets: LayerVersion.optional() }),
    handle: async ({ store }) => ({ streets: (await streetsOf(store))?.version }),
  }),
  route('GET /v1/map/tile', {
    summary: 'The streets in one square of the map, as a Mapbox Vector Tile',
    access,
    rate: 'map',
    query: TileAddress,
    answer: z.string().meta({ contentMediaType: VECTOR_TILE }),
    async handle({ store, query: { version, z, x, y } }) {
      const streets = await streetsOf(store);
      if (streets?.version.id !== version) {
        throw new Refusal(
          'not-found',
          'That version of the streets is not in use. GET /v1/map names the one that is.',
        );
      }
      const segments = await streets.segments();
      const cut = cutters.get(segments) ?? streetTiles(segments);
      cutters.set(segments, cut);
      return new RawAnswer(200, { 'content-type': VECTOR_TILE, 'cache-control': KEEP }, cut(z, x, y));
    },
  }),
];
