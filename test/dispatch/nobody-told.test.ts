import { describe, expect, test } from 'vitest';
import { CALM } from '../support/centre.ts';
import { MINUTE, minutesIn } from '../support/minutes.ts';
import { useTidyServer } from '../support/server.ts';

const server = useTidyServer();
const BOTH_POSTS = ['field-supervisor', 'shift-supervisor'];

const told = async (centre, incident) =>
  (await centre.tasks(incident, { reason: 'entry' })).map(({ role }) => role).sort();
const patch = (centre, { id }, body) => centre.dispatcher.patch(`/v1/incidents/${id}`, body);
const assist = (centre, { id }, agency, type) =>
  centre.dispatcher.post(`/v1/incidents/${id}/assist`, { agency, type });

// These move the clock, so they come before the tests that leave calls holding.
describe('as time passes', () => {
  test('a notice that the dispatchers ignore goes up the chain, and a tow’s reminder does not', async () => {
    const centre = await server.centre();
    const { token } = await centre.key('integration');
    await fetch(`${server.url}/open311/${centre.id}/v2/requests.json`, {
      method: 'POST',
      body: new URLSearchParams({
        api_key: token,
        service_code: 'CSUI',
        address_string: '400 Roma Av NW',
        description: 'He is not breathing',
      }),
    });
    const [ticket] = await centre.queue('acs');
    await centre.dispatcher.post(`/v1/incidents/${ticket.id}/tows`, {});
    await server.advance(11 * MINUTE);
    const climbed = await centre.tasks(ticket, { reason: 'unacknowledged' });
    expect(climbed).toMatchObject(BOTH_POSTS.map((role) => ({ role, about: 'danger-words' })));
    expect(minutesIn(ticket, climbed)).toEqual([5, 10]);
    expect(ticket.marks).toHaveLength(1);
    expect((await patch(centre, ticket, { facts: { age: 40 } })).marks).toEqual(ticket.marks);
    await centre.close(ticket);
  });

  test('the first unit on a field call is checked every 15 minutes and its cover every 30', async () => {
    const centre = await server.centre();
    const stop = await centre.call('10-54', { source: 'field' });
    for (const callSign of ['B1', 'B2']) {
      await centre.signOn(callSign);
      await centre.dispatch(stop, callSign);
      await centre.status(callSign, 'on-scene');
    }
    await server.advance(10 * MINUTE);
    const [first, second] = await centre.tasks(stop, { reason: 'welfare' });
    await centre.complete(first, { outcome: 'allSafe' });
    await centre.complete(second, { outcome: 'All safe.' });
    expect(await centre.queue('apd')).toEqual([]);
    await server.advance(31 * MINUTE);
    const checks = async (unit) => minutesIn(stop, await centre.tasks(stop, { reason: 'welfare', unit }));
    expect([await checks('B1'), await checks('B2')]).toEqual([
      [10, 25, 40],
      [10, 40],
    ]);
    await centre.close(stop);
  });

  test('an advised call that is reopened holds like any routine call', async () => {
    const centre = await server.centre();
    const tow = await centre.call('10-46');
    await centre.dispatcher.post(`/v1/incidents/${tow.id}/reopen`, { reason: 'The owner is there' });
    await server.advance(60 * MINUTE);
    expect(minutesIn(tow, await centre.tasks(tow, { kind: 'notify', reason: 'holding' }))).toEqual([60]);
  });
});

test('an advised call with injuries gets an ambulance, and one that involves an officer tells the shift supervisor', async () => {
  const centre = await server.centre();
  const tow = await centre.call('10-46', { facts: { injuries: true, officerInvolved: true } });
  expect(await centre.queue('afr')).toMatchObject([{ type: 'MEDICAL', linked: [tow.id] }]);
  expect(await told(centre, tow)).toEqual(BOTH_POSTS);
});

describe('a second call about one event', () => {
  test('brings the ambulance and the notice that its own type calls for, once, and its caller’s number', async () => {
    const centre = await server.centre();
    const crash = await centre.call('10-44');
    const caller = { phone: '505-555-0100' };
    for (const _ of [1, 2]) await centre.call('10-45', { duplicateOf: crash.id, caller });
    expect(await centre.queue('afr')).toMatchObject([{ type: 'MEDICAL', linked: [crash.id] }]);
    expect(await told(centre, crash)).toEqual(BOTH_POSTS);
    expect(await centre.incident(crash)).toMatchObject({ priority: '1', caller });
  });

  test('that proves to be another event tells its own posts when reopened', async () => {
    const centre = await server.centre();
    const second = await centre.call('27-8', { duplicateOf: (await centre.call('39-3')).id });
    await centre.dispatcher.post(`/v1/incidents/${second.id}/reopen`, { reason: 'Another street' });
    expect(await told(centre, second)).toEqual(BOTH_POSTS);
  });
});

describe('a call opened for another agency', () => {
  test('raises the routine police call beside it to priority 1 on gaining a weapon', async () => {
    const centre = await server.centre();
    const helping = await assist(centre, await centre.call('39-1', { priority: 4 }), 'acs', 'CSBH');
    await patch(centre, helping, { facts: { weapon: true } });
    expect((await centre.queue('apd')).map(({ priority }) => priority)).toEqual(['1']);
  });

  test('opens nothing again for what the first call already knew', async () => {
    const centre = await server.centre();
    const first = await centre.call('10-15', { facts: { weapon: true, injuries: true, sceneSecure: true } });
    const helping = await assist(centre, first, 'acs', 'CSBH');
    await centre.signOn('B1');
    await centre.dispatch(first, 'B1');
    await centre.close(first);
    await patch(centre, helping, { facts: { age: 30 } });
    expect([await centre.queue('apd'), await centre.queue('afr')]).toMatchObject([[], [{ type: 'MEDICAL' }]]);
  });

  test('gets the ambulance that its type calls for', async () => {
    const centre = await server.centre();
    await assist(centre, await centre.call('39-5', { facts: CALM }), 'apd', '10-45');
    expect(await centre.queue('afr')).toMatchObject([{ type: 'MEDICAL' }]);
  });

  test('tells both posts of a weapon that its own crew finds, and the police call hears', async () => {
    const centre = await server.centre();
    const police = await centre.call('10-32', { facts: { injuries: true } });
    const medical = await patch(centre, { id: police.linked[0] }, { facts: { weapon: true } });
    expect(await told(centre, medical)).toEqual(BOTH_POSTS);
    expect(await centre.log(police)).toContainEqual(
      expect.objectContaining({ type: 'incident.linked-comment', text: 'weapon: yes.' }),
    );
  });

  test('does not repeat to them a weapon that the police call told', async () => {
    const centre = await server.centre();
    const { linked } = await centre.call('10-32', { facts: { injuries: true, weapon: true } });
    expect(await told(centre, { id: linked[0] })).toEqual([]);
  });

  test('comes back from Contra Costa Fire when the police call proves to be in Albany', async () => {
    const centre = await server.centre('albany');
    const police = await centre.call('415', { location: { beat: 'K' }, facts: { injuries: true } });
    expect(await centre.queue('afd')).toEqual([]);
    await patch(centre, police, { location: { beat: '1' } });
    expect(await centre.queue('afd')).toMatchObject([{ id: police.linked[0], location: { beat: '1' } }]);
  });
});

test('a call that lost its unit to a greater one is not closed by an earlier unit’s disposition', async () => {
  const centre = await server.centre();
  for (const callSign of ['B1', 'B2']) await centre.signOn(callSign);
  const lesser = await centre.dispatch(await centre.call('39-1'), 'B1', 'B2');
  await centre.status('B1', 'available', { disposition: 'no-report' });
  await centre.dispatch(await centre.call('27-4'), 'B2');
  await centre.dispatch(lesser, 'B1');
  await centre.status('B1', 'out-of-service');
  expect((await centre.incident(lesser)).status).toBe('pending');
});
