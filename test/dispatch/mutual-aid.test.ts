import { beforeAll, expect, test } from 'vitest';
import { receiver } from '../integrations/receiver.ts';
import { agree } from '../support/centre.ts';
import { useServer } from '../support/server.ts';

const server = useServer({ flags: ['--allow-private-destinations'] });
let city;
let county;
beforeAll(async () => {
  [city, county] = await Promise.all([server.centre('albuquerque'), server.centre('starter')]);
  await agree(server, [city, []], [county, ['police']]);
});

async function ask(more = {}) {
  const call = await city.call('10-15', more);
  const body = { tenant: county.id, agency: 'police', type: 'DISTURBANCE' };
  expect((await city.dispatcher.send('POST', `/v1/incidents/${call.id}/aid`, body)).status).toBe(202);
  return call;
}

const givenFor = async ({ number }) =>
  (await county.queue('police')).filter(({ aid }) => aid[0].number === number);
const unanswered = (call) => city.tasks(call, { reason: 'aid-unanswered' });

test('a request, its progress and comments cross the bus, and no webhook hears their words', async () => {
  const hook = await receiver();
  for (const { admin } of [city, county]) await admin.post('/v1/webhooks', { url: hook.url });
  const call = await ask({ narrative: 'Secret words' });
  await server.settle();
  const [given] = await givenFor(call);
  expect(given).toMatchObject({
    type: 'DISTURBANCE',
    source: 'agency',
    narrative: expect.stringContaining('Secret'),
  });
  await county.signOn('C1', { agency: 'police' });
  await county.dispatch(given, 'C1');
  await county.status('C1', 'on-scene');
  await county.dispatcher.post(`/v1/incidents/${given.id}/comments`, { text: 'Secret comment' });
  await server.advance(180);
  expect((await city.incident(call)).aid).toMatchObject([
    { status: 'accepted', number: given.number, units: [{ callSign: 'C1', status: 'on-scene' }] },
  ]);
  expect((await city.log(call)).map(({ text }) => text)).toContain('Example County: Secret comment');
  await county.close(given);
  expect(await unanswered(call)).toEqual([]);
  expect(await city.incident(call)).toMatchObject({ status: 'pending', aid: [{ status: 'finished' }] });
  expect(hook.messages().map(({ type }) => type)).toContain('incident.aid-comment');
  expect(JSON.stringify(hook.messages())).not.toMatch(/Secret|Roma/);
  for (const { admin } of [city, county])
    for (const { id } of await admin.all('/v1/webhooks')) await admin.delete(`/v1/webhooks/${id}`);
});

test('with no answer in 2 minutes the asking dispatcher is told, once', async () => {
  const call = await ask();
  await server.advance(119);
  expect(await unanswered(call)).toEqual([]);
  await server.advance(2);
  expect(await unanswered(call)).toMatchObject([{ kind: 'notify', role: 'dispatcher' }]);
  await server.advance(120);
  expect(await unanswered(call)).toHaveLength(1);
});

test('with the bus down nothing reaches the neighbour, the dispatcher is told, and the request follows', async () => {
  await server.operator.put('/_local/faults', { down: ['bus'] });
  const call = await ask();
  await server.advance(119);
  expect(await unanswered(call)).toEqual([]);
  await server.advance(1);
  expect([await givenFor(call), (await unanswered(call)).length]).toEqual([[], 1]);
  await server.operator.put('/_local/faults', {});
  await server.advance(60);
  expect([(await givenFor(call)).length, (await unanswered(call)).length]).toEqual([1, 1]);
});

test('ending the agreement says so on the calls in progress, and refuses the next request', async () => {
  const call = await ask();
  await county.admin.delete(`/v1/tenants/${county.id}/partners/${city.id}`);
  expect(await city.tasks(call, { reason: 'aid-ended' })).toHaveLength(1);
  const body = { tenant: county.id, agency: 'police', type: 'THEFT' };
  expect((await city.dispatcher.send('POST', `/v1/incidents/${call.id}/aid`, body)).status).toBe(409);
});
