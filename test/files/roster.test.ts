import { afterAll, expect, test } from 'vitest';
import { workbookOf } from '../../files/tables/table.fixture.ts';
import { CommandLine } from '../support/command-line.ts';
import { sharedServer } from '../support/server.ts';

const server = sharedServer();
const cli = new CommandLine();
afterAll(() => cli.remove());

const ROSTER = cli.file(
  'roster.xlsx',
  workbookOf({
    Units: [
      ['Day shift, spring bid'],
      ['Unit #', 'Officer', 'Unit Type', 'Beat', 'CIT?'],
      ['APD'],
      ['B224', 'First officer', 'Patrol', 224],
      ['b224', 'Second officer', 'Patrol', 224, 'X'],
      ['B220', 'A sergeant', 'Sergeant'],
      ['B229', 'A pilot', 'Helicopter'],
      ['Albuquerque Fire Rescue'],
      ['E5', undefined, 'Engine'],
    ],
  }),
);

test('a roster as the agency keeps it loads off duty, and loading it again changes nothing', async () => {
  const centre = await server.centre();
  const { json } = cli.as(server, centre.admin);
  expect(await json('roster', 'load', ROSTER)).toMatchObject({
    added: 3,
    signedOn: 0,
    rejections: [{ line: 7, reason: expect.stringMatching(/"Helicopter" is not a kind.*patrol/) }],
  });
  expect(await centre.unit('B224')).toMatchObject({
    agency: 'apd',
    kind: 'patrol',
    beat: '224',
    capabilities: ['cit'],
    status: 'off-duty',
  });
  expect(await centre.unit('E5')).toMatchObject({ agency: 'afr', kind: 'engine' });
  expect(await json('roster', 'load', ROSTER)).toMatchObject({ added: 0, updated: 0, unchanged: 3 });
});

test('--sign-on makes off-duty units available, and leaves one that is on a call or out of service', async () => {
  const centre = await server.centre();
  await centre.signOn('B224');
  await centre.signOn('B220');
  await centre.status('B220', 'out-of-service');
  const incident = await centre.call('10-15');
  await centre.dispatch(incident, 'B224');
  expect(await cli.as(server, centre.admin).json('roster', 'load', ROSTER, '--sign-on')).toMatchObject({
    signedOn: 1,
  });
  expect(await Promise.all(['B224', 'B220', 'E5'].map(centre.unit))).toMatchObject([
    { status: 'dispatched', incidentId: incident.id, beat: '224' },
    { status: 'out-of-service', kind: 'sergeant' },
    { status: 'available' },
  ]);
});

test('a roster too long for one transaction loads whole, or not at all if one entry is wrong', async () => {
  const centre = await server.centre();
  const path = `/v1/tenants/${centre.id}/roster`;
  const units = Array.from({ length: 150 }, (_, number) => ({
    callSign: `P${number}`,
    agency: 'apd',
    kind: 'patrol',
  }));
  const refused = await centre.admin.send('POST', path, {
    units: [...units, { callSign: 'X', agency: 'navy', kind: 'patrol' }],
  });
  expect(refused).toMatchObject({ status: 422, body: { field: 'units.150' } });
  expect(await centre.dispatcher.all('/v1/units')).toEqual([]);
  const load = () => centre.admin.post(path, { units, signOn: true }, { 'idempotency-key': 'roster' });
  expect([await load(), await load()]).toEqual(
    Array(2).fill({ added: 150, updated: 0, unchanged: 0, signedOn: 150 }),
  );
  expect(await centre.dispatcher.all('/v1/units')).toHaveLength(150);
});

test('a column of ticks is not among those said to be unused', async () => {
  const { admin } = await server.centre();
  const file = cli.file('ticks.csv', 'Unit,Agency,CIT,Locker\nB1,APD,Y,12');
  const { stderr } = await cli.as(server, admin).run('roster', 'load', file, '--dry-run');
  expect(stderr).toContain('Not used: "Locker".');
});
