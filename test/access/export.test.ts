import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { tenfour } from '../support/command-line.ts';
import { sharedServer } from '../support/server.ts';
import { busyCentre, exportOf } from './busy-centre.ts';
import { storedRows } from './stored.ts';

const server = sharedServer();
let centre;
beforeAll(async () => {
  centre = await busyCentre(server);
  await centre.admin.put('/v1/exchange/channels/tru/key', { apiKey: 'a-secret-of-the-city' });
  await centre.admin.post('/v1/incidents/catch-up', {
    type: '10-15',
    location: { address: '7 Lead Av SW' },
    times: { received: '2026-01-10T12:00:00Z' },
  });
  await server.settle();
});

/** The partitions that an export leaves out, and why nothing is lost. */
const LEFT_OUT = {
  'rebuilt from exported records': ['policies', 'mention', 'spot', 'ticket-reference', 'tracking', 'figures'],
  'work in progress': ['receipt', 'allowance', 'sequence', 'wait', 'posting'],
  secret: ['channel-keys'],
};

const textOf = (record) => JSON.stringify(Object.entries(record).sort(([a], [b]) => a.localeCompare(b)));

test('every stored record is in the export, or is of a kind known to be derived, passing or secret', async () => {
  const { items } = await storedRows(server);
  const exported = await exportOf(centre);
  const lines = new Set(
    Object.values(exported).flatMap((section) => section.map(({ record }) => textOf(record))),
  );
  const missing = items
    .filter(
      ({ pk }) =>
        pk.startsWith(`${centre.id}#`) && !Object.values(LEFT_OUT).flat().includes(pk.split('#')[1]),
    )
    // The list of what each part of the streets holds is worked out as they are loaded.
    .filter(({ pk, sk }) => !sk.startsWith('upload#') && !`${pk} ${sk}`.includes('-contents'))
    .filter(({ item }) => {
      const { secret: _, secretHash: __, ...record } = JSON.parse(JSON.parse(item).doc.S);
      return !(record.entries ?? [record]).every((it) => lines.has(textOf(it)));
    });
  expect(missing.map(({ pk, sk }) => `${pk} ${sk}`)).toEqual([]);

  const calls = exported.figures.map(({ record }) => record.id);
  const incidents = exported.incidents.filter(({ kind }) => kind === 'incident');
  expect(incidents.map(({ record }) => record.day)).toContain('2026-01-10');
  expect(calls).toEqual(expect.arrayContaining(incidents.map(({ record }) => record.id)));
  expect(exported.figures.filter(({ record }) => record.origin === 'imported')).toHaveLength(1);
  const text = JSON.stringify(exported);
  for (const secret of [...centre.secrets, 'a-secret-of-the-city', 'secretHash'])
    expect(text).not.toContain(secret);
});

test('pages may end anywhere, even within a call, and nothing is lost or repeated', async () => {
  for (let n = 0; n < 101; n++)
    await centre.admin.post(`/v1/incidents/${centre.waiting.id}/comments`, { text: `Line ${n}` });
  await server.settle();
  const [whole, paged] = [await exportOf(centre), await exportOf(centre, '?limit=7')];
  expect({ ...paged, audit: [] }).toEqual({ ...whole, audit: [] });
  expect(whole.incidents.filter(({ record }) => /^Line \d+$/.test(record.text))).toHaveLength(101);
  expect(
    (await centre.admin.send('GET', `/v1/tenants/${centre.id}/export/incidents?cursor=nonsense`)).status,
  ).toBe(422);
});

test('tenfour tenant export writes a file for each section, and will not write over one', async () => {
  const folder = join(server.dataDir, 'export');
  const run = () => tenfour(server, centre.admin.token, 'tenant', 'export', folder, '--json');
  const { files } = (await run()).json();
  const units = readFileSync(join(folder, 'units.jsonl'), 'utf8').trimEnd().split('\n');
  expect(units.map((line) => JSON.parse(line).record.callSign)).toEqual(['B224', 'B225']);
  expect(files).toContainEqual(expect.objectContaining({ file: 'units.jsonl', lines: 2 }));
  expect(await run()).toMatchObject({ code: 3, stderr: expect.stringContaining('is not empty') });
});
