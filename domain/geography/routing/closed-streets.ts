import { lengthOf } from '../streets/line.ts';
import { type Line, pointAlong, project } from './lines.ts';
import type { RoadGraph } from './road-graph.ts';
import { segmentsNear } from './snapping.ts';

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

function segmentsAlong(graph: RoadGraph, line: Line): number[] {
  const samples = Math.ceil(lengthOf(line) / SAMPLE_METRES);
  return Array.from({ length: samples }, (_, at) => pointAlong(line, (at + 0.5) / samples)).flatMap(
    (point) => {
      const { heading } = project(line, point);
      const near = segmentsNear(graph, point, SHIFT_METRES);
      return near.find((it) => Math.abs(Math.cos(it.heading - heading)) > PARALLEL)?.segment ?? [];
    },
  );
}

/** A closure never changes, so it is matched to a graph once. */
export function segmentsUnder(graph: RoadGraph, { id, lines }: ClosedLines): readonly number[] {
  const known = matched.get(graph) ?? new Map<string, number[]>();
  const segments = known.get(id) ?? [...new Set(lines.flatMap((line) => segmentsAlong(graph, line)))];
  matched.set(graph, known.set(id, segments));
  return segments;
}
