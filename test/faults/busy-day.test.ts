import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FAULT_KINDS } from '../../local/core/faults.ts';
import { noteOmission } from '../support/full-run.ts';
import { Server } from '../support/server.ts';
import { audit } from './audit.ts';
import { BusyDay } from './busy-day.ts';

noteOmission('Faults run for 90 simulated minutes. `npm run faults` runs a whole day.');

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

test('an hour and a half under every fault and repeated kill -9 loses nothing', {
  timeout: 400_000,
}, async () => {
  const { day, breaches } = await live({ minutes: 90, killEvery: 20 });
  expect(breaches).toEqual([]);
  expect(Object.keys(day.injected).sort()).toEqual([...FAULT_KINDS].sort());
  expect(day.kills).toBe(4);
  expect(day.deadlines).toBeGreaterThan(20);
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
