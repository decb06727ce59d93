import { expect, test } from 'vitest';
import { HOUR, minutesIn } from '../support/minutes.ts';
import { useServer } from '../support/server.ts';

const server = useServer();

/** A run hands over after 200 turns, so this is enough to cross from one execution to the next. */
const HOURS = 210;

test('a call that holds for longer than one execution gives every notice, and keeps one open for each post', {
  timeout: 120_000,
}, async () => {
  const centre = await server.centre();
  const incident = await centre.call('39-1');
  await server.advance(HOURS * HOUR);

  const notices = await centre.tasks(incident, { kind: 'notify', reason: 'holding' });
  expect(minutesIn(incident, notices)).toEqual(Array.from({ length: HOURS }, (_, i) => (i + 1) * 60));
  const open = await centre.tasks(incident, { kind: 'notify', status: 'open' });
  expect(open.map(({ role }) => role)).toEqual(['shift-supervisor', 'manager', 'field-supervisor']);
  expect((await centre.incident(incident)).watch.run).not.toBe(incident.watch.run);
  expect((await server.operator.get('/_local/status')).executions.failed).toBe(0);

  await centre.close(incident);
  await server.settle();
  expect(await centre.supervisor.all('/v1/tasks')).toEqual([]);
});
