import type { Position } from '../distance.ts';
import { closestOn, widened } from '../streets/line.ts';
import type { RoadGraph } from './road-graph.ts';

/** A point on a segment. */
export interface Snap {
  segment: number;
  /** How far along it, from 0 to 1. */
  share: number;
  /** Metres from the position that was snapped. */
  off: number;
}

/** Further than this from the connected network, a position is off it. */
export const NETWORK_METRES = 500;
/** A position is no surer than this, so any street so little further than the nearest may be the one. */
const DOUBT_METRES = 20;
/** A house that backs on to a freeway is not reached from it. */
const FENCE_METRES = 100;

/** Every segment within so many metres, the nearest first. */
export function segmentsNear(graph: RoadGraph, position: Position, metres: number): Snap[] {
  const { lat, lon } = position;
  return graph.boxes
    .search(...widened([lon, lat, lon, lat], metres))
    .map((segment) => {
      const { share, metres: off } = closestOn(graph.segments[segment]?.line ?? [], [lon, lat]);
      return { segment, share, off };
    })
    .filter(({ off }) => off <= metres)
    .sort((a, b) => a.off - b.off);
}

export const isOpen = (seconds: Float64Array, segment: number) =>
  seconds[2 * segment] !== Infinity || seconds[2 * segment + 1] !== Infinity;

/** Where a position joins those connected streets that `seconds` leaves open; nowhere, if none is within `metres`. */
export function snap(
  graph: RoadGraph,
  seconds: Float64Array,
  position: Position,
  metres = NETWORK_METRES,
): Snap[] {
  const { connected, tails, segments } = graph;
  const isConnected = (edge: number) => connected[tails[edge] ?? 0];
  const fenced = (segment: number) => ['freeway', 'ramp'].includes(segments[segment]?.roadClass ?? '');
  const remoteness = ({ segment, off }: Snap) =>
    off + (off > DOUBT_METRES && fenced(segment) ? FENCE_METRES : 0);
  for (let within = 4 * DOUBT_METRES; ; within *= 3) {
    const near = segmentsNear(graph, position, Math.min(within, metres)).filter(
      ({ segment }) => isOpen(seconds, segment) && isConnected(2 * segment) && isConnected(2 * segment + 1),
    );
    const limit = Math.min(...near.map(remoteness)) + DOUBT_METRES;
    if (limit <= within || within >= metres) return near.filter((it) => remoteness(it) <= limit);
  }
}
