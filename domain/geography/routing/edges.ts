import { lengthOf } from '../streets/line.ts';
import { endsOf, nodeKey, type Segment } from '../streets/segment.ts';

/**
 * Segment `s` is driven along its line as edge `2s`, and against it as edge `2s + 1`. So `edge ^ 1` is the way
 * back, and an edge runs from the node `tails[edge]` to the node `tails[edge ^ 1]`.
 */
export interface Edges {
  nodes: number;
  tails: Int32Array;
  /** Node `n` is left by `leaving[first[n]]`, up to but not including `leaving[first[n + 1]]`. */
  first: Int32Array;
  leaving: Int32Array;
  /** For each edge; infinite against a one-way street. */
  seconds: Float64Array;
}

export function edgesOf(segments: readonly Segment[], speedOf: (segment: Segment) => number): Edges {
  const numbers = new Map<number, number>();
  const tails = new Int32Array(2 * segments.length);
  const seconds = new Float64Array(tails.length);
  segments.forEach((segment, at) => {
    const { line, oneWay } = segment;
    const time = lengthOf(line) / speedOf(segment);
    endsOf(segment).forEach((corner, back) => {
      const key = nodeKey(corner);
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      tails[2 * at + back] = numbers.get(key) ?? 0;
      seconds[2 * at + back] = oneWay === (back ? 'forward' : 'backward') ? Infinity : time;
    });
  });
  const nodes = numbers.size;
  const first = new Int32Array(nodes + 1);
  for (const node of tails) first[node] = (first[node] ?? 0) + 1;
  for (let node = 1; node <= nodes; node++) first[node] = (first[node] ?? 0) + (first[node - 1] ?? 0);
  const leaving = new Int32Array(tails.length);
  tails.forEach((node, edge) => {
    const place = (first[node] ?? 0) - 1;
    first[node] = place;
    leaving[place] = edge;
  });
  return { nodes, tails, first, leaving, seconds };
}
