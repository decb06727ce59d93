import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { triage } from '../../policy/triage/triage.ts';
import { recommend } from './recommend.ts';

const policy = pack('albuquerque');
const here = { lat: 35.1, lon: -106.6 };
const callOf = (type, more = {}, id = type) => ({
  ...triage(policy, { type, location: { beat: 'NE11', ...here }, ...more }, 0),
  id,
  status: 'pending',
});
const unit = (callSign, more = {}) => ({
  callSign,
  agency: 'apd',
  kind: 'patrol',
  status: 'available',
  ...more,
});
const kmNorth = (km) => ({ lat: here.lat + km / 111.195, lon: here.lon });

test('each unit comes with its role and the reason for it', () => {
  const units = [
    unit('B1', { beat: 'NE11', position: kmNorth(3) }),
    unit('B2', { beat: 'FH11', position: kmNorth(1) }),
    unit('S1', { kind: 'sergeant', beat: 'NE21' }),
  ];
  expect(
    recommend(policy, callOf('27-8', { facts: { weapon: true, inProgress: true } }), units, []).items,
  ).toMatchObject([
    { callSign: 'B1', role: 'primary', reason: 'Patrol unit, on its own beat, NE11, 3.0 km away.' },
    {
      callSign: 'B2',
      role: 'cover',
      meters: 1_000,
      approval: 'field-supervisor',
      reason: expect.stringContaining('from Foothills'),
    },
    { callSign: 'S1', role: 'supervisor', rule: 'sergeant-for-weapon' },
  ]);
});

test('units already on the call count, and those out of service or on an equal call are never offered', () => {
  const other = { ...callOf('10-32'), status: 'on-scene' };
  const units = [
    unit('A', { status: 'en-route', incidentId: '10-15' }),
    unit('B', { status: 'out-of-service' }),
    unit('C', { status: 'on-scene', incidentId: other.id }),
  ];
  expect(recommend(policy, callOf('10-15'), units, [other])).toEqual({
    items: [],
    warnings: [
      { rule: 'priority-2-units', reason: '1 of 2 still to find: no patrol unit is free within reach.' },
    ],
  });
  expect(recommend(policy, callOf('10-15'), [...units, unit('D')], [other]).items).toMatchObject([
    { callSign: 'D', role: 'cover' },
  ]);
});

test('a unit to be pulled says which call it leaves', () => {
  const theft = { ...callOf('27-6'), number: '260620001', status: 'on-scene' };
  const [pulled] = recommend(
    policy,
    callOf('10-15'),
    [unit('A', { status: 'on-scene', incidentId: theft.id })],
    [theft],
  ).items;
  expect(pulled).toMatchObject({
    pullFrom: theft.id,
    reason: expect.stringContaining('Pull it from 260620001, a priority 3'),
  });
});

test('a beat that the policy does not list still has its own unit, and others by distance', () => {
  const units = [
    unit('FAR', { beat: '7', position: kmNorth(5) }),
    unit('OWN', { beat: 'x9', position: kmNorth(9) }),
    unit('NEAR', { beat: 'SW11', position: kmNorth(2) }),
  ];
  const { items } = recommend(policy, callOf('10-15', { location: { beat: 'X9', ...here } }), units, []);
  expect(items.map(({ callSign }) => callSign)).toEqual(['OWN', 'NEAR']);
});

test('a missing skill is a warning, and the units go anyway', () => {
  const { items, warnings } = recommend(
    policy,
    callOf('10-40'),
    ['A', 'B', 'C', 'D'].map((it) => unit(it)),
    [],
  );
  expect([items.length, warnings.map(({ rule }) => rule)]).toEqual([2, ['crisis-trained']]);
});
