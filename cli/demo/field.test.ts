import { expect, test } from 'vitest';
import { metresBetween } from '../../domain/geography/distance.ts';
import { roadGraph } from '../../domain/geography/routing/road-graph.ts';
import { Roads } from '../../domain/geography/routing/roads.ts';
import { at, riverTown } from '../../domain/geography/routing/streets.fixture.ts';
import { pack } from '../../domain/policy/packs.fixture.ts';
import { workTheField } from './field.ts';

const START = '2026-03-03T17:00:00Z';
const scene = { lat: 35.1, lon: -106.6 };
const call = {
  id: 'a',
  agency: 'apd',
  type: '10-31',
  priority: '2',
  facts: {},
  entered: {},
  assignments: [],
  location: scene,
  times: { onScene: START },
};

/** What a unit reports, this many seconds into its status. */
async function report(status, seconds, position = scene, played = [], on = call, roads = undefined) {
  const sent = [];
  const api = { POST: async (_path, { body }) => sent.push(body) };
  const units = [{ callSign: 'B224', status, statusSince: START, incidentId: 'a', position }];
  const moment = {
    now: Date.parse(START) + seconds * 1000,
    elapsed: 10,
    calls: [on],
    units,
    tasks: [],
    roads,
  };
  await workTheField({ api, policy: pack('albuquerque') }, moment, new Set(played));
  return sent[0];
}

test('a unit answers, drives, arrives, stays a while and clears with a disposition', async () => {
  const away = { lat: 35.12, lon: -106.6 };
  expect(await report('dispatched', 1)).toBeUndefined();
  expect(await report('dispatched', 160)).toEqual({ status: 'en-route' });
  const nearer = metresBetween(away, scene) - metresBetween(await report('en-route', 60, away), scene);
  expect(Math.round(nearer / 10)).toBe(16);
  expect(await report('en-route', 60)).toEqual({ status: 'on-scene' });
  expect(await report('on-scene', 300)).toBeUndefined();
  expect(await report('on-scene', 1800)).toEqual({
    status: 'available',
    disposition: expect.stringMatching(/report|gone/),
  });
});

test('a unit drives round by the bridge', async () => {
  const [across, roads] = [{ ...call, location: at(0, 700) }, new Roads(roadGraph(riverTown()))];
  let [move, reports] = [at(400, 700), 0];
  for (; !move.status && reports < 50; reports++)
    move = await report('en-route', 60, move, [], across, roads);
  // 1,800 m at 160 m to a report leaves 40 m, and then it is there.
  expect([12, 13]).toContain(reports);
});

test('a unit that a person is playing is left alone', async () => {
  expect(await report('on-scene', 1800, scene, ['B224'])).toBeUndefined();
});

test('a unit that must hold back does not arrive', async () => {
  const held = { ...call, assignments: [{ callSign: 'B224', heldBack: START }] };
  expect(await report('en-route', 60, scene, [], held)).toBeUndefined();
});
