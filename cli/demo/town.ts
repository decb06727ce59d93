import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import type { Ring } from '../../domain/geography/area.ts';
import { metresBetween, type Position } from '../../domain/geography/distance.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { randomFor } from './random.ts';
import type { Script } from './script.ts';
import { slices } from './slices.ts';

export interface Place extends Position {
  address: string;
}

/** A centre's made-up geography. */
export interface Town {
  beats: { name: string; area: string; ring: Ring }[];
  places: Place[];
}

const polygonOf = (ring: Ring) => ({
  type: 'Polygon' as const,
  coordinates: [[...ring, ...ring.slice(0, 1)]],
});

/** Degrees from a corner to the house in the middle of its block. */
const MID_BLOCK = 0.0017;
const METRES_TO_A_HOUSE_NUMBER = 1.15;

function placesOf({ streets, houseNumbersFrom: origin }: Script): Place[] {
  const numberAt = (along: Position) =>
    100 + 2 * Math.round(metresBetween(origin, along) / METRES_TO_A_HOUSE_NUMBER / 2);
  return streets.flatMap(({ quadrant, eastWest, northSouth }) => {
    const named = (street: string) => (quadrant ? `${street} ${quadrant}` : street);
    return Object.entries(eastWest).flatMap(([row, lat]) =>
      Object.entries(northSouth).flatMap(([column, lon]) => [
        { address: `${named(row)} & ${named(column)}`, lat, lon },
        {
          address: `${numberAt({ ...origin, lon: lon + MID_BLOCK })} ${named(row)}`,
          lat,
          lon: lon + MID_BLOCK,
        },
        {
          address: `${numberAt({ ...origin, lat: lat + MID_BLOCK })} ${named(column)}`,
          lat: lat + MID_BLOCK,
          lon,
        },
      ]),
    );
  });
}

export function townOf(script: Script, policy: Policy): Town {
  const beats = script.areas.flatMap(({ id, outline, beats: own }) => {
    const area = policy.areas.find((it) => it.id === id);
    const names = own ?? (area ? [...area.beats, ...area.sectors.flatMap((sector) => sector.beats)] : [id]);
    return slices(outline, names.length).map((ring, at) => ({ name: names[at] ?? id, area: id, ring }));
  });
  const inTown = ({ lat, lon }: Place) =>
    beats.some(({ ring }) => booleanPointInPolygon([lon, lat], polygonOf(ring)));
  return { beats, places: placesOf(script).filter(inTown) };
}

/** Where a unit waits: somewhere of its own in its beat, or in one of its area's. */
export function postOf({ beats }: Town, callSign: string, beat: string | undefined): Position | undefined {
  const own = beats.filter(({ name, area }) => name === beat || area === beat);
  const ring = own[Math.floor(randomFor(callSign) * own.length)]?.ring;
  if (!ring) return undefined;
  const weights = ring.map((_, at) => randomFor(`${callSign} ${at}`) ** 2 + 0.05);
  const total = weights.reduce((sum, weight) => sum + weight);
  const mean = (axis: 0 | 1) =>
    ring.reduce((sum, point, at) => sum + point[axis] * (weights[at] ?? 0), 0) / total;
  return { lat: mean(1), lon: mean(0) };
}

export function layersOf({ beats, places }: Town) {
  const collection = (features: object[]) => ({
    type: 'FeatureCollection',
    features: features.map((feature) => ({ type: 'Feature', ...feature })),
  });
  return {
    addresses: collection(
      places.map(({ address, lat, lon }) => ({
        properties: { address },
        geometry: { type: 'Point', coordinates: [lon, lat] },
      })),
    ),
    beats: collection(beats.map(({ name, ring }) => ({ properties: { name }, geometry: polygonOf(ring) }))),
  };
}
