import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FAULT_KINDS } from '../../local/core/faults.ts';
import { noteOmission } from '../support/full-run.ts';
import { Server } from '../support/server.ts';
import { audit } from './audit.ts';
import { auditCases } from './audit-cases.ts';
import { BusyDay } from './busy-day.ts';
import { CASES } from './cases.ts';

noteOmission('Faults run for 75 simulated minutes. `npm run faults` runs a whole day.');

async function live(plan, options = {}) {
  const server = await new Server(options).start();
  onTestFinished(() => server.remove());
  const day = await new BusyDay(server, await server.centre(), {
    seed: 104,
    units: 6,
    callsPerMinute: 1,
    rate: 0.03,
    ...plan,
  }).run();
  return { day, breaches: await audit(day) };
}

const drop = (it, reason) => Object.assign(it, { tasks: it.tasks.filter((task) => task.reason !== reason) });
const repeat = (list, like) => list.push(list.find((it) => it.reason === like || it.type === like));

/** Each check of the cases is shown to fail, on a copy of the real run's evidence with that one thing wrong. */
const TAMPERINGS = [
  [({ given }) => given.theirs.push(given.theirs[0]), /opened 2 calls/],
  [({ refused }) => refused.theirs.pop(), /opened 0 calls/],
  [({ given }) => Object.assign(given.call.aid[0], { status: 'accepted' }), /ended as accepted/],
  [({ withdrawn }) => Object.assign(withdrawn.theirs[0], { status: 'pending' }), /ended as .*pending/],
  [({ given }) => repeat(given.log, 'incident.aid-comment'), /comments copied/],
  [({ given }) => Object.assign(given.theirs[0], { caller: given.call.caller }), /its caller/],
  [({ refused }) => drop(refused, 'aid-unanswered'), /notice aid-unanswered/],
  [({ refused }) => repeat(refused.tasks, 'aid-refused'), /notice aid-refused 2 times/],
  [({ unseen }) => drop(unseen, 'unseen'), /notice unseen/],
  [({ seen }) => Object.assign(seen.call.handover, { deliveredAt: undefined }), /not delivered once/],
  [({ seen }) => repeat(seen.log, 'incident.delivered'), /2 receipts/],
  [({ seen }) => Object.assign(seen.call.handover, { seenAt: undefined }), /not recorded as seen/],
  [({ stalled }) => drop(stalled, 'stalled'), /notice stalled/],
  [({ short }) => repeat(short.tasks, 'short'), /notice short/],
  [({ open }) => Object.assign(open[0], { next: undefined }), /no next deadline/],
  [({ open }) => Object.assign(open[0].next, { at: '2026-03-03T17:00:00Z' }), /overdue deadline/],
];

test('an hour and a quarter under every fault and repeated kill -9 loses nothing', {
  timeout: 400_000,
}, async () => {
  const { day, breaches } = await live({ minutes: 75, killEvery: 17, caseEvery: 10 });
  expect(breaches).toEqual([]);
  expect(Object.keys(day.injected).sort()).toEqual([...FAULT_KINDS].sort());
  expect(day.kills).toBe(4);
  expect(day.deadlines).toBeGreaterThan(15);
  expect(day.evidence.cases.map(({ name }) => name)).toEqual(Object.keys(CASES));

  for (const [tamper, breach] of TAMPERINGS) {
    const evidence = structuredClone(day.evidence);
    const [given, refused, withdrawn, unseen, seen, stalled, short] = evidence.cases;
    tamper({ given, refused, withdrawn, unseen, seen, stalled, short, open: evidence.open });
    expect(auditCases(evidence), String(tamper)).toEqual([expect.stringMatching(breach)]);
  }
});

/** A copy of the build with one guard taken out of the dispatch function. */
function buildWithout(guard, replacement) {
  const root = mkdtempSync(join(tmpdir(), 'tenfour-broken-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const path of ['dist', 'package.json']) cpSync(path, join(root, path), { recursive: true });
  symlinkSync(realpathSync('node_modules'), join(root, 'node_modules'));
  const bundle = join(root, 'dist/functions/dispatch/index.mjs');
  // The bundler wraps long lines, even in the middle of a string.
  const code = readFileSync(bundle, 'utf8').replaceAll('\\\n', '');
  expect(code).toContain(guard);
  writeFileSync(bundle, code.replace(guard, replacement));
  return join(root, 'dist/cli/main.js');
}

test.each([
  ['the version check', '"v = :v"', '"v >= :v"', /was sent to 2 calls at once/],
  ['the idempotency key', '"idempotency-key"', '"ignored"', /is stored 2 times/],
])('the audit fails when %s is broken on purpose', async (_, guard, replacement, breach) => {
  const { breaches } = await live(
    // Each unit is one race, and a race does not always overlap, so there are many.
    { minutes: 2, units: 30, callsPerMinute: 90, killEvery: Infinity, rate: 0.1 },
    { cli: buildWithout(guard, replacement) },
  );
  expect(breaches.join('\n')).toMatch(breach);
});
