import { expect, test } from 'vitest';
import { at, riverTown } from '../../domain/geography/routing/streets.fixture.ts';
import { exportOf } from '../access/busy-centre.ts';
import { useServer } from '../support/server.ts';
import { loadStreets } from './river-town.ts';

const server = useServer();

/** A call on the west bank, a unit just across the river, and one 1.7 km up the same bank. */
async function riverside() {
  const centre = await server.centre('albuquerque');
  await centre.signOn('ACROSS', { position: at(400, 200) });
  await centre.signOn('ALONG', { position: at(0, 1900) });
  const call = await centre.call('10-15', { location: at(0, 200) });
  const first = async () => (await centre.dispatcher.get(`/v1/incidents/${call.id}/recommendation`)).items[0];
  return { centre, call, first };
}
const LOW_BRIDGE = { location: at(200, 0), reason: 'Flooded' };

test('a closure changes who goes, outlasts a reload, and ends when it is lifted or expires', async () => {
  const { centre, first } = await riverside();
  const { dispatcher, callTaker } = centre;
  expect((await first()).reason).toContain('Straight line used: no streets are loaded.');
  expect((await dispatcher.send('POST', '/v1/closures', LOW_BRIDGE)).status).toBe(409);

  await loadStreets(centre);
  // 800 m at 25 mph.
  expect(await first()).toMatchObject({ callSign: 'ACROSS', kind: 'patrol', driveSeconds: 72 });
  const nowhere = await dispatcher.send('POST', '/v1/closures', { ...LOW_BRIDGE, location: at(200, 900) });
  expect(nowhere.body.detail).toContain('No street is within');
  const { id } = await dispatcher.post('/v1/closures', LOW_BRIDGE);
  await loadStreets(centre, riverTown().reverse());
  expect(await first()).toMatchObject({
    callSign: 'ALONG',
    reason: expect.stringContaining('Road time changed'),
  });
  expect(await callTaker.all('/v1/closures')).toMatchObject([{ id, reason: 'Flooded' }]);
  expect((await exportOf(centre)).closures).toMatchObject([{ record: { id } }]);
  expect((await dispatcher.send('DELETE', `/v1/closures/${id}`)).status).toBe(200);
  expect((await first()).callSign).toBe('ACROSS');

  await dispatcher.post('/v1/closures', { ...LOW_BRIDGE, minutes: 6 });
  expect((await first()).callSign).toBe('ALONG');
  await server.advance(361);
  expect(await first()).toMatchObject({
    callSign: 'ACROSS',
    reason: expect.stringContaining('stale: 6 min'),
  });
  expect(await callTaker.all('/v1/closures')).toEqual([]);
  await dispatcher.post('/v1/units/ACROSS/position', at(400, 210));
  expect((await first()).reason).not.toContain('stale');
  const logged = (await exportOf(centre)).journal.map(({ record }) => record.type);
  expect(logged.filter((type) => type?.startsWith('closure.')).sort()).toEqual([
    'closure.entered',
    'closure.entered',
    'closure.lifted',
  ]);
});

test('each unit on its way has a route, and a responder reads only their own', async () => {
  const { centre, call } = await riverside();
  const routes = (client) => client.all(`/v1/incidents/${call.id}/routes`);
  await centre.dispatch(call, 'ACROSS', 'ALONG');
  expect((await routes(centre.dispatcher))[0]).toMatchObject({ by: 'straight-line', meters: 400 });
  await loadStreets(centre);
  expect(await routes(await centre.key('responder', { unit: 'ACROSS' }))).toMatchObject([
    { callSign: 'ACROSS', by: 'road', meters: 800 },
  ]);
  await centre.status('ACROSS', 'on-scene');
  expect(await routes(centre.dispatcher)).toMatchObject([{ callSign: 'ALONG', meters: 1700 }]);
});

test('cover that is sent unasked goes by road too', async () => {
  const { centre, call, first } = await riverside();
  await loadStreets(centre);
  await centre.dispatcher.post('/v1/closures', LOW_BRIDGE);
  await centre.signOn('CHASING');
  await centre.dispatch(call, 'CHASING');
  expect((await first()).callSign).toBe('ALONG');
  const { units } = await centre.dispatcher.post(`/v1/incidents/${call.id}/pursuit`, { action: 'start' });
  expect(units.slice(0, 2)).toEqual(['CHASING', 'ALONG']);
});
