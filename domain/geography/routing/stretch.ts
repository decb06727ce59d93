import { Refusal } from '../../ledger/refusal.ts';
import { streetIn } from '../address.ts';
import { type Location, placeName, positionOf } from '../location.ts';
import { lengthOf } from '../streets/line.ts';
import type { Segment } from '../streets/segment.ts';
import { positionAlong } from './lines.ts';
import type { RoadGraph } from './road-graph.ts';
import { RouteSearch } from './route-search.ts';
import { type Snap, segmentsNear } from './snapping.ts';

const NEAR_METRES = 100;
/** Streets that are this nearly as close as the closest meet at the place. */
const JUNCTION_METRES = 10;
const MEDIAN_METRES = 45;

/** Without its quadrant and suffix, which may change at a bridge. */
const bareName = (segment: Segment | undefined) => streetIn(segment?.name ?? '').name;

/** The streets at a place, nearest first: those that its address names, if it names any. */
function streetsAt(graph: RoadGraph, location: Location, field: string): Snap[] {
  const position = positionOf(location);
  const near = position ? segmentsNear(graph, position, NEAR_METRES) : [];
  if (near.length === 0) {
    const why = position
      ? `No street is within ${NEAR_METRES} m of`
      : 'The map does not have one place that is';
    throw new Refusal('invalid', `${why} ${placeName(location)}.`, { field });
  }
  const written = location.address ? ` ${(location.matched ?? location.address).toUpperCase()} ` : '';
  const named = near.filter(({ segment }) =>
    written.includes(` ${bareName(graph.segments[segment]) || '?'} `),
  );
  return named.length > 0 ? named : near;
}

const closest = (snaps: Snap[]) => snaps.filter(({ off }) => off <= (snaps[0]?.off ?? 0) + JUNCTION_METRES);

/** Along one street, whichever way its traffic runs. */
function between(graph: RoadGraph, starts: Snap[], ends: Snap[]): number[] | undefined {
  for (const name of new Set(starts.map(({ segment }) => bareName(graph.segments[segment])))) {
    const isOnIt = ({ segment }: Pick<Snap, 'segment'>) =>
      graph.segments[segment]?.name.includes(name) && bareName(graph.segments[segment]) === name;
    if (!ends.some(isOnIt)) continue;
    const metresOf = (segment: number) => lengthOf(graph.segments[segment]?.line ?? []);
    const seconds = graph.seconds.map((_, edge) =>
      isOnIt({ segment: edge >> 1 }) ? metresOf(edge >> 1) : Infinity,
    );
    const onIt = (snaps: Snap[]) => closest(snaps.filter(isOnIt)).map((it) => ({ ...it, off: 0 }));
    const driven = new RouteSearch({ ...graph, seconds }, onIt(ends))
      .legsFrom(onIt(starts))
      ?.filter(
        ({ segment, from, to }) => Math.abs(to - from) > Math.min(0.5, JUNCTION_METRES / metresOf(segment)),
      );
    if (driven?.length) return driven.map(({ segment }) => segment);
  }
  return undefined;
}

/** A divided street is drawn as two one-way lines, and is closed as one street. */
function otherSide(graph: RoadGraph, at: number): number[] {
  const segment = graph.segments[at];
  if (!segment?.oneWay || !segment.name) return [];
  return segmentsNear(graph, positionAlong(segment.line, 0.5), MEDIAN_METRES)
    .filter(({ share }) => share > 0 && share < 1)
    .map((it) => it.segment)
    .filter((other) => graph.segments[other]?.oneWay && graph.segments[other].name === segment.name);
}

/** The block at an address, the blocks that meet at an intersection, or a street from one place to another. */
export function stretchAt(graph: RoadGraph, location: Location, end?: Location): Segment[] {
  const starts = streetsAt(graph, location, 'location');
  const found = end
    ? between(graph, starts, streetsAt(graph, end, 'endLocation'))
    : closest(starts).map(({ segment }) => segment);
  if (!found) {
    const detail = `No one street runs from ${placeName(location)} to ${placeName(end ?? location)}. Close each street by itself.`;
    throw new Refusal('invalid', detail, { field: 'endLocation' });
  }
  const whole = new Set([...found, ...found.flatMap((at) => otherSide(graph, at))]);
  return [...whole].flatMap((at) => graph.segments[at] ?? []);
}
