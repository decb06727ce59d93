import { expect, test } from 'vitest';
import { takeCall } from '../../dispatch/incidents/intake.ts';
import { Tasks, tasksOf } from '../../dispatch/tasks/task.ts';
import { pack } from '../../policy/packs.fixture.ts';
import { MemoryStore } from '../../proving/memory-store.ts';
import { readAnswer } from './city-server.ts';
import { claimPosting, recordAnswer } from './referral-posting.ts';

const open311 = { endpoint: 'https://311.example/v2', serviceCodes: {}, defaultServiceCode: 'general' };
const base = pack('albuquerque');
const policy = { ...base, channels: base.channels.map((channel) => ({ ...channel, open311 })) };
const facts = { callerWantsOfficer: false, inProgress: false };

test('a token that has no id after a day is told to a dispatcher, and the request is never posted again', () => {
  const began = Date.parse('2026-03-03T17:00:00Z');
  const store = new MemoryStore(policy, began);
  const { id } = store.run((ledger) =>
    takeCall(ledger, { type: 'CITY-SERVICE', location: { address: '1 Elm St' }, facts }),
  );
  const handover = { handoverId: 'h', incidentId: id, channel: '311' };
  const methods = [];
  for (let at = new Date(began).toISOString(); at; ) {
    store.now = Date.parse(at);
    methods.push(store.run((ledger) => claimPosting(ledger, handover)).request.method);
    expect(store.run((ledger) => claimPosting(ledger, handover)).request).toBeUndefined();
    at = store.run((ledger) => recordAnswer(ledger, handover, readAnswer(200, '[{"token":"t1"}]')));
  }
  expect(methods.filter((method) => method === 'POST')).toHaveLength(1);
  expect(store.now - began).toBeGreaterThan(24 * 3600 * 1000);
  const open = store
    .run((ledger) => ledger.list(Tasks, tasksOf(id)))
    .filter(({ status }) => status === 'open');
  expect(open).toMatchObject([
    { reason: 'referral-failed', role: 'dispatcher', text: expect.stringContaining('t1') },
  ]);
});

test.each([
  [
    200,
    '\ufeff<service_requests><request><service_request_id> 007 </service_request_id></request></service_requests>',
    { taken: true, id: '007' },
  ],
  [201, '{"service_requests":[{"token":12345}]}', { taken: true, token: '12345' }],
  [
    200,
    '<service_requests><request><service_notice>Thanks</service_notice></request></service_requests>',
    { taken: true, id: undefined },
  ],
  [
    200,
    '[{"code":400,"description":"No such address"}]',
    { taken: false, why: 'It answered 200: No such address' },
  ],
  [200, '', { taken: false, final: false }],
  [302, '', { taken: false }],
  [
    400,
    '<errors><error><description>CRM is down</description></error></errors>',
    { taken: false, final: false },
  ],
  [403, '<error>Invalid api_key</error>', { final: true, why: 'It answered 403: Invalid api_key' }],
])('a city’s %i %j is understood', (status, body, answer) => {
  expect(readAnswer(status, body)).toMatchObject(answer);
});
