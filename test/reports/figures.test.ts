import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Incidents } from '../../domain/dispatch/incidents/incident.ts';
import { addMonths } from '../../domain/ledger/calendar/local-time.ts';
import { pack } from '../../domain/policy/packs.fixture.ts';
import { MemoryStore } from '../../domain/proving/memory-store.ts';
import { pastCall, plus, rowsOf } from '../../domain/reports/statistics/history.fixture.ts';
import { monthlyReport } from '../../domain/reports/statistics/monthly-report.ts';
import { writePendingBatch } from '../../domain/reports/statistics/pending-rows.ts';
import { latestRows } from '../../domain/reports/statistics/reading.ts';
import { unlessOlder } from '../../domain/reports/statistics/row-edits.ts';
import {
  PENDING,
  PendingBatches,
  Shards,
  shardsOf,
  storedDays,
} from '../../domain/reports/statistics/stored-rows.ts';
import { compact, makeEdits, openRows } from '../../functions/figures/row-store.ts';
import { comparable, naiveReport, rounded } from './naive-report.ts';

const policy = pack('albuquerque');
const { timeZone } = policy;
const NOW = Date.parse('2026-12-15T00:00:00Z');

/** Where mistakes hide: the ends of months, and the two changes of the clocks. */
const EDGES = ['03-01T07', '03-08T09', '04-01T06', '11-01T06', '11-01T08', '12-01T07'].map(
  (it) => `2026-${it}:00:00Z`,
);

const later = fc.option(fc.integer({ min: -60_000, max: 7_200_000 }), { nil: undefined, freq: 5 });
const state = fc.record({
  type: fc.constantFrom('10-15', '27-6', '10-39'),
  priority: fc.constantFrom('1', '2', '3'),
  dispatched: later,
  onScene: later,
  closed: later,
  disposition: fc.constantFrom('report', 'no-report', 'duplicate', 'cancelled'),
  holdingNotices: fc.nat(2),
});
const life = fc.record({
  received: fc
    .tuple(fc.constantFrom(...EDGES), fc.integer({ min: -7200, max: 7200 }))
    .map(([edge, by]) => plus(edge, by)),
  agency: fc.constantFrom('apd', 'afr'),
  source: fc.constantFrom('911', '911', 'non-emergency', 'field'),
  states: fc.array(state, { minLength: 1, maxLength: 4 }),
});

function incidentAt({ received, agency, source, states }, id, step) {
  const { type, priority, disposition, holdingNotices, ...times } = states[step];
  const at = (ms) => (ms === undefined ? undefined : new Date(Date.parse(received) + ms).toISOString());
  return {
    id,
    number: id,
    revision: 0,
    policyVersion: 1,
    day: new Date(received).toLocaleDateString('sv-SE', { timeZone }),
    agency,
    source,
    type,
    priority,
    initialPriority: states[0].priority,
    entered: { type, agency },
    status: times.closed === undefined ? 'dispatched' : 'closed',
    disposition: times.closed === undefined ? undefined : disposition,
    times: {
      received,
      entered: received,
      dispatched: at(times.dispatched),
      onScene: at(times.onScene),
      closed: at(times.closed),
    },
    tally: { holdingNotices },
    location: {},
    facts: {},
    assignments: [],
    linked: [],
    decisions: [],
  };
}

test('whatever changes, and however its events are repeated, delayed or raced, the report is the naive one', async () => {
  const moves = fc.infiniteStream(
    fc.tuple(
      fc.constantFrom('change', 'change', 'hear', 'hear', 'repeat', 'late-batch', 'compact'),
      fc.nat(),
    ),
  );
  const property = fc.asyncProperty(
    fc.array(life, { minLength: 1, maxLength: 40, size: 'max' }),
    moves,
    async (lives, stream) => {
      const store = new MemoryStore(policy, NOW);
      const steps = lives.map(() => 0);
      const unheard = [];
      const heard = [];
      const batches = [];
      const final = new Map();
      for (const [move, which] of stream) {
        const unfinished = lives.flatMap(({ states }, at) => (steps[at] < states.length ? at : []));
        if (unfinished.length + unheard.length === 0) break;
        if (move === 'change' && unfinished.length > 0) {
          const at = unfinished[which % unfinished.length];
          const incident = incidentAt(lives[at], `call-${at}`, steps[at]++);
          store.run((ledger) => {
            ledger.get(Incidents, incident.id);
            ledger.add(Incidents, incident);
          });
          final.set(incident.id, incident);
          unheard.push(incident.id);
        } else if (move === 'hear' || move === 'repeat') {
          const ids =
            move === 'hear'
              ? unheard.splice(which % (unheard.length || 1), 3)
              : heard.slice(which % (heard.length || 1)).slice(0, 3);
          heard.push(...ids);
          store.run((ledger) => writePendingBatch(ledger, [...new Set(ids)]));
          batches.push(...store.run((ledger) => ledger.list(PendingBatches, PENDING)).slice(-1));
        } else if (move === 'late-batch' && batches.length > 0) {
          // A function that read an incident long ago, and only now writes what it saw.
          store.run((ledger) =>
            ledger.overwrite(PendingBatches, { ...batches[which % batches.length], id: ledger.newId() }),
          );
        } else if (move === 'compact') {
          await Promise.all([compact(store), compact(store)]);
        }
      }
      const reader = await openRows(store);
      for (const month of ['2026-02', '2026-03', '2026-10', '2026-11']) {
        const report = monthlyReport({ policy, month, now: NOW, rows: await reader.iterate(month) });
        expect(comparable(report)).toEqual(rounded(naiveReport([...final.values()], month, timeZone)));
        const next = {
          policy,
          month: addMonths(month, 1),
          now: NOW + 90 * 86_400_000,
          rows: [],
          earlier: [await reader.summariesOf(month)],
        };
        expect(monthlyReport(next).previousMonth).toMatchObject({
          calls: report.calls,
          intervals: report.intervals,
        });
      }
    },
  );
  await fc.assert(property, { seed: 911, numRuns: 25, endOnFailure: true });
});

const byId = (rows) => rows.toSorted((a, b) => (a.id < b.id ? -1 : 1));
const storeRows = (store, rows) => makeEdits(store, rows.map(unlessOlder));
const NOON = '2026-02-10T19:00:00Z';

test('a crowded day that arrives in no order is split into shards, and read back or removed whole', async () => {
  const store = new MemoryStore(policy, NOW);
  const rows = rowsOf(
    policy,
    Array.from({ length: 12_000 }, (_, n) =>
      pastCall(plus(NOON, n), { id: String((n * 7919) % 12_007), dispatched: n / 8 }),
    ),
  );
  for (let start = 0; start < rows.length; start += 2000)
    await storeRows(store, rows.slice(start, start + 2000));
  expect(store.run((ledger) => ledger.list(Shards, shardsOf('2026-02'))).length).toBeGreaterThan(16);
  expect(byId(await (await openRows(store)).rowsOf('2026-02'))).toEqual(byId(rows));
  expect(await storeRows(store, rows)).toMatchObject({ added: 0, updated: 0, unchanged: 12_000 });

  const removal = ({ day, id }) => ({ day, id, weight: 0, to: () => undefined });
  await makeEdits(store, byId(rows).slice(0, 5000).map(removal));
  expect(await storeRows(store, rows)).toMatchObject({ added: 5000, unchanged: 7000 });
  expect(await makeEdits(store, rows.map(removal))).toMatchObject({ removed: 12_000 });
  expect(
    store.run((ledger) => [...storedDays(ledger), ...ledger.list(Shards, { partition: 'figures#2026-02' })]),
  ).toEqual([]);
});

test('the largest calls, and a batch with a day for each call, stay within an item and a transaction', async () => {
  const store = new MemoryStore(policy, NOW);
  const units = (n) =>
    Array.from({ length: 300 }, (_, unit) => ({ callSign: `${n}-${unit}`.padEnd(40, '警') }));
  const large = Array.from({ length: 100 }, (_, n) => pastCall(NOON, { id: `${n}`, units: units(n) }));
  const sparse = Array.from({ length: 300 }, (_, n) => pastCall(plus(NOON, -n * 86_400)));
  expect(await storeRows(store, rowsOf(policy, [...large, ...sparse]))).toMatchObject({ added: 400 });
});

test('a shard that is split while it is being read counts no call twice', async () => {
  const store = new MemoryStore(policy, NOW);
  const rows = rowsOf(
    policy,
    Array.from({ length: 700 }, (_, n) => pastCall(NOON, { id: `${1000 + n}` })),
  );
  const shards = () => store.run((ledger) => ledger.list(Shards, shardsOf('2026-02')));
  await storeRows(store, rows.slice(0, 450));
  const [whole] = shards();
  await storeRows(store, rows.slice(450));
  expect([...latestRows([whole, ...shards().slice(1)], [])]).toHaveLength(700);
});
