import { expect, test } from 'vitest';
import { iso } from '../../ledger/time.ts';
import { pack } from '../../policy/packs.fixture.ts';
import { MemoryStore } from '../../proving/memory-store.ts';
import { hearProbes, readProbe, sendProbe } from './probe.ts';

test('a late probe does not pass for a newer one, and a lost one does not count against it', () => {
  const store = new MemoryStore(pack('starter'), 0);
  const at = (seconds, command) => {
    store.now = seconds * 1000;
    return store.run(command);
  };
  const hear = (number, sentSeconds) => (ledger) =>
    hearProbes(ledger, [{ at: iso(sentSeconds * 1000), facts: { number } }]);
  const read = (number) => (ledger) => readProbe(ledger, number);

  expect([at(0, sendProbe), at(60, sendProbe)]).toEqual([1, 2]);
  at(61, hear(1, 0));
  expect(at(62, read(2))).toEqual({ flowing: false, lagSeconds: 62 });
  expect(at(7200, sendProbe)).toBe(3);
  at(7201, hear(3, 7200));
  at(7202, hear(2, 60));
  expect(at(7203, read(3))).toEqual({ flowing: true, lagSeconds: 1 });
});
