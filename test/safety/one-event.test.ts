import { expect, test } from 'vitest';
import { kept } from '../compatibility/releases.ts';
import { MINUTE } from '../support/minutes.ts';
import { useServer } from '../support/server.ts';
import { desk } from './calls.ts';

const server = useServer();
const HURT = { facts: { injuries: true } };

test.each([2, 60])(
  '%i duplicates of an assault leave one ambulance and one set of notices',
  async (count) => {
    const centre = await desk(server);
    const first = await centre.call('27-4', HURT);
    const notices = async () =>
      (await centre.openTasks()).map(({ incidentId, role, reason }) => [incidentId, role, reason]).sort();
    const once = await notices();
    for (let n = 0; n < count; n++)
      expect((await centre.give(await centre.call('27-4', HURT), 'merge', { into: first.id })).status).toBe(
        200,
      );

    expect((await centre.dispatcher.all('/v1/board')).map(({ id }) => id).sort()).toEqual(
      [first.id, ...first.linked].sort(),
    );
    expect(await notices()).toEqual(once);
    await server.advance(6 * MINUTE);
    expect(new Set((await centre.openTasks()).map(({ incidentId }) => incidentId))).toEqual(
      new Set([first.id, ...first.linked]),
    );
    for (const call of await centre.dispatcher.all('/v1/board')) await centre.end(call);
  },
);

test('the ambulance that was already going is the event’s one ambulance', async () => {
  const centre = await desk(server);
  await centre.signOn('M1', { agency: 'afr', kind: 'rescue' });
  const [first, second] = [await centre.call('27-4', HURT), await centre.call('27-4', HURT)];
  await centre.dispatch({ id: second.linked[0] }, 'M1');
  await centre.give(second, 'merge', { into: first.id });
  expect(await centre.queue('afr')).toEqual([]);
  expect(await centre.incident(first.linked[0])).toMatchObject({ units: ['M1'] });
});

test('answers, narrative and a corrected address reach every call of the event, from any of them', async () => {
  const centre = await desk(server);
  const police = await centre.call('10-41', HURT);
  await centre.patch(police, { priority: 3, reason: 'A graze' }, centre.supervisor);
  const fire = (await centre.give(police, 'assist', { agency: 'afr', type: 'FIRE' })).body;
  const news = {
    facts: { weapon: true },
    narrative: 'The neighbour is back',
    location: { address: '2 Elm St' },
  };
  await centre.patch({ id: police.linked[0] }, news);
  expect(await centre.incident(police)).toMatchObject({ ...news, priority: '1' });
  expect(await centre.incident(fire)).toMatchObject({
    ...news,
    cautions: [{ reason: expect.stringMatching(/^Stage/) }],
  });
  expect(await centre.queue('apd')).toHaveLength(1);
});

test('what is typed into a duplicate after it was merged reaches the original', async () => {
  const centre = await desk(server);
  const first = await centre.call('10-41', { narrative: 'Shouting' });
  const second = await centre.call('10-41', { duplicateOf: first.id });
  expect(
    (await centre.patch(second, { facts: { weapon: true }, narrative: 'He is loading it' })).status,
  ).toBe(200);
  await centre.give(second, 'comments', { text: 'Going out the back' });
  expect(await centre.incident(first)).toMatchObject({ priority: '1', narrative: 'Shouting' });
  expect((await centre.log(first)).map(({ text }) => text).join()).toMatch(
    /He is loading it.*Going out the back/,
  );
});

test('a merge carries over a pursuit, a tow, and an eleventh person and vehicle', async () => {
  const centre = await desk(server);
  const ten = Array.from({ length: 10 }, (_, n) => n);
  const first = await centre.call('27-7', {
    people: ten.map((n) => ({ involvement: 'witness', name: `Witness ${n}` })),
    vehicles: ten.map((n) => ({ licence: `AAA10${n}` })),
  });
  const [suspect, car] = [{ involvement: 'suspect', name: 'Eleventh' }, { licence: 'ZZZ999' }];
  const second = await centre.call('27-7', { people: [suspect], vehicles: [car] });
  await centre.give(second, 'pursuit', { action: 'start' });
  await centre.give(second, 'tows', {});
  const merged = (await centre.give(second, 'merge', { into: first.id })).body;
  expect([merged.people.at(10), merged.vehicles.at(10), merged.pursuit.status]).toEqual([
    suspect,
    car,
    'awaiting-approval',
  ]);

  const [approval] = await centre.tasks(first, { kind: 'approval', status: 'open' });
  await centre.complete(approval);
  await server.advance(30 * MINUTE);
  expect((await centre.incident(first)).pursuit.status).toBe('approved');
  expect(await centre.dispatcher.all('/v1/tows')).toMatchObject([
    { incidentId: first.id, calls: [{ outcome: 'late' }, {}] },
  ]);
});

test('a change is taken on an event of 21 calls', async () => {
  const centre = await desk(server);
  const first = await centre.call('39-1');
  for (let n = 1; n <= 20; n++) await centre.give(first, 'assist', { agency: 'afr', type: `${n}A1` });
  const news = {
    facts: { weapon: true, violent: true, injuries: true },
    narrative: 'A gun',
    location: { address: '2 Elm St' },
  };
  expect(await centre.patch(first, news)).toMatchObject({ status: 200, body: { priority: '1' } });
  for (const call of await centre.queue('afr')) expect(call.facts).toEqual(news.facts);
});

test('a shooting merged into a noise call is dispatched as a shooting, with its ambulance at the same address', async () => {
  const centre = await desk(server);
  const noise = await centre.call('39-1');
  const shooting = await centre.call('27-8', { location: { address: '1 Wrong St' } });
  expect((await centre.give(shooting, 'merge', { into: noise.id })).body).toMatchObject({
    type: '27-8',
    tone: 'Alert tone',
  });
  expect(await centre.queue('afr')).toMatchObject([{ location: noise.location }]);
});

test('officers hear what a retyped call was first reported as', async () => {
  const centre = await desk(server);
  const call = await centre.call('10-15');
  await centre.patch(call, { type: '10-39' });
  expect((await centre.recommendation(call)).script).toContain('Domestic violence');
});

test('a fire is not merged into a medical call', async () => {
  const centre = await desk(server);
  const refused = await centre.give(await centre.call('FIRE'), 'merge', {
    into: (await centre.call('MEDICAL')).id,
  });
  expect(refused).toMatchObject({ status: 409, body: { rule: 'other-units' } });
});

test('a call is not merged into one from a policy that would not protect it', async () => {
  const centre = await desk(server, 'starter');
  const policies = `/v1/tenants/${centre.id}/policies`;
  await centre.admin.post(policies, { source: kept('0.1.0', 'policies').starter, activate: true });
  const old = await centre.call('NOISE');
  await centre.admin.post(`${policies}/rollback`);
  const armed = await centre.call('NOISE', { facts: { weapon: true } });
  expect((await centre.give(armed, 'merge', { into: old.id })).body.rule).toBe('other-policy');
  expect((await centre.give(old, 'merge', { into: armed.id })).status).toBe(200);
});

test('another report of an injury, once the ambulance has gone, is put to the dispatcher', async () => {
  const centre = await desk(server);
  await centre.signOn('M1', { agency: 'afr', kind: 'rescue' });
  const crash = await centre.call('10-45');
  await centre.dispatch({ id: crash.linked[0] }, 'M1');
  await centre.status('M1', 'available', { disposition: 'transported' });
  await centre.call('10-45', { duplicateOf: crash.id });
  expect(await centre.queue('afr')).toEqual([]);
  expect(await centre.tasks(crash, { role: 'dispatcher', reason: 'worse' })).toHaveLength(1);
});
