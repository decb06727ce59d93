import { afterEach, expect, test, vi } from 'vitest';
import { riverTown } from '../../domain/geography/routing/streets.fixture.ts';
import { streetsOf } from '../shared/geography/streets.ts';
import { attachStreets } from './attach-streets.ts';

vi.mock('../shared/geography/streets.ts', () => ({ streetsOf: vi.fn() }));
vi.mock('../shared/platform/logger.ts', () => ({ logger: { error() {} } }));
afterEach(() => vi.useRealTimers());

async function attached(streets, how?) {
  vi.mocked(streetsOf).mockResolvedValue(streets);
  const attach = vi.fn();
  await attachStreets({ attach }, how);
  return attach.mock.calls[0][1];
}

test('streets that cannot be read, or not soon, leave the straight line', async () => {
  expect(await attached({ segments: () => Promise.reject(new Error('Throttled')) })).toBe('streets-unread');
  vi.useFakeTimers();
  const waiting = attached({ segments: () => new Promise(() => {}) });
  await vi.advanceTimersByTimeAsync(4000);
  expect(await waiting).toBe('streets-unread');
});

test('intake reads no streets, but uses those that were read', async () => {
  const streets = { segments: vi.fn(async () => riverTown()) };
  expect(await attached(streets, 'if-in-memory')).toBe('streets-unread');
  expect(streets.segments).not.toHaveBeenCalled();
  const graph = await attached(streets);
  expect(graph.nodes).toBe(14);
  expect(await attached(streets, 'if-in-memory')).toBe(graph);
});
