import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import type { Corner, Ring } from '../../domain/geography/area.ts';
import type { Position } from '../../domain/geography/distance.ts';
import { type RoadGraph, roadGraph } from '../../domain/geography/routing/road-graph.ts';
import type { Segment } from '../../domain/geography/streets/segment.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { Failure } from '../terminal/failure.ts';
import { type Place, placesOn } from './places.ts';
import { oneOf } from './random.ts';
import type { Script } from './script.ts';
import { slices } from './slices.ts';
import { syntheticStreets } from './synthetic-streets.ts';

export interface TownStreets {
  /** The map shows it. */
  source: string;
  segments: Segment[];
}

/** A simulated centre's geography. */
export interface Town {
  beats: { name: string; area: string; ring: Ring; places: Place[] }[];
  places: Place[];
  streets: TownStreets;
  graph: RoadGraph;
}

export const SYNTHETIC = 'Synthetic streets';

/** A place on a boundary, give or take 30 m, might be matched to a point outside every beat. */
const AROUND: Corner[] = [-3e-4, 3e-4].flatMap((step): Corner[] => [
  [step, 0],
  [0, step],
]);

const polygonOf = (ring: Ring) => ({
  type: 'Polygon' as const,
  coordinates: [[...ring, ...ring.slice(0, 1)]],
});

/** Whether a corner is inside any of the rings. */
export function outlineTest(rings: Ring[]): (corner: Corner) => boolean {
  const polygons = rings.map(polygonOf);
  return (corner) => polygons.some((polygon) => booleanPointInPolygon(corner, polygon));
}

export function townOf(script: Script, policy: Policy, given?: TownStreets): Town {
  const isInTown = outlineTest(script.areas.map(({ outline }) => outline));
  const streets = given ?? { source: SYNTHETIC, segments: syntheticStreets(script, isInTown) };
  const graph = roadGraph(streets.segments);
  const everywhere = graph ? placesOn(graph) : [];
  const beats = script.areas.flatMap(({ id, outline, beats: own }) => {
    const area = policy.areas.find((it) => it.id === id);
    const names = own ?? (area ? [...area.beats, ...area.sectors.flatMap((sector) => sector.beats)] : [id]);
    return slices(outline, names.length).map((ring, at) => {
      const isInBeat = outlineTest([ring]);
      const places = everywhere.filter(({ lat, lon }) =>
        AROUND.every(([east, north]) => isInBeat([lon + east, lat + north])),
      );
      return { name: names[at] ?? id, area: id, ring, places };
    });
  });
  const places = beats.flatMap((beat) => beat.places);
  if (!graph || places.length === 0)
    throw new Failure(
      'input',
      `${streets.source} has no named, connected streets for the demo's calls to be on.`,
    );
  return { beats, places, streets, graph };
}

/** An address that the script names is on its own streets. On any others, one of theirs stands in for it. */
export const scriptedPlace = ({ streets, places }: Town, address: string) =>
  streets.source === SYNTHETIC ? { address } : oneOf(places, address);

/** Where a unit waits: somewhere of its own in its beat, or in one of its area's. */
export function postOf(town: Town, callSign: string, beat: string | undefined): Position | undefined {
  const own = town.beats.filter(({ name, area }) => name === beat || area === beat);
  if (own.length === 0) return undefined;
  const places = own.flatMap((it) => it.places);
  const { lat, lon } = oneOf(places.length > 0 ? places : town.places, callSign);
  return { lat, lon };
}

export const beatLayer = ({ beats }: Town) => ({
  type: 'FeatureCollection',
  features: beats.map(({ name, ring }) => ({
    type: 'Feature',
    properties: { name },
    geometry: polygonOf(ring),
  })),
});
