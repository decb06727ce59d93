import { afterAll, beforeAll, expect, test } from 'vitest';
import { clientFor } from '../support/client.ts';
import { DemoServer } from '../support/demo.ts';

const demo = new DemoServer();
beforeAll(() => demo.start());
afterAll(() => demo.remove());

const soon = (read) => expect.poll(read, { timeout: 100_000, interval: 300 });
const board = (client = demo.admin) => client.all('/v1/board');
const ids = (calls) => calls.map(({ id }) => id).sort();
const withStatus = (all, ...statuses) => all.filter(({ status }) => statuses.includes(status));

// Each test carries on from the last: they are one sitting with the demo.

test('it prints one link, to a centre that is already busy', async () => {
  expect(demo.printed.match(/http/g)).toHaveLength(1);
  await demo.settle();
  const calls = await board();
  expect(withStatus(calls, 'pending').length).toBeGreaterThanOrEqual(8);
  expect(withStatus(calls, 'en-route', 'on-scene').length).toBeGreaterThanOrEqual(10);
  expect(calls.filter(({ location }) => !location.verified || !location.beat)).toEqual([]);
  const owed = (await demo.admin.all('/v1/tasks')).map(({ kind, reason }) =>
    kind === 'notify' ? reason : kind,
  );
  expect(owed).toEqual(expect.arrayContaining(['holding', 'callback', 'approval', 'referral']));

  const [urgent] = await demo.admin.all('/v1/queues/apd');
  const { hazards, earlier, boloMatches } = await demo.admin.get(`/v1/incidents/${urgent.id}/advisories`);
  expect([urgent.priority, hazards.length, earlier.length > 0, boloMatches.length]).toEqual([
    '1',
    1,
    true,
    1,
  ]);
  expect((await demo.admin.get('/v1/areas')).sources.join()).toMatch(/approximate/);
});

test.each(['grand-rapids', 'albany', 'santa-cruz'])(
  '%s opens too, with a map and calls of its own',
  async (pack) => {
    const keys = `/v1/tenants/demo-${pack}/keys`;
    await soon(async () => (await demo.operator.send('GET', keys)).status).toBe(200);
    const client = clientFor(
      demo,
      (await demo.operator.post(keys, { name: 'Test', role: 'dispatcher' })).token,
    );
    await soon(async () => withStatus(await board(client), 'pending').length).toBeGreaterThanOrEqual(3);
    expect((await client.get('/v1/areas')).features.length).toBeGreaterThanOrEqual(3);
  },
);

test('as time passes calls arrive and units move, and the queue is left for the person at the console', async () => {
  const before = await board();
  const [urgent] = await demo.admin.all('/v1/queues/apd');
  await demo.advance(150);
  await soon(async () => (await board()).filter(({ id }) => !ids(before).includes(id))).not.toEqual([]);
  expect(await demo.admin.get(`/v1/incidents/${urgent.id}`)).toMatchObject({ status: 'pending' });

  await demo.advance(95);
  await soon(async () => (await demo.admin.get(`/v1/incidents/${urgent.id}`)).status).not.toBe('pending');
  const after = await board();
  expect(ids(withStatus(after, 'on-scene'))).not.toEqual(ids(withStatus(before, 'on-scene')));
  expect(withStatus(after, 'pending').length).toBeGreaterThanOrEqual(8);
});

test('a second start carries on from the first, at the same link', async () => {
  const { link } = demo;
  const before = withStatus(await board(), 'pending');
  await demo.kill('SIGTERM');
  await demo.start();
  expect(demo.link).toBe(link);
  const after = await board();
  expect(ids(after)).toEqual(expect.arrayContaining(ids(before)));
  expect(after.filter(({ type }) => type === '27-3C')).toHaveLength(1);
});

test('after a long gap a fresh shift opens, and the old one is closed', async () => {
  // Calls that nobody may close unanswered.
  for (const [n, type] of ['27-8', '10-15'].entries())
    await demo.admin.post('/v1/incidents', { type, location: { address: `${n + 1} Main St` } });
  const before = ids(await board());
  await demo.kill('SIGTERM');
  // The real clock is months from where the manual one stopped.
  const later = new DemoServer({ clock: 'real', flags: ['--clock', 'real'], dataDir: demo.dataDir });
  try {
    await later.start();
    const calls = await board(later.admin);
    expect(calls.filter(({ id }) => before.includes(id))).toEqual([]);
    expect(withStatus(calls, 'en-route', 'on-scene').length).toBeGreaterThanOrEqual(10);
    expect(demo.complaints + later.complaints).not.toContain('stumbled');
  } finally {
    await later.kill();
  }
});
