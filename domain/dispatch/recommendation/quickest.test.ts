import { expect, test } from 'vitest';
import { roadGraph } from '../../geography/routing/road-graph.ts';
import { Roads } from '../../geography/routing/roads.ts';
import { at, riverTown } from '../../geography/routing/streets.fixture.ts';
import { pack } from '../../policy/packs.fixture.ts';
import { triage } from '../../policy/triage/triage.ts';
import { recommend } from './recommend.ts';

const policy = pack('albuquerque');
const town = roadGraph(riverTown());
const bridgesShut = [
  {
    id: '1',
    lines: riverTown()
      .slice(-2)
      .map(({ line }) => line),
  },
];
const unit = (callSign, position, more = {}) => ({
  ...{ callSign, agency: 'apd', kind: 'patrol', status: 'available', beat: 'NE12', position },
  ...more,
});
const ACROSS = unit('ACROSS', at(400, 1000));
const ALONG = unit('ALONG', at(0, 2000));

function sent(units, { roads = new Roads(town), type = '10-15', place = at(0, 1000), now = 0 } = {}) {
  const call = {
    ...triage(policy, { type, location: { beat: 'NE11', ...place } }, 0),
    id: 'a',
    status: 'pending',
  };
  return recommend(policy, call, units, [], { roads, now }).items;
}

test.each(['10-15', policy.unitWatch.emergency.type])('to a %s, the unit on this bank goes first', (type) => {
  const [first, second] = sent([ACROSS, ALONG], { type });
  expect(first).toMatchObject({ callSign: 'ALONG', kind: 'patrol', driveSeconds: 100, meters: 1000 });
  expect(first.reason).toContain('Road time changed the choice: by distance it would be ACROSS.');
  expect(second).toMatchObject({ callSign: 'ACROSS', driveSeconds: 240 });
  expect(second.reason).not.toMatch(/changed|Straight|stale/);
});

test('the beat’s own unit still goes first', () => {
  expect(sent([{ ...ACROSS, beat: 'NE11' }, ALONG])[0]).toMatchObject({
    callSign: 'ACROSS',
    reason: 'Patrol unit, on its own beat, NE11, 0.4 km away.',
  });
});

test.each([
  ['no streets are loaded', { roads: 'no-streets' }, ACROSS],
  ['the call is off the street network', { place: at(1000, 1000) }, ACROSS],
  ['it is off the street network', {}, unit('FIELD', at(-600, 1000))],
])('the straight line is used, and named, where %s', (why, scene, nearest) => {
  const [first] = sent([ALONG, nearest], scene);
  expect([first.callSign, first.driveSeconds]).toEqual([nearest.callSign, undefined]);
  expect(first.reason).toContain(`Straight line used: ${why}.`);
});

test('a unit that is cut off goes last, but goes', () => {
  expect(sent([ACROSS, unit('FAR', at(0, 3000))], { roads: new Roads(town, bridgesShut) })).toMatchObject([
    { callSign: 'FAR' },
    { callSign: 'ACROSS', reason: expect.stringContaining('no open street leads') },
  ]);
});

test('a position is stale after five minutes', () => {
  const reasonAt = (now) => sent([{ ...ALONG, positionAt: '1970-01-01T00:00:00Z' }], { now })[0].reason;
  expect(reasonAt(300_000)).not.toContain('stale');
  expect(reasonAt(720_000)).toContain('Its position is stale: 12 min old.');
});
