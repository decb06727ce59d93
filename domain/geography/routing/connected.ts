import type { Edges } from './edges.ts';

/** A piece of this many junctions is a town of its own. A smaller one is a car park, or a fault in the file. */
const TOWN_NODES = 200;
/** In a small network, so is a piece of this share of the largest. */
const TOWN_SHARE = 1 / 5;

/** Walks depth first over the nodes not yet `seen`, and lists each as the walk leaves it for the last time. */
function walker({ nodes, tails, first, leaving, seconds }: Edges, reversed: 0 | 1) {
  const seen = new Uint8Array(nodes);
  const next = first.slice();
  return (start: number): number[] => {
    const finished: number[] = [];
    const stack = seen[start] ? [] : [start];
    seen[start] = 1;
    for (let node = stack.at(-1); node !== undefined; node = stack.at(-1)) {
      const place = next[node] ?? 0;
      if (place === first[node + 1]) {
        finished.push(stack.pop() ?? 0);
        continue;
      }
      next[node] = place + 1;
      const edge = leaving[place] ?? 0;
      const other = tails[edge ^ 1] ?? 0;
      if (seen[other] || seconds[edge ^ reversed] === Infinity) continue;
      seen[other] = 1;
      stack.push(other);
    }
    return finished;
  };
}

/**
 * 1 for each node in a large piece within which one can drive from anywhere to anywhere (Kosaraju's method). A unit
 * is put only on those, so that an unjoined driveway or a wrongly drawn one-way street cannot strand it.
 */
export function connectedNodes(edges: Edges): Uint8Array {
  const [forwards, backwards] = [walker(edges, 0), walker(edges, 1)];
  const order = Array.from({ length: edges.nodes }, (_, node) => forwards(node)).flat();
  const pieces = order.reverse().map(backwards);
  const largest = pieces.reduce((most, { length }) => Math.max(most, length), 0);
  const connected = new Uint8Array(edges.nodes);
  for (const piece of pieces) {
    if (piece.length >= Math.min(TOWN_NODES, largest * TOWN_SHARE))
      for (const node of piece) connected[node] = 1;
  }
  return connected;
}
