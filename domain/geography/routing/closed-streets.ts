import { lengthOf, offsetBetween, pointAlong } from '../streets/line.ts';
import { type Line, positionAlong } from './lines.ts';
import type { RoadGraph } from './road-graph.ts';
import { type Snap, segmentsNear } from './snapping.ts';

/** A closure is kept as lines on the ground, which mean the same whatever street file is loaded later. */
export interface ClosedLines {
  id: string;
  lines: Line[];
}

const SAMPLE_METRES = 50;
/** How far a newer file may have moved a street. */
const SHIFT_METRES = 25;
/** The cosine of the widest angle at which two lines still run the same way, so that a street that crosses stays open. */
const PARALLEL = 0.8;

const matched = new WeakMap<RoadGraph, Map<string, number[]>>();

function headingAt(line: Line, share: number): number {
  const [east, north] = offsetBetween(
    pointAlong(line, Math.max(0, share - 0.01)),
    pointAlong(line, share + 0.01),
  );
  return Math.atan2(north, east);
}

function segmentsAlong(graph: RoadGraph, line: Line): number[] {
  const samples = Math.ceil(lengthOf(line) / SAMPLE_METRES);
  return Array.from({ length: samples }, (_, at) => (at + 0.5) / samples).flatMap((along) => {
    const heading = headingAt(line, along);
    const isParallel = ({ segment, share }: Snap) =>
      Math.abs(Math.cos(headingAt(graph.segments[segment]?.line ?? [], share) - heading)) > PARALLEL;
    return segmentsNear(graph, positionAlong(line, along), SHIFT_METRES).find(isParallel)?.segment ?? [];
  });
}

/** A closure never changes, so it is matched to a graph once. */
export function segmentsUnder(graph: RoadGraph, { id, lines }: ClosedLines): readonly number[] {
  const known = matched.get(graph) ?? new Map<string, number[]>();
  const segments = known.get(id) ?? [...new Set(lines.flatMap((line) => segmentsAlong(graph, line)))];
  matched.set(graph, known.set(id, segments));
  return segments;
}
