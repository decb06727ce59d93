import { existsSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { CommandLine } from '../support/command-line.ts';
import { isFullRun, noteOmission } from '../support/full-run.ts';
import { useServer } from '../support/server.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';

const CALLS = 'calls/albuquerque_apd_2020.csv';
const isWhole = isFullRun || process.env.npm_lifecycle_event === 'test:replay';
const { calls, unplaced } = isWhole ? { calls: 30_000, unplaced: 1124 } : { calls: 5000, unplaced: 177 };
if (!isWhole) noteOmission('The replay takes 5,000 of 30,000 calls. `npm run test:replay` takes them all.');
const server = useServer();
const cli = new CommandLine();
afterAll(() => cli.remove());

test.skipIf(lacksSharedData(CALLS))(`${calls} Albuquerque calls replay`, { timeout: 1_800_000 }, async () => {
  const centre = await server.centre('albuquerque');
  const result = await cli
    .as(server, centre.callTaker)
    .json('replay', sharedData(CALLS), '--concurrency', '16', '--limit', String(calls));
  expect(result).toMatchObject({
    accepted: calls,
    rejected: 0,
    byAgency: [{ key: 'apd', calls }],
  });
  await server.settle();

  const incidents = await centre.dispatcher.all('/v1/board');
  const police = new Map(
    incidents.filter(({ agency }) => agency === 'apd').map((incident) => [incident.id, incident]),
  );
  const fire = incidents.filter(({ agency }) => agency === 'afr');
  expect(police.size).toBe(calls);
  expect([...police.values()].filter(({ location }) => location.lat === undefined)).toHaveLength(unplaced);
  expect(fire.length).toBeGreaterThan(0);
  expect(fire.filter(({ id, linked }) => !police.get(linked[0])?.linked.includes(id))).toEqual([]);
  expect(new Set(incidents.map(({ number }) => number)).size).toBe(incidents.length);

  expect(await server.operator.get('/_local/status')).toMatchObject({ deadLetters: 0 });
  // Only Linux tells another process's peak memory.
  const status = `/proc/${server.process.pid}/status`;
  if (existsSync(status))
    expect(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1])).toBeLessThan(1_000_000);
});
