import { describe, expect, test } from 'vitest';
import { CALM } from '../support/centre.ts';
import { sharedServer } from '../support/server.ts';
import { desk } from './calls.ts';

const server = sharedServer();
const BHR = { agency: 'acs', kind: 'bhr' };
const REFUSED = { status: 409, body: { rule: 'unarmed-wait-for-police' } };

describe('an ACS call that gains a weapon (ACS 2.7.3)', () => {
  test('gets no ACS unit, from anyone, until the scene is secure', async () => {
    const centre = await desk(server);
    await centre.signOn('R1', BHR);
    const call = await centre.call('10-40', { facts: CALM });
    expect(await centre.recommended(call)).toEqual(['R1']);
    await centre.patch(call, { facts: { weapon: true } });
    expect(await centre.recommendation(call)).toMatchObject({
      items: [],
      script: expect.stringContaining('weapon'),
    });
    expect(await centre.give(call, 'dispatch', { units: ['R1'] }, centre.supervisor)).toMatchObject(REFUSED);

    await centre.patch(call, { facts: { weapon: false } });
    expect(await centre.tryDispatch(call, 'R1')).toMatchObject(REFUSED);
    const [police] = await centre.queue('apd');
    await centre.patch(police, { facts: { sceneSecure: true } });
    expect(await centre.recommended(call)).toEqual(['R1']);
    expect(await centre.dispatch(call, 'R1')).toMatchObject({ status: 'dispatched' });
  });

  test('has a unit that is going told to hold back, again if worse follows the all clear', async () => {
    const centre = await desk(server);
    await centre.signOn('R1', BHR);
    const call = await centre.call('10-40', { facts: CALM });
    await centre.dispatch(call, 'R1');
    const crew = await centre.key('responder', { unit: 'R1' });
    const heldBack = async () =>
      Boolean((await crew.get(`/v1/incidents/${call.id}`)).assignments[0].heldBack);

    await centre.patch(call, { facts: { weapon: true } });
    expect(await heldBack()).toBe(true);
    expect(await centre.tasks(call, { reason: 'hold-back' })).toMatchObject([
      { role: 'dispatcher', unit: 'R1' },
    ]);
    await centre.patch(call, { facts: { sceneSecure: true } });
    expect(await heldBack()).toBe(false);
    await centre.patch(call, { facts: { violent: true } });
    expect(await heldBack()).toBe(true);
    expect(await centre.tasks(call, { reason: 'hold-back' })).toHaveLength(2);
  });

  test('is taken though the ACS unit itself reports it, which no ordinary police call would be', async () => {
    const centre = await desk(server);
    await centre.signOn('R1', BHR);
    const crew = await centre.key('responder', { unit: 'R1' });
    const report = (body) =>
      crew.send('POST', '/v1/incidents', { unit: 'R1', location: { address: '1 Elm St' }, ...body });
    expect((await report({ type: '39-1' })).status).toBe(409);
    expect(await report({ type: 'CSBH', facts: { weapon: true } })).toMatchObject({
      status: 201,
      body: { agency: 'apd', priority: '1' },
    });
  });
});

test('street outreach is not recommended for a 311 job with a weapon', async () => {
  const centre = await desk(server);
  await centre.signOn('S1', { agency: 'acs', kind: 'so' });
  const job = await centre.call('CSUI', { source: '311', facts: { weapon: true } });
  expect(await centre.recommended(job)).toEqual([]);
  expect(await centre.tryDispatch(job, 'S1')).toMatchObject(REFUSED);
  expect(await centre.queue('apd')).toMatchObject([{ priority: '1' }]);
});

describe('a sign of danger that is no answer warns the unit and tells the dispatcher', () => {
  const location = { address: '12 Coal Av SW' };
  const hazard = (centre) =>
    centre.supervisor.post('/v1/hazards', { kind: 'ECI', text: 'Resident is armed', location });
  const calm = (centre, more = {}) => centre.call('10-40', { facts: CALM, location, ...more });

  test.each([
    ['a hazard', 'armed', 'hazard', async (centre) => (await hazard(centre)) && calm(centre)],
    [
      'a hazard added later',
      'armed',
      'hazard',
      (centre) => calm(centre).then(async (call) => (await hazard(centre)) && call),
    ],
    ['a narrative', 'knife', 'danger-words', (centre) => calm(centre, { narrative: 'He has a knife' })],
    [
      'a later narrative',
      'knife',
      'danger-words',
      async (centre) => (await centre.patch(await calm(centre), { narrative: 'No, knife out' })).body,
    ],
    [
      'a comment',
      'gun',
      'danger-words',
      (centre) =>
        calm(centre).then(async (call) => (await centre.give(call, 'comments', { text: 'GUNS!' })) && call),
    ],
  ])('%s', async (_, word, reason, enter) => {
    const centre = await desk(server);
    await centre.signOn('R1', BHR);
    const call = await enter(centre);
    const { script, warnings } = await centre.recommendation(call);
    expect(script).toContain(word);
    expect(warnings).toContainEqual(expect.objectContaining({ reason: expect.stringContaining(word) }));
    expect(await centre.tasks(call, { reason })).toMatchObject([{ role: 'dispatcher' }]);
    expect((await centre.incident(call)).facts).toEqual(CALM);
  });

  test('but "no weapons" is none', async () => {
    const centre = await desk(server);
    const call = await calm(centre, { narrative: 'Crying on the porch. No weapons, neg gun.' });
    expect([call.cautions, await centre.tasks(call)]).toEqual([undefined, []]);
  });
});

describe('a service aide', () => {
  test('is not sent to a shooting', async () => {
    const centre = await desk(server);
    await centre.signOn('A1', { kind: 'psa' });
    expect(await centre.tryDispatch(await centre.call('27-8'), 'A1')).toMatchObject(REFUSED);
  });

  test('who is at a call when a weapon comes out does not stand in for an officer', async () => {
    const centre = await desk(server);
    await Promise.all([centre.signOn('A1', { kind: 'psa' }), centre.signOn('B1'), centre.signOn('B2')]);
    const crash = await centre.call('10-44');
    await centre.dispatch(crash, 'A1');
    await centre.status('A1', 'on-scene');
    await centre.patch(crash, { facts: { weapon: true } });
    expect(await centre.recommended(crash)).toEqual(['B1', 'B2']);
    await centre.status('A1', 'available', { disposition: 'report' });
    expect(await centre.incident(crash)).toMatchObject({ status: 'pending' });
  });
});

test('a medical call with a weapon gets a police priority 1, and its crew is told to stage', async () => {
  const centre = await desk(server);
  await centre.signOn('M1', { agency: 'afr', kind: 'rescue' });
  const call = await centre.call('MEDICAL', { facts: { weapon: true, violent: true } });
  expect(await centre.queue('apd')).toMatchObject([{ priority: '1', linked: [call.id] }]);
  expect(await centre.recommendation(call)).toMatchObject({
    items: [{ callSign: 'M1' }],
    script: expect.stringMatching(/stage/i),
  });
  expect((await centre.dispatch(call, 'M1')).assignments[0].heldBack).toBeDefined();
});

test('a call whose only unit may no longer go is back in the queue', async () => {
  const centre = await desk(server);
  await centre.signOn('A1', { kind: 'psa' });
  const call = await centre.call('39-1');
  await centre.dispatch(call, 'A1');
  await centre.patch(call, { type: '27-8' });
  expect(await centre.queue('apd')).toMatchObject([
    { id: call.id, units: ['A1'], watch: { state: 'waiting' } },
  ]);
});

test('so is a card with a weapon and only an ACS unit', async () => {
  const centre = await desk(server);
  await centre.signOn('R1', BHR);
  const { now } = await centre.dispatcher.get('/v1/me');
  const card = { type: 'CSBH', facts: { weapon: true }, location: { address: '1 Elm St' }, units: ['R1'] };
  await centre.dispatcher.post('/v1/incidents/catch-up', {
    ...card,
    times: { received: now, dispatched: now },
  });
  expect(await centre.queue('apd')).toMatchObject([{ assignments: [{ heldBack: now }] }]);
});

test('a police code given to a call that an ACS unit is going to opens that call, and holds the unit back', async () => {
  const centre = await desk(server);
  await centre.signOn('R1', BHR);
  const call = await centre.call('CSBH', { facts: { sceneSecure: true } });
  await centre.dispatch(call, 'R1');
  expect((await centre.patch(call, { type: '27-8' })).body.assignments[0].heldBack).toBeDefined();
  expect([await centre.queue('apd'), await centre.queue('afr')]).toMatchObject([
    [{ type: '27-8' }],
    [{ type: 'MEDICAL' }],
  ]);
});

test('a weapon reported again takes back the all clear', async () => {
  const centre = await desk(server);
  const call = await centre.call('MEDICAL', { facts: { weapon: true, sceneSecure: true } });
  expect(call.cautions).toMatchObject([{ rule: 'all-clear-unconfirmed' }]);
  expect((await centre.patch(call, { facts: { weapon: true } })).body.cautions).toMatchObject([
    { rule: 'unarmed-wait-for-police' },
  ]);
});

test('an all clear from a caller is to be confirmed, until an officer has arrived', async () => {
  const centre = await desk(server);
  await centre.signOn('R1', BHR);
  await centre.signOn('B1');
  const call = await centre.call('10-40', { facts: CALM });
  await centre.dispatch(call, 'R1');
  await centre.patch(call, { facts: { weapon: true } });
  await centre.patch(call, { facts: { sceneSecure: true } });
  expect((await centre.recommendation(call)).script).toContain('no officer has reported arriving');
  expect(await centre.tasks(call, { reason: 'all-clear' })).toMatchObject([{ role: 'dispatcher' }]);

  const [police] = await centre.queue('apd');
  await centre.dispatch(police, 'B1');
  await centre.status('B1', 'on-scene');
  expect((await centre.incident(call)).cautions).toBeUndefined();
});

test('a new hazard at a place with a dozen open calls reaches the one with a unit going, and names the rest', async () => {
  const centre = await desk(server);
  const location = { address: '9 Elm St' };
  const calls = [];
  for (let at = 0; at < 12; at++) calls.push(await centre.call('10-39', { location }));
  await centre.signOn('B1');
  await centre.dispatch(calls[0], 'B1');
  await centre.supervisor.post('/v1/hazards', { kind: 'ECI', text: 'Resident is armed', location });
  expect((await centre.incident(calls[0])).hazards).toMatchObject([{ text: 'Resident is armed' }]);
  expect((await centre.dispatcher.all('/v1/tasks')).map(({ text }) => text)).toContainEqual(
    expect.stringContaining('2 more open calls'),
  );
});

test.each(['10-40', '43-1', '10-31'])(
  'a calm %s that is raised to a police priority 1, with an ACS unit going, reaches the police',
  async (type) => {
    const centre = await desk(server);
    await centre.signOn('R1', BHR);
    const call = await centre.call('CSBH', { facts: CALM });
    await centre.dispatch(call, 'R1');
    await centre.patch(call, { type, priority: 1 });
    expect(await centre.queue('apd')).toMatchObject([{ type, priority: '1', linked: [call.id] }]);
  },
);

test('a medical code that would go to ACS stays with AFR when the caller says "not breathing"', async () => {
  const centre = await desk(server);
  expect((await centre.call('32B3', { facts: CALM })).agency).toBe('acs');
  const call = await centre.call('32B3', { facts: CALM, narrative: 'He is not breathing' });
  expect(call.agency).toBe('afr');
  expect((await centre.patch(call, { facts: { age: 50 } })).body.agency).toBe('afr');
});

test('a gun that is spoken of again after the all clear has the dispatcher told again', async () => {
  const centre = await desk(server);
  const call = await centre.call('MEDICAL', { facts: { weapon: true }, narrative: 'He has a gun' });
  await centre.patch(call, { facts: { sceneSecure: true } });
  const before = (await centre.tasks(call, { reason: 'danger-words' })).length;
  await centre.give(call, 'comments', { text: 'He has another gun' });
  expect(await centre.tasks(call, { reason: 'danger-words' })).toHaveLength(before + 1);
});
