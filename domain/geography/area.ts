import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import Flatbush from 'flatbush';
import { z } from 'zod';
import type { Position } from './distance.ts';
import { boundsAround, GEOGRAPHY_LIMITS } from './layer.ts';
import { Latitude, Longitude } from './location.ts';

export type Corner = [lon: number, lat: number];
export type Ring = Corner[];
/** An outline, then its holes. */
export type Polygon = Ring[];

const Ring = z
  .array(z.tuple([Longitude, Latitude]))
  .min(4)
  .refine((ring) => ring[0]?.join() === ring.at(-1)?.join(), 'A ring ends where it starts');

const Polygons = z.array(z.array(Ring).min(1)).min(1);

export const Areas = z
  .array(z.strictObject({ name: z.string().min(1).max(GEOGRAPHY_LIMITS.nameCharacters), polygons: Polygons }))
  .min(1)
  .max(GEOGRAPHY_LIMITS.areas);
export type Area = z.infer<typeof Areas>[number];

export const cornersOf = (areas: readonly Area[]): Corner[] =>
  areas.flatMap(({ polygons }) => polygons.flat(2));

/** In square degrees, which is enough to compare neighbours. */
export function sizeOf(ring: Ring): number {
  const twice = ring.reduce((sum, [x, y], at) => {
    const [nextX, nextY] = ring[(at + 1) % ring.length] ?? [x, y];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

/** Makes a look-up of the area at a position. Where areas overlap the smallest wins: a campus, not the city around it. */
export function areaFinder(areas: readonly Area[]): (position: Position) => string | undefined {
  const pieces = areas
    .flatMap(({ name, polygons }) =>
      polygons.map((coordinates) => ({ name, coordinates, size: sizeOf(coordinates[0] ?? []) })),
    )
    .sort((a, b) => a.size - b.size);
  if (pieces.length === 0) return () => undefined;
  const index = new Flatbush(pieces.length);
  for (const { coordinates } of pieces) index.add(...(boundsAround(coordinates[0] ?? []) ?? [0, 0, 0, 0]));
  index.finish();
  return ({ lat, lon }) =>
    index
      .search(lon, lat, lon, lat)
      .sort((a, b) => a - b)
      .flatMap((at) => pieces[at] ?? [])
      .find(({ coordinates }) => booleanPointInPolygon([lon, lat], { type: 'Polygon', coordinates }))?.name;
}
