import { expect, test } from 'vitest';
import { lengthOf } from '../streets/line.ts';
import { roadGraph } from './road-graph.ts';
import { Roads } from './roads.ts';
import { RouteSearch } from './route-search.ts';
import { snap } from './snapping.ts';
import { at, riverTown, street } from './streets.fixture.ts';
import { stretchAt } from './stretch.ts';

const town = roadGraph(riverTown());
const rounded = (answer) => (typeof answer === 'number' ? Math.round(answer) : answer);
const drive = (graph, from, to, closures = []) =>
  rounded(new Roads(graph, closures).seconds(at(...from), at(...to)));
const closure = (...places) => ({
  id: places.join(),
  lines: stretchAt(town, ...places.map((place) => at(...place))).map(({ line }) => line),
});
const townWith = (...more) => roadGraph([...riverTown(), ...more]);

test.each([
  ['within a block', [0, 100], [0, 350], 25],
  ['from the middle of a block, by the nearer bridge', [400, 700], [0, 800], 70 + 40 + 80],
  ['from 50 m off the street, at half the speed', [-50, 100], [0, 350], 10 + 25],
  ['from far off the streets', [-600, 100], [0, 350], 'unit-off-network'],
  ['to far off the streets', [0, 350], [-600, 100], 'call-off-network'],
])('a drive %s', (_, from, to, seconds) => {
  expect(drive(town, from, to)).toBe(seconds);
});

test.each([
  ['forward', 25, 680 - 25],
  ['backward', 680 - 25, 25],
])('against a street that is one way %s, a unit goes all the way round', (oneWay, north, south) => {
  const [first, ...others] = riverTown();
  const graph = roadGraph([{ ...first, oneWay }, ...others]);
  expect([drive(graph, [0, 100], [0, 350]), drive(graph, [0, 350], [0, 100])]).toEqual([north, south]);
});

test('an overpass, a footbridge, an unjoined drive and a one-way dead end neither join nor strand', () => {
  const graph = townWith(
    street('OVERPASS', [
      [-100, 1000],
      [500, 1000],
    ]),
    street(
      'FOOTBRIDGE',
      [
        [0, 1500],
        [400, 1500],
      ],
      { roadClass: 'path' },
    ),
    street('DRIVE', [
      [450, 1100],
      [450, 1300],
    ]),
    street(
      'TRAP',
      [
        [400, 2000],
        [500, 2000],
      ],
      { oneWay: 'forward' },
    ),
  );
  expect(drive(graph, [450, 1200], [0, 1200])).toBe(10 + 120 + 40 + 120);
  expect(drive(graph, [450, 2000], [400, 2200])).toBe(10 + 20);
});

test('a house that backs on to a freeway is reached from its street', () => {
  const graph = townWith(
    street(
      'I 1',
      [
        [0, 0],
        [-90, 10],
        [-90, 2990],
        [0, 3000],
      ],
      { roadClass: 'freeway', mph: 90 },
    ),
  );
  expect(drive(graph, [0, 0], [-50, 1200])).toBe(120 + 10);
});

test('the line follows the streets', () => {
  const line = new Roads(town).line(at(400, 700), at(0, 800));
  expect(Math.round(lengthOf(line))).toBe(700 + 400 + 800);
  expect(line[0][1]).toBeCloseTo(at(400, 700).lat, 5);
});

test('the search stops once it has the answer, and carries on for the next', () => {
  const on = (...place) => snap(town, town.seconds, at(...place));
  const search = new RouteSearch(town, on(0, 800));
  search.secondsFrom(on(0, 1200));
  expect(search.settled).toBeLessThan(town.nodes / 2);
  expect(Math.round(search.secondsFrom(on(400, 2200)))).toBe(340);
});

test('a closure is driven round, but lets units out of it and in to a call', () => {
  const [low, high, bank] = [closure([200, 0]), closure([200, 3000]), closure([0, 1000], [0, 2500])];
  expect(drive(town, [400, 700], [0, 800], [low])).toBe(230 + 40 + 220);
  expect(drive(town, [400, 700], [0, 0], [low])).toBe(230 + 40 + 300);
  expect(drive(town, [400, 700], [0, 800], [low, high])).toBe('unreachable');
  expect(drive(town, [0, 800], [0, 1700], [bank])).toBe(90);
  expect(drive(town, [0, 1600], [0, 800], [bank])).toBe(120 + 20);
});

test('a closure holds on newer streets that are shifted and cut differently, and leaves a crossing open', () => {
  const newer = roadGraph([
    street('W', [
      [0, 8],
      [0, 3000],
    ]),
    street('E', [
      [400, 8],
      [400, 3000],
    ]),
    street('LOW', [
      [0, 8],
      [100, 8],
    ]),
    street('LOW', [
      [100, 8],
      [400, 8],
    ]),
    street('HIGH', [
      [0, 3000],
      [400, 3000],
    ]),
    street('UNDER', [
      [400, 8],
      [400, -100],
      [175, -100],
      [175, 300],
    ]),
  ]);
  const low = closure([200, 0]);
  expect(drive(newer, [400, 700], [0, 800], [low])).toBe(490);
  expect(drive(newer, [175, -50], [175, 250], [low])).toBe(30);
});

test('what is closed: an intersection, a stretch, both sides of a divided street, and never a guess', () => {
  const names = (graph, ...places) =>
    stretchAt(graph, ...places)
      .map(({ name }) => name)
      .sort();
  expect(names(town, at(0, 0))).toEqual(['LOW BRIDGE RD', 'WEST BANK RD']);
  expect(names(town, at(0, 0), at(0, 1000))).toEqual(['WEST BANK RD', 'WEST BANK RD']);
  expect(names(town, { ...at(15, 60), address: '10 Low Bridge Rd' })).toEqual(['LOW BRIDGE RD']);
  const side = (north, oneWay) =>
    street(
      'WIDE ST',
      [
        [-900, north],
        [-500, north],
      ],
      { oneWay },
    );
  expect(names(townWith(side(0, 'forward'), side(30, 'backward')), at(-700, -5))).toHaveLength(2);
  expect(() => names(town, at(0, 700), at(400, 700))).toThrow(/No one street runs/);
  expect(() => names(town, at(200, 700))).toThrow(/No street is within 100 m/);
  expect(() => names(town, { address: 'Nowhere' })).toThrow(/does not have one place/);
});
