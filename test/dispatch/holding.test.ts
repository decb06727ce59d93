import { describe, expect, test } from 'vitest';
import { DAY, HOUR, MINUTE, minutesIn } from '../support/minutes.ts';
import { useTidyServer } from '../support/server.ts';

const server = useTidyServer();
const HOLDING = { kind: 'notify', reason: 'holding' };
const CALLBACK = { kind: 'callback' };
const caller = { phone: '505-555-0100' };

/** Calls left pending would go on giving notices through every later test's hours. */
async function withCall(type, more, steps) {
  const centre = await server.centre();
  const incident = await centre.call(type, more);
  const at = async (like) => minutesIn(incident, await centre.tasks(incident, like));
  await steps({
    centre,
    incident,
    at,
    change: (body, by = centre.supervisor) => by.patch(`/v1/incidents/${incident.id}`, body),
  });
  if ((await centre.incident(incident)).status !== 'closed') await centre.end(incident);
}

describe('a priority 2 left holding', () => {
  test('tells the field supervisor at 30 and 60 minutes and owes a callback at 60, and nothing after dispatch', () =>
    withCall('10-15', { caller }, async ({ centre, incident, at }) => {
      await server.advance(30 * MINUTE - 1);
      expect(await centre.tasks(incident)).toEqual([]);
      await server.advance(31 * MINUTE);
      expect(await centre.tasks(incident, HOLDING)).toMatchObject([
        { role: 'field-supervisor' },
        { role: 'field-supervisor' },
      ]);
      await centre.signOn('B1');
      await centre.dispatch(incident, 'B1');
      await server.advance(3 * HOUR);
      expect(await at(HOLDING)).toEqual([30, 60]);
      expect(await at(CALLBACK)).toEqual([60]);
      expect(await centre.tasks(incident, { ...HOLDING, status: 'open' })).toEqual([]);
    }));

  test('does the same after kill -9 at minute 29', () =>
    withCall('10-15', {}, async ({ at }) => {
      await server.advance(29 * MINUTE);
      await server.kill();
      await server.start();
      await server.advance(32 * MINUTE);
      expect(await at(HOLDING)).toEqual([30, 60]);
      expect(await at(CALLBACK)).toEqual([60]);
    }));

  test('gives one notice for each deadline though it was closed and reopened', () =>
    withCall('10-15', {}, async ({ centre, incident, at }) => {
      await server.advance(10 * MINUTE);
      await centre.end(incident);
      await server.advance(10 * MINUTE);
      await centre.dispatcher.post(`/v1/incidents/${incident.id}/reopen`, { reason: 'Closed in error' });
      await server.advance(45 * MINUTE);
      expect(await at(HOLDING)).toEqual([30, 60]);
      expect(await at(CALLBACK)).toEqual([60]);
    }));
});

describe('a change of priority', () => {
  test('keeps the start, and fires what is past once, at once', () =>
    withCall('39-1', {}, async ({ at, change }) => {
      await server.advance(47 * MINUTE);
      await change({ priority: 1 });
      await server.advance(9 * MINUTE);
      expect(await at(HOLDING)).toEqual([47, 50, 55]);
    }));

  test('silences the timer from before it', () =>
    withCall('10-35', {}, async ({ at, change }) => {
      await server.advance(10 * MINUTE);
      expect(await change({ priority: 3, reason: 'Seen an hour ago' })).toMatchObject({
        priority: '3',
        initialPriority: '2',
      });
      await server.advance(55 * MINUTE);
      expect(await at(HOLDING)).toEqual([60]);
    }));
});

describe('a notice', () => {
  test('climbs the chain every 5 minutes until it reaches the top', () =>
    withCall('10-15', {}, async ({ centre, incident, at }) => {
      await server.advance(59 * MINUTE);
      const climbed = await centre.tasks(incident, { reason: 'unacknowledged' });
      expect(climbed.map(({ role }) => role)).toEqual(['shift-supervisor', 'manager']);
      expect(await at({ reason: 'unacknowledged' })).toEqual([35, 40]);
    }));

  test('stops climbing when any post acknowledges, which a dispatcher cannot', () =>
    withCall('10-15', {}, async ({ centre, incident }) => {
      await server.advance(36 * MINUTE);
      const [, second] = await centre.tasks(incident);
      const refused = await centre.dispatcher.send('POST', `/v1/tasks/${second.id}/complete`, {});
      expect(refused).toMatchObject({ status: 403, body: { allowedBy: 'shift-supervisor' } });
      await centre.complete(second);
      await server.advance(20 * MINUTE);
      expect((await centre.tasks(incident)).map(({ status }) => status)).toEqual(['done', 'done']);
      expect((await centre.incident(incident)).tally.acknowledgeSeconds).toEqual([6 * MINUTE]);
    }));
});

describe('an authorised hold', () => {
  const hold = (centre, incident) =>
    centre.supervisor.send('POST', `/v1/incidents/${incident.id}/hold`, {
      minutes: 100,
      reason: 'Major scene',
    });

  test('is refused to a dispatcher with the policy’s rule', () =>
    withCall('39-1', {}, async ({ centre, incident }) => {
      const refusal = await hold({ supervisor: centre.dispatcher }, incident);
      expect(refusal).toMatchObject({
        status: 403,
        body: { rule: expect.any(String), allowedBy: expect.any(String) },
      });
    }));

  test('quiets the notices until it ends', () =>
    withCall('39-1', {}, async ({ centre, incident, at }) => {
      await hold(centre, incident);
      await server.advance(125 * MINUTE);
      expect(await at(HOLDING)).toEqual([100, 120]);
    }));

  test('is refused for a call in progress, and ends when the call becomes one', () =>
    withCall('39-1', {}, async ({ centre, incident, change }) => {
      await hold(centre, incident);
      expect((await change({ facts: { inProgress: true } })).hold).toBeUndefined();
      expect(await hold(centre, incident)).toMatchObject({ status: 409, body: { rule: expect.any(String) } });
    }));
});

describe('a callback', () => {
  const owed = (more, steps) =>
    withCall('39-1', more, async (scene) => {
      await server.advance(HOUR);
      await steps(scene, (await scene.centre.tasks(scene.incident, CALLBACK))[0]);
    });

  test('says so when there is no phone number', () =>
    owed({}, (_, task) => expect(task.text).toContain('no phone number')));

  test('records its outcome on the call, and tells the supervisor of worse', () =>
    owed({ caller }, async ({ centre, incident }, task) => {
      expect(
        (await centre.callTaker.send('POST', `/v1/tasks/${task.id}/complete`, { outcome: 'fine' })).status,
      ).toBe(422);
      await centre.complete(task, { outcome: 'Worse than before', note: 'Now a fight' });
      expect(await centre.log(incident)).toContainEqual(
        expect.objectContaining({ text: 'Callback: worse. Now a fight' }),
      );
      expect(await centre.tasks(incident, { reason: 'worse' })).toMatchObject([{ role: 'field-supervisor' }]);
    }));

  test('is owed again after no answer', () =>
    owed({ caller }, async ({ centre, incident }, task) => {
      await centre.complete(task, { outcome: 'no-answer' });
      await server.advance(HOUR);
      expect(await centre.tasks(incident, CALLBACK)).toMatchObject([
        { outcome: 'no-answer' },
        { status: 'open', attempts: 1 },
      ]);
    }));

  test('that finds help no longer needed asks the shift supervisor to cancel', () =>
    owed({ caller }, async ({ centre, incident }, task) => {
      await centre.complete(task, { outcome: 'no-longer-needed' });
      expect(await centre.tasks(incident, { kind: 'approval' })).toMatchObject([
        { role: 'shift-supervisor', status: 'open' },
      ]);
      expect((await centre.incident(incident)).status).toBe('pending');
    }));
});

test('a periodic watch does not escalate, and ends after 24 hours', () =>
  withCall('10-10', {}, async ({ centre, incident, at }) => {
    await server.advance(DAY - 1);
    expect((await centre.incident(incident)).status).toBe('pending');
    await server.advance(1);
    expect(await at(HOLDING)).toEqual([]);
    expect((await centre.incident(incident)).status).toBe('closed');
  }));

test('a repeated request to move the clock moves it once', async () => {
  const move = (advanceSeconds) =>
    server.operator.send('POST', '/_local/clock', { advanceSeconds }, { 'idempotency-key': 'one-minute' });
  const before = Date.parse(await server.settle());
  expect([(await move(60)).status, (await move(60)).status, (await move(61)).status]).toEqual([
    200, 200, 422,
  ]);
  expect(Date.parse(await server.settle()) - before).toBe(60_000);
});
