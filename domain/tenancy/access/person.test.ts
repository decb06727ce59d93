import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { MemoryStore } from '../../proving/memory-store.ts';
import { acceptInvitation, invite } from './person.ts';

const DAY_MS = 86_400_000;
const account = { issuer: 'https://id.example.gov', subject: '7' };
const inviteDesk = (ledger) =>
  invite(ledger, 'desk', 'desk@example.gov', { name: 'Desk', role: 'dispatcher' });
const accept = (identity) => (ledger) => acceptInvitation(ledger, 'desk', identity)?.email;

test('an invitation lapses after 14 days, and inviting again renews it', () => {
  const store = new MemoryStore(pack('starter'), 0);
  store.run(inviteDesk);
  store.now = 14 * DAY_MS + 1;
  expect(store.run(accept(account))).toBeUndefined();
  store.run(inviteDesk);
  store.now += 14 * DAY_MS;
  expect(store.run(accept(account))).toBe('desk@example.gov');
});

test('somebody who has joined never lapses, and the same subject at another issuer is somebody else', () => {
  const store = new MemoryStore(pack('starter'), 0);
  store.run(inviteDesk);
  store.run(accept(account));
  store.now = 400 * DAY_MS;
  expect(store.run(accept(account))).toBe('desk@example.gov');
  expect(store.run(accept({ ...account, issuer: 'https://id.example.com' }))).toBeUndefined();
  expect(() => store.run(inviteDesk)).toThrow('has already signed in');
});
