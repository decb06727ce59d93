import { endsOf, nodeKey, type Segment } from './segment.ts';

/** The share of segments, from 0 to 1, in the largest piece that hangs together. */
export function connectedShare(segments: readonly Segment[]): number {
  const parents = new Map<number, number>();
  const rootOf = (start: number) => {
    let node = start;
    for (let parent = parents.get(node); parent !== undefined; parent = parents.get(node)) {
      const above = parents.get(parent) ?? parent;
      parents.set(node, above);
      node = above;
    }
    return node;
  };
  for (const segment of segments) {
    const [from = 0, to = 0] = endsOf(segment).map((end) => rootOf(nodeKey(end)));
    if (from !== to) parents.set(from, to);
  }
  const sizes = new Map<number, number>();
  let largest = 0;
  for (const segment of segments) {
    const root = rootOf(nodeKey(endsOf(segment)[0]));
    const size = (sizes.get(root) ?? 0) + 1;
    sizes.set(root, size);
    largest = Math.max(largest, size);
  }
  return largest / (segments.length || 1);
}
