import { expect, test } from 'vitest';
import { noticeItems } from '../../domain/dispatch/tasks/notice-items.ts';
import { centreInMemory } from '../../domain/proving/notices.fixture.ts';
import { alertsFor } from './alerts.ts';

test('a notice to ring a call through goes before the urgent calls that the queue shows', () => {
  const { stage, step, call, open } = centreInMemory();
  const calls = [call('39-1', { priority: 1 })];
  step('assist', { agency: 'afr', type: 'MEDICAL' });
  step('wait', '1m');
  const notices = noticeItems(open(), () => undefined);
  const alerts = alertsFor({ policy: stage.policy, calls, units: [], bolos: [], notices, works: () => true });
  expect(alerts.map(({ label }) => label)).toEqual(['Unseen', 'Priority 1']);
});
