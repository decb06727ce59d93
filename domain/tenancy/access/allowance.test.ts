import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { MemoryStore } from '../../proving/memory-store.ts';
import { drawAllowance } from './allowance.ts';

test('reports get 120 at once and 10 a second after, by whichever clock has moved, and never save up more', () => {
  const store = new MemoryStore(pack('starter'), 0);
  const drawAll = (wallAt) => {
    let drawn = 0;
    while (store.run((ledger) => drawAllowance(ledger, 'reports', 1, wallAt))) drawn += 1;
    return drawn;
  };
  expect(drawAll(0)).toBe(120);
  expect(drawAll(2000)).toBe(20);
  store.now += 3000;
  expect(drawAll(2000)).toBe(30);
  store.now += 1000;
  expect(drawAll(3000)).toBe(10);
  expect(drawAll(86_400_000)).toBe(120);
});
