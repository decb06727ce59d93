import { describe, expect, test } from 'vitest';
import { CALM } from '../support/centre.ts';
import { HOUR, MINUTE } from '../support/minutes.ts';
import { useTidyServer } from '../support/server.ts';
import { COLD, COUNTY, desk } from './calls.ts';

const server = useTidyServer();

describe('a threat to life (9-01-17 E.4, 9-01-15 F)', () => {
  test.each([
    ['39-3', { activeShooter: true }],
    ['10-10-0', { injuries: true }],
    ['10-44', { injuries: true }],
    ['10-10-0', { ...CALM, deceased: true }],
  ])('%s %j is an APD priority 1', async (type, facts) => {
    const centre = await desk(server);
    expect(await centre.call(type, { facts })).toMatchObject({
      agency: 'apd',
      priority: '1',
      status: 'pending',
    });
  });

  test('in Grand Rapids is no delayed call while the victim is dying and the gunman is there', async () => {
    const centre = await desk(server, 'grand-rapids');
    const facts = {
      inProgress: false,
      minutesAgo: 16,
      lifeThreatening: true,
      weapon: true,
      suspectOnScene: true,
    };
    expect(Number((await centre.call('SHOTS', { facts })).priority)).toBeLessThanOrEqual(4);
  });

  test('opens an ambulance for a shooting with nothing answered, as urgent as the shooting and staged', async () => {
    const centre = await desk(server);
    const shooting = await centre.call('27-8');
    expect(await centre.queue('afr')).toMatchObject([
      {
        type: 'MEDICAL',
        priority: 'E',
        rank: shooting.rank,
        cautions: [{ reason: expect.stringMatching(/^Stage/) }],
      },
    ]);
  });

  test('is lowered only by a supervisor with a reason, and rises again on worse news', async () => {
    const centre = await desk(server, 'santa-cruz');
    const call = await centre.call('THEFT', { facts: { weapon: true } });
    expect(await centre.patch(call, { priority: 8, reason: 'Busy' }, centre.dispatcher)).toMatchObject({
      status: 403,
      body: { rule: 'threat-to-life-first' },
    });
    expect((await centre.patch(call, { priority: 8 }, centre.supervisor)).status).toBe(422);
    const lowered = await centre.patch(call, { priority: 8, reason: 'It is a toy' }, centre.supervisor);
    expect(lowered.body).toMatchObject({ priority: '8', waived: ['threat-to-life-first'] });
    const worse = (await centre.patch(call, { facts: { injuries: true } })).body;
    expect([Number(worse.priority) <= 2, worse.waived]).toEqual([true, undefined]);
  });
});

describe('a call keeps its protection (9-01-17 D.9.b)', () => {
  const cancel = (centre, call) =>
    centre.give(call, 'cancel', { reason: 'Quiet now', requestedBy: 'The caller' }, centre.supervisor);

  test('through retyping and calm answers, until a supervisor says that it was never domestic', async () => {
    const centre = await desk(server);
    const call = await centre.call('10-15');
    await centre.patch(call, { type: '10-39' });
    expect((await centre.patch(call, { facts: CALM })).body).toMatchObject({
      agency: 'apd',
      status: 'pending',
    });
    expect(await cancel(centre, call)).toMatchObject({ status: 409, body: { rule: 'never-cancel' } });

    await centre.patch(call, { facts: { age: 30 }, reason: 'Another matter' }, centre.supervisor);
    await centre.patch(call, { type: '10-39', reason: 'Not for a dispatcher to say' }, centre.dispatcher);
    expect((await cancel(centre, call)).status).toBe(409);

    await centre.patch(call, { type: '10-39', reason: 'They are strangers' }, centre.supervisor);
    expect(await centre.log(call)).toContainEqual(
      expect.objectContaining({
        type: 'incident.corrected',
        text: expect.stringMatching(/10-15.*They are strangers/),
      }),
    );
    expect((await cancel(centre, call)).status).toBe(200);
  });

  test('when it is merged into a periodic watch', async () => {
    const centre = await desk(server);
    const watch = await centre.call('10-10');
    await centre.give(await centre.call('10-15'), 'merge', { into: watch.id });
    await server.advance(30 * MINUTE);
    expect(await centre.tasks(watch, { reason: 'holding' })).toHaveLength(1);
    await server.advance(24 * HOUR);
    expect(await centre.incident(watch)).toMatchObject({ status: 'pending', priority: '2' });
    expect((await cancel(centre, watch)).status).toBe(409);
  });

  test.each(['no-report', 'duplicate'])(
    'against being closed as %s with no unit sent, or one sent and taken back',
    async (disposition) => {
      const centre = await desk(server);
      const call = await centre.call('10-15', { facts: { weapon: true } });
      const refused = { status: 409, body: { rule: 'never-cancel' } };
      expect(await centre.give(call, 'close', { disposition })).toMatchObject(refused);
      await centre.signOn('B1');
      await centre.dispatch(call, 'B1');
      await centre.status('B1', 'available');
      expect(await centre.give(call, 'close', { disposition })).toMatchObject(refused);
    },
  );

  test('against being closed with no report while its officer is still on the way', async () => {
    const centre = await desk(server);
    const call = await centre.call('10-15');
    await centre.signOn('B1');
    await centre.dispatch(call, 'B1');
    await centre.status('B1', 'en-route');
    expect(await centre.give(call, 'close', { disposition: 'no-report' })).toMatchObject({
      status: 409,
      body: { rule: 'never-cancel', detail: expect.stringContaining('No unit has arrived') },
    });
    await centre.status('B1', 'on-scene');
    expect((await centre.give(call, 'close', { disposition: 'no-report' })).status).toBe(200);
  });

  test('and in Grand Rapids the watch commander decides when the caller does not answer (F.2)', async () => {
    const centre = await desk(server, 'grand-rapids');
    const call = await centre.call('SHOTS', {
      facts: { inProgress: true, weapon: true },
      caller: { phone: '616-555-0100' },
    });
    await centre.give(call, 'cancel', { reason: 'Quiet now', requestedBy: 'A neighbour' }, centre.callTaker);
    const [callback] = await centre.tasks(call, { kind: 'callback' });
    await centre.callTaker.post(`/v1/tasks/${callback.id}/complete`, { outcome: 'no-answer' });
    expect(await centre.incident(call)).toMatchObject({ status: 'pending' });
    const [approval] = await centre.tasks(call, { kind: 'approval', role: 'watch-commander' });
    await centre.complete(approval, { outcome: 'approved' });
    expect(await centre.incident(call)).toMatchObject({ status: 'closed', disposition: 'cancelled' });
  });

  test('and a closed one opens again on news of a weapon', async () => {
    const centre = await desk(server);
    const noise = await centre.close(await centre.call('39-1'));
    expect((await centre.patch(noise, { facts: { weapon: true } })).body).toMatchObject({
      status: 'pending',
      priority: '1',
    });
  });
});

describe('a call is not sent away (9-01-15 K, O; 9-01-20)', () => {
  test('from the county, where APD responds and the county is told', async () => {
    const centre = await desk(server);
    const call = await centre.call('10-15', {
      facts: { inProgress: true, injuries: true },
      location: COUNTY,
    });
    expect(call).toMatchObject({ agency: 'apd', status: 'pending' });
    expect(
      (await centre.tasks(call, { kind: 'notify' })).map(({ role, text }) => role + text).join(),
    ).toMatch(/county|sheriff|bcso/i);
  });

  test('to the sheriff, if it is a cardiac arrest', async () => {
    const centre = await desk(server);
    const refused = await centre.give(
      await centre.call('9E1'),
      'transfer',
      { to: 'bcso', reason: 'County' },
      centre.callTaker,
    );
    expect(refused).toMatchObject({ status: 409, body: { rule: expect.any(String) } });
  });

  test('for hours, if it is urgent and nobody accepts it', async () => {
    const centre = await desk(server);
    const call = await centre.call('10-32', { location: COUNTY, facts: { inProgress: false } });
    expect(call.status).toBe('referred');
    await server.advance(10 * MINUTE);
    expect(await centre.incident(call)).toMatchObject({ status: 'pending' });
    expect(await centre.tasks(call, { kind: 'notify', reason: 'transfer', role: 'dispatcher' })).toHaveLength(
      1,
    );
  });

  test.each([
    ['30-2', { ...COLD, suspectKnown: true, walkIn: true }],
    ['10-41', { ...COLD, suspectKnown: true, walkIn: true }],
    ['39-4', { dangerous: false, callerWantsOfficer: true }],
  ])('if it is %s %j', async (type, facts) => {
    const centre = await desk(server);
    const call = await centre.call(type, { facts });
    expect(call.status).toBe('pending');
    expect(await centre.give(call, 'refer', { channel: 'substation' })).toMatchObject({
      status: 409,
      body: { rule: 'officer-when-needed' },
    });
  });

  test('before anyone has asked whether a missing 84-year-old is vulnerable', async () => {
    const centre = await desk(server);
    const call = await centre.call('10-28', { facts: { ...COLD, age: 84 } });
    expect(call).toMatchObject({ status: 'pending', offers: ['tru'] });
  });
});

describe('news of danger outlives a refusal of what came with it', () => {
  test('a lower priority', async () => {
    const centre = await desk(server);
    const { body } = await centre.patch(await centre.call('39-1'), { priority: 4, facts: { weapon: true } });
    expect(body).toMatchObject({ priority: '1', facts: { weapon: true } });
  });

  test('a closed call, as the original of a cardiac arrest or retyped as a shooting', async () => {
    const centre = await desk(server);
    const noise = await centre.close(await centre.call('39-1'));
    expect(await centre.call('9E1', { duplicateOf: noise.id })).toMatchObject({ status: 'pending' });
    expect((await centre.patch(noise, { type: '39-2' })).status).toBe(409);
    expect((await centre.patch(noise, { type: '27-8' })).body).toMatchObject({
      status: 'pending',
      priority: '1',
    });
  });
});

test('an ambulance that only staged has not answered its call', async () => {
  const centre = await desk(server);
  await centre.signOn('M1', { agency: 'afr', kind: 'rescue' });
  const ambulance = { id: (await centre.call('27-8')).linked[0] };
  await centre.dispatch(ambulance, 'M1');
  expect((await centre.give(ambulance, 'close', { disposition: 'no-report' })).body.rule).toBe(
    'medical-for-the-injured',
  );
  await centre.status('M1', 'available', { disposition: 'no-report' });
  expect(await centre.incident(ambulance)).toMatchObject({ status: 'pending' });
});

test.each([
  ['albany', '911-ABANDONED', { callbackAnswered: false, gpsRadiusMeters: 50 }, 'closed'],
  ['albuquerque', '10-11', COLD, 'referred'],
])('no rule of %s sends away a %s whose words tell of a gun', async (template, type, facts, otherwise) => {
  const centre = await desk(server, template);
  const narrative = 'Screaming that he has a gun';
  expect((await centre.call(type, { facts })).status).toBe(otherwise);
  expect((await centre.call(type, { facts, narrative })).status).toBe('pending');
  expect((await centre.patch(await centre.call(type, { narrative }), { facts })).body.status).toBe('pending');
});

test('a call at telephone reporting comes back when a comment tells of a gun', async () => {
  const centre = await desk(server);
  const call = await centre.call('27-6', { facts: COLD });
  expect(call.status).toBe('referred');
  await centre.give(call, 'comments', { text: 'He is back with a gun' });
  expect(await centre.queue('apd')).toMatchObject([{ id: call.id }]);
});

test('a service aide alone does not end a priority 1 crash with injuries', async () => {
  const centre = await desk(server);
  await centre.signOn('P1', { kind: 'psa' });
  const call = await centre.call('10-45', { priority: 1, facts: { sceneSecure: true } });
  await centre.dispatch(call, 'P1');
  await centre.status('P1', 'on-scene');
  await centre.dispatcher.post('/v1/units/P1/status', { status: 'available', disposition: 'report' });
  expect((await centre.incident(call)).status).toBe('pending');
});

test.each([
  ['a better position', (centre, call) => centre.patch(call, { facts: { gpsRadiusMeters: 10 } })],
  ['a shot on the recording', (centre, call) => centre.give(call, 'comments', { text: 'Heard a gunshot' })],
])('an abandoned call that Albany closed as too vague opens again with %s', async (_, tell) => {
  const centre = await desk(server, 'albany');
  const call = await centre.call('911-ABANDONED', {
    facts: { callbackAnswered: false, gpsRadiusMeters: 1700 },
  });
  expect(call.status).toBe('closed');
  await tell(centre, call);
  expect(await centre.queue('apd')).toMatchObject([{ id: call.id }]);
});
