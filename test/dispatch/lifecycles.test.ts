import { expect, test } from 'vitest';
import { CALM } from '../support/centre.ts';
import { MINUTE, minutesIn } from '../support/minutes.ts';
import { useTidyServer } from '../support/server.ts';

const server = useTidyServer();

const lifecycleOf = (centre, { id }) => centre.dispatcher.get(`/v1/incidents/${id}/lifecycle`);
const running = async () => (await server.operator.get('/_local/status')).executions.running;

test('one execution follows a call from entry to close, and chases a unit that never arrives', async () => {
  const centre = await server.centre('santa-cruz');
  await centre.signOn('L1', { agency: 'law' });
  const before = await running();
  const call = await centre.call('THEFT', { facts: CALM });
  await server.settle();
  expect(await lifecycleOf(centre, call)).toMatchObject({
    stage: 'holding',
    stages: ['taken', 'handed-over', 'holding', 'referred', 'assigned', 'on-scene', 'closed'],
  });

  await centre.dispatch(call, 'L1');
  await server.advance(41 * MINUTE);
  const stalled = await centre.tasks(call);
  expect(minutesIn(call, stalled)).toEqual([20, 40]);
  expect(stalled).toMatchObject([
    { reason: 'stalled', role: 'dispatcher', outcome: 'lapsed' },
    { reason: 'stalled', role: 'field-supervisor', status: 'open' },
  ]);
  const { stage, next } = await lifecycleOf(centre, call);
  expect([stage, next.deadline, minutesIn(call, [{ createdAt: next.at }])]).toEqual([
    'assigned',
    'no-arrival',
    [60],
  ]);

  await centre.status('L1', 'on-scene');
  expect(await centre.tasks(call, { status: 'open' })).toEqual([]);
  expect(await running()).toBe(before + 1);
  const closed = await centre.close(call);
  await server.settle();
  expect(closed.watch.run).toBe(call.watch.run);
  expect(await running()).toBe(before);
  expect(await lifecycleOf(centre, call)).not.toHaveProperty('next');
  expect(server.log()).not.toMatch(/"LateDeadlines":[1-9]/);
});

test('an ordinary call costs two transitions for each stage', async () => {
  const centre = await server.centre('santa-cruz');
  await centre.signOn('L1', { agency: 'law' });
  async function transitions() {
    await server.settle();
    return (await server.operator.get('/_local/status')).usage.states?.transitions ?? 0;
  }
  const before = await transitions();
  const call = await centre.call('THEFT', { facts: CALM });
  await server.settle();
  await centre.dispatch(call, 'L1');
  for (const status of ['en-route', 'on-scene']) {
    await server.settle();
    await centre.status('L1', status);
  }
  await server.settle();
  await centre.close(call);
  // Taken, holding, assigned, on scene and closed; a choice before each but the first, one more at the end; the start and the end.
  expect((await transitions()) - before).toBe(5 + 4 + 1 + 2);
});

async function ambulanceCall(centre) {
  const crash = await centre.call('CRASH', { facts: { ...CALM, injuries: true } });
  return { crash, medical: await centre.incident(crash.linked[0]) };
}

test('a handover records when it was delivered and seen, and then nobody has to ring', async () => {
  const centre = await server.centre('starter');
  const { crash, medical } = await ambulanceCall(centre);
  await server.advance(20);
  expect(await lifecycleOf(centre, medical)).toMatchObject({
    stage: 'handed-over',
    next: { deadline: 'unseen' },
  });
  const seen = () => centre.dispatcher.post(`/v1/incidents/${medical.id}/seen`);
  const { handover, lifecycle } = await seen();
  expect(handover).toMatchObject({ from: 'police', deliveredAt: medical.times.entered });
  expect(Date.parse(handover.seenAt) - Date.parse(handover.sentAt)).toBe(20_000);
  expect(lifecycle.stage).toBe('holding');

  await server.advance(2 * MINUTE);
  expect((await seen()).handover).toEqual(handover);
  expect(await centre.tasks(medical, { reason: 'unseen' })).toEqual([]);
  expect((await centre.log(crash)).map(({ text }) => text)).toContain(
    `${medical.number} was seen at fire after 20 seconds.`,
  );
});

test('with the bus down a handover is on the board, is not delivered, and its sender is told to ring', async () => {
  const centre = await server.centre('starter');
  await centre.signOn('M1', { agency: 'fire', kind: 'medic' });
  await server.operator.put('/_local/faults', { down: ['bus'] });
  const { medical } = await ambulanceCall(centre);
  expect(await centre.queue('fire')).toMatchObject([{ id: medical.id }]);
  await server.advance(3 * MINUTE);
  expect((await centre.incident(medical)).handover).not.toHaveProperty('deliveredAt');
  expect(await centre.tasks(medical, { reason: 'unseen' })).toMatchObject([
    {
      role: 'dispatcher',
      agency: 'police',
      status: 'open',
      text: expect.stringContaining('not been delivered'),
    },
  ]);

  await server.operator.put('/_local/faults', {});
  await server.advance(2 * MINUTE);
  const { handover } = await centre.dispatch(medical, 'M1');
  expect(handover).toMatchObject({ deliveredAt: expect.any(String), seenBy: 'Test dispatcher' });
  expect(await centre.tasks(medical, { reason: 'unseen' })).toMatchObject([{ outcome: 'lapsed' }]);
});
