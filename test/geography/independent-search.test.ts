import { MultiDirectedGraph } from 'graphology';
import { dijkstra } from 'graphology-shortest-path';
import { expect, test } from 'vitest';
import { between, oneOf, randomFor } from '../../cli/demo/random.ts';
import { fileSource } from '../../cli/files/file-source.ts';
import { roadGraph } from '../../domain/geography/routing/road-graph.ts';
import { Roads } from '../../domain/geography/routing/roads.ts';
import { RouteSearch } from '../../domain/geography/routing/route-search.ts';
import { street } from '../../domain/geography/routing/streets.fixture.ts';
import { lengthOf, positionAt } from '../../domain/geography/streets/line.ts';
import { readStreets } from '../../files/geography/read-streets.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';

const COUNTY = 'streets/bernalillo_road_inventory.zip';

const nameOf = (corner) => corner.map((degrees) => Math.round(degrees * 1e5)).join();

/** Graphology's answer, searching forwards from the unit, on a graph that shares no code with ours. */
function referenceFor(segments) {
  const graph = new MultiDirectedGraph();
  for (const { line, oneWay, mph } of segments) {
    const [start, end] = [nameOf(line[0]), nameOf(line.at(-1))];
    const weight = (lengthOf(line) / 1609.344 / mph) * 3600;
    if (oneWay !== 'backward') graph.mergeEdge(start, end, { weight });
    if (oneWay !== 'forward') graph.mergeEdge(end, start, { weight });
  }
  const step = (a, b) => Math.min(...graph.mapOutEdges(a, b, (_, { weight }) => weight));
  return (from, to) => {
    const ends = [nameOf(from), nameOf(to)];
    const path = ends.every((end) => graph.hasNode(end)) && dijkstra.bidirectional(graph, ...ends);
    return path ? path.slice(1).reduce((sum, node, n) => sum + step(path[n], node), 0) : Infinity;
  };
}

/** A grid with gaps, one-way streets and mixed speeds. */
function randomTown(seed) {
  const blocks = Array.from({ length: 2 * 14 * 14 }, (_, n) => {
    const [east, north, words] = [200 * ((n >> 1) % 14), 200 * Math.floor(n / 28), `${seed} ${n}`];
    const end = n % 2 ? [east + 200, north] : [east, north + 200];
    const oneWay = oneOf(['forward', 'backward', null, null], `${words} way`);
    const more = { oneWay, mph: between(10, 65, `${words} mph`) };
    return randomFor(words) < 0.12 ? [] : street('', [[east, north], end], more);
  });
  return blocks.flat();
}

test.each([1, 2, 3, 4, 5, 6])(
  'in random town %i, with closures, every drive is as long as graphology finds',
  (seed) => {
    const segments = randomTown(seed);
    const graph = roadGraph(segments);
    const closed = segments.filter((_, n) => randomFor(`${seed} ${n} closed`) < 0.05);
    const open = segments.filter((it) => !closed.includes(it));
    const roads = new Roads(graph, [{ id: '1', lines: closed.map(({ line }) => line) }]);
    const reference = referenceFor(open);
    const corners = open
      .filter((it) => [0, 1].every((end) => graph.connected[graph.tails[2 * segments.indexOf(it) + end]]))
      .map(({ line }) => line[0]);
    expect(corners.length).toBeGreaterThan(200);
    for (let turn = 0; turn < 200; turn++) {
      const [from, to] = [oneOf(corners, `${seed} unit ${turn}`), oneOf(corners, `${seed} call ${turn % 5}`)];
      const [ours, theirs] = [roads.seconds(positionAt(from), positionAt(to)), reference(from, to)];
      if (theirs === Infinity) expect(ours).toBe('unreachable');
      else expect(ours).toBeCloseTo(theirs, 2);
    }
  },
);

test.skipIf(lacksSharedData(COUNTY))('so is every drive across Bernalillo County', async () => {
  const { segments } = await readStreets(await fileSource(sharedData(COUNTY)));
  const graph = roadGraph(segments.map((it) => ({ ...it, mph: it.mph ?? 25 })));
  const reference = referenceFor(graph.segments);
  const startOf = (words) => ({
    segment: Math.floor(between(0, graph.segments.length, words)),
    share: 0,
    off: 0,
  });
  const cornerOf = ({ segment }) => graph.segments[segment].line[0];
  let driven = 0;
  for (let call = 0; call < 4; call++) {
    const goal = startOf(`call ${call}`);
    const search = new RouteSearch(graph, [goal]);
    for (let unit = 0; unit < 8; unit++) {
      const start = startOf(`unit ${call} ${unit}`);
      const expected = reference(cornerOf(start), cornerOf(goal));
      expect(search.secondsFrom([start])).toBeCloseTo(expected, 3);
      if (expected < Infinity) driven++;
    }
  }
  expect(driven).toBeGreaterThan(20);
});
