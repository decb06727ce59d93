import Flatbush from 'flatbush';
import { boundsAround } from '../layer.ts';
import type { RoadClass, Segment } from '../streets/segment.ts';
import { connectedNodes } from './connected.ts';
import { type Edges, edgesOf } from './edges.ts';

/** Where no speed is posted. Only their ratios matter, since times rank units and promise nothing. */
const USUAL_MPH: Record<RoadClass, number> = {
  freeway: 60,
  ramp: 35,
  major: 35,
  minor: 25,
  service: 12,
  path: 0,
};
const METRES_A_SECOND_AT_1_MPH = 0.44704;

export interface RoadGraph extends Edges {
  /** Those that a vehicle can use. */
  segments: readonly Segment[];
  /** 1 for each node of the connected network. */
  connected: Uint8Array;
  boxes: Flatbush;
  /** Metres a second. */
  topSpeed: number;
}

const speedOf = ({ mph, roadClass }: Segment) => (mph || USUAL_MPH[roadClass]) * METRES_A_SECOND_AT_1_MPH;

/** Segments join at their ends only, so an overpass is no junction. Undefined where none can be driven. */
export function roadGraph(streets: readonly Segment[]): RoadGraph | undefined {
  const segments = streets.filter(({ roadClass }) => roadClass !== 'path');
  if (segments.length === 0) return undefined;
  const boxes = new Flatbush(segments.length);
  for (const { line } of segments) boxes.add(...(boundsAround(line) ?? ([0, 0, 0, 0] as const)));
  boxes.finish();
  const edges = edgesOf(segments, speedOf);
  const topSpeed = segments.reduce((top, segment) => Math.max(top, speedOf(segment)), 0);
  return { ...edges, segments, connected: connectedNodes(edges), boxes, topSpeed };
}
