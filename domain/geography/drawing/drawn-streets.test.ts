import { expect, test } from 'vitest';
import { drawnStreets } from './drawn-streets.ts';

/** Along one parallel, where 0.001 degrees are about 91 m. */
const block = (from, to, more = {}) => ({
  name: 'OAK ST',
  roadClass: 'minor',
  line: [from, to].map((at) => [-106 + at / 1000, 35]),
  ...more,
});
const runs = (segments) =>
  drawnStreets(segments).map(({ line }) => line.map(([lon]) => Math.round((lon + 106) * 1000)));

test('blocks join into one street, in whatever order and direction they were drawn', () => {
  expect(runs([block(1, 2), block(4, 3), block(1, 0), block(2, 3)])).toEqual([[0, 1, 2, 3, 4]]);
});

test('a gap, another name or another class ends a run', () => {
  const blocks = [
    block(0, 1),
    block(2, 3),
    block(3, 4, { name: 'ELM ST' }),
    block(1, 2, { roadClass: 'major' }),
  ];
  expect(runs(blocks)).toHaveLength(4);
});

test('a one-way street runs the way of its traffic, and is not joined to one that opposes it', () => {
  const [forward, backward] = [{ oneWay: 'forward' }, { oneWay: 'backward' }];
  expect(runs([block(1, 2, backward), block(1, 0, forward), block(2, 3, forward)])).toEqual([
    [2, 1, 0],
    [2, 3],
  ]);
});

test('a ring is drawn once', () => {
  expect(runs([block(0, 1), block(1, 2), block(2, 0)])).toEqual([[0, 1, 2, 0]]);
});

test('long streets stand in for major roads only where a file names none', () => {
  const streets = [block(0, 15), block(15, 30), block(40, 41, { name: 'ELM ST' })];
  const classes = (segments) => drawnStreets(segments).map(({ roadClass }) => roadClass);
  expect(classes(streets)).toEqual(['major', 'minor']);
  expect(classes([...streets, block(50, 51, { roadClass: 'major' })])).toEqual(['minor', 'minor', 'major']);
});
