import { expect, test } from 'vitest';
import { sharedServer } from '../support/server.ts';
import { desk } from './calls.ts';

const server = sharedServer();

/** So many kilometres north of a point downtown. */
const north = (km) => ({ lat: 35.08 + km / 111.32, lon: -106.65 });

const press = (centre, callSign, position?) =>
  centre.dispatcher.post(`/v1/units/${callSign}/emergency`, { position });

test('Albany’s nearest officers go to a Kensington officer in trouble, whoever else is free', async () => {
  const centre = await desk(server, 'albany');
  await centre.signOn('K63', { agency: 'kpd', beat: 'K', position: north(0) });
  await centre.signOn('K60', { agency: 'kpd', beat: 'K', position: north(9) });
  for (const km of [3, 1, 2]) await centre.signOn(`A${km}`, { beat: '1', position: north(km) });
  const help = { id: (await press(centre, 'K63')).emergency.incidentId };
  expect((await centre.recommended(help)).slice(0, 2)).toEqual(['A1', 'A2']);
  expect(await centre.dispatch(help, 'A1', 'A2')).toMatchObject({ units: ['A1', 'A2'] });
});

test('with nobody free, an officer is taken off another call, even a priority 1, or off a break', async () => {
  const centre = await desk(server);
  for (const callSign of ['B1', 'B2', 'B3']) await centre.signOn(callSign);
  const robbery = await centre.call('27-3');
  await centre.dispatch(robbery, 'B2');
  await centre.status('B3', '10-61');
  const help = { id: (await press(centre, 'B1', north(0))).emergency.incidentId };
  expect((await centre.recommendation(help)).items).toMatchObject([{ callSign: 'B2', pullFrom: robbery.id }]);
  expect(await centre.dispatch(help, 'B2', 'B3')).toMatchObject({ units: ['B2', 'B3'] });
});

test('a second press alerts again, and the call for help follows while the first call stays put', async () => {
  const centre = await desk(server);
  await centre.signOn('B1');
  const stop = await centre.call('10-54', { unit: 'B1', location: { address: '1 Elm St', ...north(0) } });
  const help = { id: (await press(centre, 'B1', north(0))).emergency.incidentId };
  expect((await press(centre, 'B1', north(10))).emergency).toMatchObject({ incidentId: help.id, alarms: 2 });
  const { location } = await centre.incident(help);
  expect([location.lat, location.address]).toEqual([north(10).lat, undefined]);
  expect(await centre.tasks(help, { reason: 'emergency' })).toHaveLength(2);
  expect((await centre.incident(stop)).location).toMatchObject({ address: '1 Elm St', ...north(0) });

  await centre.dispatcher.post('/v1/units/B1/position', north(12));
  expect((await centre.incident(help)).location).toMatchObject(north(12));
});

test('a unit in emergency is not sent to a noise call', async () => {
  const centre = await desk(server);
  await centre.signOn('B1');
  await press(centre, 'B1');
  expect(await centre.tryDispatch(await centre.call('39-1'), 'B1')).toMatchObject({
    status: 409,
    body: { rule: 'unit-in-emergency' },
  });
});

test.each(['27-3', '10-35'])(
  'a unit with no beat is not put ahead of a nearer one for a %s',
  async (type) => {
    const centre = await desk(server);
    await centre.signOn('FAR', { position: north(15) });
    await centre.signOn('NEAR', { beat: 'NE11', position: north(7) });
    const call = await centre.call(type, { location: { beat: 'VA11', ...north(0) } });
    expect((await centre.recommended(call))[0]).toBe('NEAR');
  },
);

test('an officer hurt on the way to a shooting gets an ambulance there, which the shooting’s all clear does not release', async () => {
  const centre = await desk(server);
  await centre.signOn('B1');
  const shooting = await centre.call('27-8', { location: north(20) });
  await centre.dispatch(shooting, 'B1');
  const help = { id: (await press(centre, 'B1', north(0))).emergency.incidentId };
  await centre.patch(help, { facts: { injuries: true } });
  await centre.patch(shooting, { facts: { sceneSecure: true } });
  expect(
    (await centre.queue('afr')).map(({ location, cautions }) => [
      location.lat,
      cautions.some(({ reason }) => reason.startsWith('Stage')),
    ]),
  ).toEqual([
    [north(20).lat, false],
    [north(0).lat, true],
  ]);
});

test('a call for help is not merged away, nor closed before anyone arrives', async () => {
  const centre = await desk(server);
  for (const callSign of ['B1', 'B2']) await centre.signOn(callSign);
  const stop = await centre.call('10-54', { unit: 'B1', cover: false });
  const help = { id: (await press(centre, 'B1')).emergency.incidentId };
  expect((await centre.give(help, 'merge', { into: stop.id })).body.rule).toBe('help-stands-alone');
  await centre.dispatch(help, 'B2');
  expect((await centre.give(help, 'close', { disposition: 'no-report' })).status).toBe(403);
});
