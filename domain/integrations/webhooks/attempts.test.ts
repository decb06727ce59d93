import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { MemoryStore } from '../../proving/memory-store.ts';
import { claimDeliveries, recordAttempts } from './attempts.ts';
import { addWebhook, redeliver, rotateSecret } from './commands.ts';
import { deliveriesTo } from './delivery.ts';
import { secretsOf, Webhooks } from './webhook.ts';

const DAY = 86_400;

function hooked() {
  const store = new MemoryStore(pack('albuquerque'), Date.parse('2026-03-03T17:00:00Z'));
  const { id } = store.run((ledger) => addWebhook(ledger, { url: 'https://hooks.example/' }, 'first'));
  const at = () => new Date(store.now).toISOString();
  const claim = (deliveryId) =>
    store.run((ledger) =>
      claimDeliveries(ledger, id, [
        { deliveryId, event: { id: deliveryId, type: 'bolo.broadcast', at: at(), discipline: 'all' } },
      ]),
    );
  return {
    store,
    id,
    at,
    claim,
    wait: (seconds) => Object.assign(store, { now: store.now + seconds * 1000 }),
    record: (deliveryId, attempt) =>
      store.run((ledger) =>
        recordAttempts(ledger, id, new Map([[deliveryId, { at: at(), milliseconds: 1, ...attempt }]])),
      ),
    read: (kind, key) => store.run((ledger) => ledger.need(kind, key)),
  };
}

test('a failing delivery is tried ten times over about a day, and afresh when it is redelivered', () => {
  const { store, id, claim, record, wait, read } = hooked();
  const waits = [];
  while (claim('a').due.length > 0) {
    const [next] = record('a', { status: 500 });
    if (!next) break;
    expect(claim('a')).toMatchObject({ due: [], later: [next] });
    waits.push((Date.parse(next.at) - store.now) / 1000);
    wait(waits.at(-1));
  }
  expect(waits).toEqual([5, 30, 120, 600, 1800, 3600, 10_800, 21_600, 43_200]);
  expect(read(deliveriesTo(id), 'a').status).toBe('failed');
  store.run((ledger) => redeliver(ledger, id, 'a'));
  expect(claim('a').due).toHaveLength(1);
  expect(record('a', { status: 500 })).toHaveLength(1);
});

test('an event that comes twice is sent once, unless the courier that took it died', () => {
  const { claim, record, wait } = hooked();
  expect([claim('a').due.length, claim('a').due.length]).toEqual([1, 0]);
  wait(30);
  expect(claim('a').due).toHaveLength(1);
  record('a', { status: 200 });
  wait(DAY);
  expect(claim('a')).toMatchObject({ due: [], later: [] });
});

test('a slow receiver holds one courier at a time until it answers promptly again', () => {
  const { claim, record } = hooked();
  expect([claim('a').due.length, claim('b').due.length]).toEqual([1, 1]);
  record('a', { status: 200, milliseconds: 4000 });
  expect(claim('c').due).toHaveLength(1);
  expect(claim('d')).toMatchObject({ due: [], later: [{ deliveryId: 'd' }] });
  record('c', { status: 200 });
  expect([claim('d').due.length, claim('e').due.length]).toEqual([1, 1]);
});

test('three days of nothing but failure disable a webhook; a success in between does not', () => {
  const { id, claim, record, wait, read } = hooked();
  const enabled = [500, 200, 500, 500, 500].map((status, index) => {
    claim(String(index));
    record(String(index), { status });
    wait(2 * DAY);
    return read(Webhooks, id).enabled;
  });
  expect(enabled).toEqual([true, true, true, true, false]);
});

test('a replaced secret signs for one more day', () => {
  const { store, id, at, wait, read } = hooked();
  store.run((ledger) => rotateSecret(ledger, id, 'second'));
  wait(DAY - 1);
  expect(secretsOf(read(Webhooks, id), at())).toEqual(['second', 'first']);
  wait(1);
  expect(secretsOf(read(Webhooks, id), at())).toEqual(['second']);
});
