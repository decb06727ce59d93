import { expect, test } from 'vitest';
import { tenfour } from '../support/command-line.ts';
import { useServer } from '../support/server.ts';

const server = useServer();
const operate = (...words) => tenfour(server, server.operatorToken, ...words);
const health = () => server.operator.get('/v1/health');
const takeDown = (...down) => server.operator.put('/_local/faults', { down });
const deadIn = ({ queues }) => queues.filter(({ deadLetters }) => deadLetters > 0).map(({ name }) => name);

test('a healthy server says so, with every signal', async () => {
  await (await server.centre('starter')).call('NOISE');
  await server.settle();
  const { code, stdout } = await operate('status');
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /Status +ok.*Stream lag +0\.00 s.*Failed executions +0.*Late timers +0.*police +0 +0/s,
  );
});

test('with the workflows down it shows late timers, depth and then dead letters, which a redrive sends round', async () => {
  const centre = await server.centre('starter');
  await takeDown('workflows');
  // Due at 5:10, between two sweeps.
  await server.advance(10);
  const call = await centre.call('FIRE');
  await server.advance(330);
  const behind = await health();
  expect(behind.unread).toMatchObject([{ signal: 'failedExecutions' }]);
  expect(behind.lateTimers).toEqual([{ tenant: centre.id, count: 1, oldestSeconds: 30 }]);
  expect(behind.queues.find(({ name }) => name === 'workflows').depth).toBeGreaterThan(0);

  await server.advance(3600);
  await takeDown();
  await centre.end(call);
  await server.settle();
  const status = await operate('status', '--json');
  expect([status.code, deadIn(status.json())]).toEqual([1, ['workflows']]);
  const { items } = (await operate('dead-letters', 'list', 'workflows', '--json')).json();
  expect(items[0].body.detail.tenant).toMatch(/^centre-/);
  expect((await operate('dead-letters', 'redrive', '--json')).json().cleared).toBeGreaterThanOrEqual(
    items.length,
  );
  await server.settle();
  expect(await health()).toMatchObject({ status: 'ok', problems: [] });
});

test('with the bus down it shows the lag, and what the relay gave up on is read again from the stream', async () => {
  const centre = await server.centre('starter');
  const counted = async () => (await centre.admin.get('/v1/reports/monthly/2026-03')).calls;
  await takeDown('bus');
  await centre.close(await centre.call('NOISE'));
  expect((await health()).stream).toEqual({ flowing: false, lagSeconds: 0 });
  await server.advance(7200);
  await takeDown();
  await server.settle();
  const after = await health();
  expect([after.stream.flowing, deadIn(after), await counted()]).toEqual([true, ['relay'], 0]);

  expect((await server.operator.post('/v1/operations/dead-letters/relay/redrive')).failed).toEqual([]);
  await server.settle();
  expect([await counted(), (await health()).status]).toEqual([1, 'ok']);
});

test('a dead letter that cannot be redriven stays, with the reason, until it is discarded', async () => {
  const centre = await server.centre('starter');
  await takeDown('bus');
  await centre.close(await centre.call('NOISE'));
  await server.advance(7200);
  const refused = await server.operator.post('/v1/operations/dead-letters/relay/redrive');
  expect(refused).toMatchObject({
    cleared: 0,
    failed: expect.arrayContaining([
      { id: expect.any(String), reason: expect.stringContaining('bus refused') },
    ]),
  });
  await takeDown();
  await server.advance(60);
  expect((await operate('dead-letters', 'discard', 'relay')).code).toBe(2);
  expect(
    (await operate('dead-letters', 'discard', 'relay', '--yes', '--json')).json().cleared,
  ).toBeGreaterThanOrEqual(refused.failed.length);
  expect(deadIn(await health())).toEqual([]);
});
