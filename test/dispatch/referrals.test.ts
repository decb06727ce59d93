import { expect, test } from 'vitest';
import { CALM } from '../support/centre.ts';
import { HOUR, minutesIn } from '../support/minutes.ts';
import { useTidyServer } from '../support/server.ts';

// The tests share one clock, and run on from Friday 15:00 through the weekend when daylight saving begins.
const server = useTidyServer({ now: '2026-03-06T22:00:00Z' });
const COLD = { ...CALM, inProgress: false, callerWantsOfficer: false, suspectKnown: false };

test('with questions unanswered a referral is only offered, and is made once they are answered', async () => {
  const centre = await server.centre();
  const incident = await centre.call('27-6');
  expect(incident).toMatchObject({ status: 'pending', offers: expect.arrayContaining(['tru']) });
  const refer = (facts) =>
    centre.callTaker.send('POST', `/v1/incidents/${incident.id}/refer`, { channel: 'tru', facts });
  expect(await refer({})).toMatchObject({ status: 409, body: { rule: expect.any(String) } });
  expect((await refer(COLD)).body).toMatchObject({ status: 'referred', referral: { channel: 'tru' } });
  expect(await centre.queue('apd')).toEqual([]);
  await centre.end(incident);
});

test.each([[{ callerWantsOfficer: true }], [{ weapon: true }]])(
  'a referred call comes back on %j',
  async (facts) => {
    const centre = await server.centre();
    const incident = await centre.call('27-6', { facts: COLD });
    expect((await centre.callTaker.patch(`/v1/incidents/${incident.id}`, { facts })).status).toBe('pending');
    expect(await centre.tasks(incident, { kind: 'referral' })).toMatchObject([{ outcome: 'lapsed' }]);
    await centre.end(incident);
  },
);

test('a call in the county is transferred, and only once', async () => {
  const centre = await server.centre();
  const incident = await centre.call('39-1', {
    location: { address: '1 Isleta Blvd', jurisdiction: 'county' },
  });
  expect(incident).toMatchObject({ status: 'referred', referral: { channel: 'bcso' } });
  await centre.complete((await centre.tasks(incident, { kind: 'referral' }))[0], { outcome: 'returned' });
  const again = await centre.supervisor.send('POST', `/v1/incidents/${incident.id}/transfer`, {
    to: 'bcso',
    reason: 'Theirs',
  });
  expect(again).toMatchObject({ status: 409, body: { rule: expect.any(String) } });
  await centre.end(incident);
});

test('over a weekend: accepted stays referred, unaccepted returns after 4 open hours, and 311 is waited for', async () => {
  const centre = await server.centre();
  const [taken, left] = [
    await centre.call('27-6', { facts: COLD }),
    await centre.call('27-7', { facts: COLD }),
  ];
  await centre.callTaker.post(`/v1/tasks/${(await centre.tasks(taken))[0].id}/complete`, {
    outcome: 'accepted',
  });

  await server.advanceTo('2026-03-08T05:00:00Z'); // Saturday 22:00
  expect(await centre.call('10-38', { facts: COLD })).toMatchObject({
    status: 'referred',
    referral: { channel: 'online' },
  });
  const stray = await centre.call('10-11', { facts: COLD });
  expect(await centre.tasks(stray)).toEqual([]);
  await server.advance(10 * HOUR); // Sunday 09:00, the clocks having gone forward
  const [handedOver] = await centre.tasks(stray);
  expect(handedOver).toMatchObject({ kind: 'referral', role: '311', createdAt: '2026-03-08T15:00:00.000Z' });
  await centre.complete(handedOver);

  await server.advanceTo('2026-03-09T14:59:59Z'); // Two hours on Friday, and all but a second of two on Monday
  expect(await centre.queue('apd')).toEqual([]);
  await server.advance(1);
  expect(await centre.queue('apd')).toMatchObject([
    { id: left.id, times: { received: left.times.received } },
  ]);
  expect(minutesIn(left, await centre.tasks(left, { kind: 'notify', reason: 'holding' }))).toEqual([65 * 60]);
  expect((await centre.incident(taken)).status).toBe('referred');
});
