import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { apiAt } from '../../cli/client/connect.ts';
import { loadHistory, syntheticMonth } from '../../cli/demo/history.ts';
import { pack, packText } from '../../domain/policy/packs.fixture.ts';
import { pastCall, plus } from '../../domain/reports/statistics/history.fixture.ts';
import { ImportedCall } from '../../domain/reports/statistics/import-batch.ts';
import { tenfour } from '../support/command-line.ts';
import { sharedServer, TUESDAY_MORNING } from '../support/server.ts';

const server = sharedServer();
const NOON = '2026-02-10T19:00:00Z';
const FEBRUARY = '/v1/reports/monthly/2026-02';

describe('imports', () => {
  test('tell new calls from changed and unchanged ones, and can be taken out again', async () => {
    const centre = await server.centre();
    const load = (calls, more = {}) => centre.admin.post('/v1/imports', { calls, ...more });
    const calls = [pastCall(NOON, { id: '1' }), pastCall(NOON), pastCall(NOON)];
    expect(await load(calls, { dryRun: true })).toMatchObject({ added: 3, months: ['2026-02'] });
    expect(await centre.admin.all('/v1/reports/monthly')).toEqual([]);
    expect(await load(calls)).toMatchObject({ agency: 'apd', added: 3 });
    expect(await load([{ ...calls[0], type: 'Alarm' }, ...calls.slice(1)])).toMatchObject({
      added: 0,
      updated: 1,
      unchanged: 2,
    });
    expect(await load([calls[0]], { agency: 'afr' })).toMatchObject({ added: 1 });
    expect(await centre.queue('apd')).toEqual([]);
    expect(await centre.admin.delete('/v1/imports/2026-02?agency=apd')).toEqual({ removed: 3 });
    expect((await centre.admin.get(FEBRUARY)).byAgency).toMatchObject([{ key: 'afr', calls: 1 }]);
  });

  test('keep an Idempotency-Key’s promise, and store nothing of a refused batch', async () => {
    const { admin } = await server.centre();
    const send = (calls, key = '') =>
      admin.send('POST', '/v1/imports', { calls }, key ? { 'idempotency-key': key } : {});
    const first = await send([pastCall(NOON, { id: '1' })], 'k');
    expect((await send([pastCall(NOON, { id: '1' })], 'k')).body).toEqual(first.body);
    expect((await send([pastCall(NOON, { id: '2' })], 'k')).status).toBe(422);
    for (const bad of [{ received: '0001-01-01T00:00:00Z' }, { received: NOON, agency: 'navy' }, {}]) {
      expect((await send([pastCall(NOON, { id: '3' }), bad])).body).toMatchObject({
        status: 422,
        field: expect.stringMatching(/^calls\.1\./),
      });
    }
    expect((await admin.get(FEBRUARY)).calls).toBe(1);
  });
});

test.each([
  '/v1/reports/monthly/2026-13',
  `${FEBRUARY}?agency=navy`,
  `${FEBRUARY}?format=pdf`,
  '/v1/exports/calls?from=2026-03&to=2026-02',
  '/v1/exports/calls?from=2026-03&cursor=x',
])('%s is refused', async (path) => {
  const { admin } = await server.centre();
  expect((await admin.send('GET', path)).status).toBe(422);
});

test('an export too large for one answer comes in parts that hold every call once', async () => {
  const { admin } = await server.centre();
  const ids = Array.from({ length: 4500 }, (_, n) => `${n}`);
  const wordy = { type: 'T'.repeat(200), disposition: 'D'.repeat(200) };
  const calls = ids.map((id, n) => pastCall(plus('2026-01-31T19:00:00Z', (n >> 2) * 60), { id, ...wordy }));
  for (let at = 0; at < calls.length; at += 500)
    await admin.post('/v1/imports', { calls: calls.slice(at, at + 500) });

  const parts = [];
  for (let path = '/v1/exports/calls?from=2026-01&to=2026-02&format=csv'; path; ) {
    const { body, headers } = await admin.send('GET', path);
    parts.push(body);
    path = /<(.*)>; rel="next"/.exec(headers.get('link'))?.[1];
  }
  expect(parts).toHaveLength(2);
  const numbers = parse(parts.join(''), { columns: true, bom: true }).map(({ number }) => number);
  expect(numbers.toSorted()).toEqual(ids.toSorted());

  const file = join(server.dataDir, 'calls.xlsx');
  expect(
    (await tenfour(server, admin.token, 'export', '2026-01', '2026-02', '--out', file, '--json')).json(),
  ).toMatchObject({ calls: 4500 });
  const [{ data }] = await readWorkbook(readFileSync(file));
  expect(data.slice(1).map(([number]) => number)).toEqual(numbers);
  expect(
    await tenfour(server, admin.token, 'export', '2026-01', '--agency', 'navy', '--out', `${file}.2`),
  ).toMatchObject({ code: 3 });
  expect(readdirSync(server.dataDir).filter((name) => name.startsWith('calls'))).toEqual(['calls.xlsx']);
});

test.each(readdirSync('tenants'))('%s has a synthetic month that an import accepts', (template) => {
  const calls = syntheticMonth(pack(template), '2026-03', Date.parse('2026-03-15T00:00:00Z'));
  expect(calls.length).toBeGreaterThan(1000);
  expect(
    calls.filter((call) => !ImportedCall.safeParse(call).success || call.received > '2026-03-15'),
  ).toEqual([]);
});

test('the demo’s history fills the report, loads once, and answers the council', async () => {
  const { admin } = await server.centre();
  const loading = {
    api: apiAt(server.url, admin.token),
    policy: pack('albuquerque'),
    now: Date.parse(TUESDAY_MORNING),
  };
  expect((await loadHistory(loading)).added).toBeGreaterThan(8000);
  expect(await loadHistory({ ...loading, now: loading.now + 86_400_000 })).toEqual({ added: 0 });

  const report = await admin.get(FEBRUARY);
  const { holding, acknowledgement, callbacks, referrals, diversion, jobs311, previousMonth, previousYear } =
    report;
  const figures = {
    breaches: holding.breaches,
    acknowledged: acknowledgement.count,
    ...callbacks,
    channels: referrals.length,
    cameBack: diversion.cameBack,
    open: jobs311.open,
    month: previousMonth.calls,
    year: previousYear.calls,
  };
  expect(Object.entries(figures).filter(([, figure]) => figure === 0)).toEqual([]);
  expect(report.origins.synthetic).toBe(report.calls);

  const run = (...words) => tenfour(server, admin.token, ...words);
  const formats = await Promise.all(
    ['table', 'csv', 'html'].map((format) => run('report', '2026-02', '--format', format)),
  );
  expect(formats[0].stdout).toMatch(/Synthetic data[\s\S]*Time to dispatch[\s\S]*Unit workload/);
  expect(formats[1].stdout).toContain(`\r\ncalls,,,calls,${report.calls}\r\n`);
  expect(formats[2].stdout).toMatch(/^<!doctype html>[\s\S]*Synthetic data[\s\S]*<svg/);

  expect(await run('report', '2026-02', '--out', 'february.pdf')).toMatchObject({ code: 2 });

  const draft = join(server.dataDir, 'draft.yaml');
  writeFileSync(draft, packText('albuquerque').replace(/^ +10-40: CSBH\n/m, ''));
  const answer = (
    await run('what-if', '2026-02', '--units', 'acs/bhr=+2', '--policy', draft, '--json')
  ).json();
  const crisis = answer.outcomes.find(({ agency, priority }) => agency === 'acs' && !priority);
  expect(crisis.changed.p90).toBeLessThan(crisis.unchanged.p90 / 2);
  expect(answer.triage.changes).toMatchObject([
    { type: '10-40', from: { agency: 'acs' }, to: { agency: 'apd' } },
  ]);
  expect(answer.calibration.map(({ verdict }) => verdict)).not.toContain('poor');
  expect(await run('what-if', '2026-02', '--units', 'two more')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('AGENCY/KIND=+2'),
  });
});
