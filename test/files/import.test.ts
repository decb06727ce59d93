import { afterAll, expect, test } from 'vitest';
import { workbookOf } from '../../files/tables/table.fixture.ts';
import { CommandLine } from '../support/command-line.ts';
import { sharedServer } from '../support/server.ts';
import { lacksSharedData, sharedData } from '../support/shared-data.ts';

const server = sharedServer();
const cli = new CommandLine();
afterAll(() => cli.remove());

async function analystIn(template = 'santa-cruz') {
  const centre = await server.centre(template);
  const analyst = await centre.key('analyst');
  return {
    centre,
    ...cli.as(server, analyst),
    report: (month) => analyst.get(`/v1/reports/monthly/${month}`),
  };
}

const SAN_FRANCISCO = 'calls/san_francisco_fire.csv';
test.skipIf(lacksSharedData(SAN_FRANCISCO))(
  'San Francisco’s history, with no mapping, gives the reference figures, once',
  async () => {
    const { json, report } = await analystIn();
    expect(await json('import', sharedData(SAN_FRANCISCO))).toMatchObject({
      accepted: 9999,
      rejected: 0,
      calls: 5115,
      added: 5115,
    });
    const february = await report('2018-02');
    expect(february).toMatchObject({
      timeZone: 'America/Los_Angeles',
      calls: 4919,
      intervals: {
        toDispatch: { count: 4919, p50: 119, p90: 247 },
        travel: { count: 4771, p50: 269, p90: 829 },
        response: { count: 4771, p50: 408, p90: 1005 },
      },
    });
    expect(await json('import', sharedData(SAN_FRANCISCO))).toMatchObject({
      added: 0,
      updated: 0,
      unchanged: 5115,
    });
    expect(await report('2018-02')).toEqual(february);
  },
);

const SEATTLE = 'calls/seattle_police.csv';
test.skipIf(lacksSharedData(SEATTLE))(
  'Seattle’s cannot load, because it has no time of receipt',
  async () => {
    const { run } = await analystIn();
    expect(await run('import', sharedData(SEATTLE))).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(
        /no column for the time of receipt.*--map received=COLUMN.*"At Scene Time"/,
      ),
    });
  },
);

const HISTORY = cli.file(
  'history.csv',
  `Call Date,Call Time,Nature,Pri,Dispatch Time,Arrival Time,Disposition
01/31/2024,23:58:00,Loud party,Low,23:59:00,00:08:00,Cancelled
01/31/2024,23:58:00,Loud party,Low,23:59:00,00:08:00,Cancelled
02/30/2024,10:00:00,Theft,2,10:01:00,10:05:00,RTF
,,Theft,2,,,RTF
02/01/2024,00:00:30,Theft,2,,,RTF
`,
);

test('a dry run stores nothing; the real one keeps words as written, lists bad rows and dispatches nothing', async () => {
  const { json, report, centre } = await analystIn();
  const expected = {
    accepted: 3,
    added: 3,
    months: ['2024-01', '2024-02'],
    rejections: [
      { line: 4, reason: expect.stringContaining('"02/30/2024 10:00:00" is not a date') },
      { line: 5, reason: 'It has no time of receipt.' },
    ],
    mapping: { received: 'Call Date+Call Time' },
  };
  expect(await json('import', HISTORY, '--dry-run')).toMatchObject(expected);
  expect((await report('2024-01')).calls).toBe(0);
  expect(await json('import', HISTORY, '--agency', 'fire')).toMatchObject(expected);
  expect(await report('2024-01')).toMatchObject({
    calls: 2,
    intervals: { response: { count: 2, p50: 600 } },
    byAgency: [{ key: 'fire' }],
    byType: [{ key: 'Loud party' }],
    byPriority: [{ key: 'Low' }],
  });
  expect(await centre.queue('fire')).toEqual([]);

  const mapped = await json('import', HISTORY, '--agency', 'fire', '--disposition', 'Cancelled=cancelled');
  expect(mapped).toMatchObject({ added: 0, updated: 2, unchanged: 1 });
  expect((await report('2024-01')).intervals.response.count).toBe(0);
});

test('an ambiguous date order stops the import and names the flag', async () => {
  const { run, json } = await analystIn();
  const file = cli.file('ambiguous.csv', 'Received\n03/04/2024 10:00\n');
  expect(await run('import', file)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('--date-order mdy'),
  });
  expect(await json('import', file, '--date-order', 'dmy')).toMatchObject({ added: 1, months: ['2024-04'] });
});

test.each([
  'Inc #,CREATE_TIME_INCIDENT,FIRST_ASSIGNMENT_DATETIME,Arrv Time,INCIDENT_CLOSE_DATETIME,Notes',
  'Case Number,Response_Date,Time_Assigned,Time_ArrivedAtScene,Time_Call_Cleared,Notes',
])('the columns of %s are recognised, and the one left over is named', async (header) => {
  const { run } = await analystIn();
  const times = ['00', '01', '05', '30'].map((minute) => `2024-01-15 10:${minute}:00`);
  const { stdout, stderr } = await run('import', cli.file('makers.csv', `${header}\n1,${times},x`), '--json');
  const [id, received, dispatched, onScene, closed] = header.split(',');
  expect(JSON.parse(stdout).mapping).toEqual({ id, received, dispatched, onScene, closed });
  expect(stderr).toContain('Not used: "Notes"');
});

test('the hour that autumn repeats adds no hour to a call, and a placeholder midnight is no arrival', async () => {
  const { json, report } = await analystIn();
  const rows = [
    'Id,Received,Dispatched,On Scene',
    '1,2025-11-02 01:58:00,2025-11-02 02:03:00,02:08:00',
    '2,2025-11-02 01:58:00,2025-11-02 01:03:00,01:08:00',
    '3,2025-11-02 01:58:00,2025-11-02 01:59:00,02:08:00',
    '4,2025-11-05 23:50:00,2025-11-05 23:55:00,00:00:00',
    '5,2025-11-05 14:00:00,2025-11-05 14:05:00,00:00:00',
  ];
  await json('import', cli.file('autumn.csv', rows.join('\n')));
  expect((await report('2025-11')).intervals).toMatchObject({
    toDispatch: { count: 5, mean: (4 * 300 + 60) / 5 },
    response: { count: 4, mean: 600 },
  });
});

test('an import under the wrong agency is warned of when it is repeated, and can be taken out', async () => {
  const { json, report } = await analystIn();
  const file = cli.file('fires.csv', 'Id,Received,Outcome\n1,2024-01-15 10:00,DUP\n2,2094-01-15 10:00,');
  expect((await json('import', file)).warnings).toEqual([
    expect.stringContaining('DUP=duplicate'),
    expect.stringContaining('2094-01'),
  ]);
  const { warnings } = await json('import', file, '--agency', 'fire', '--disposition', 'dup=duplicate');
  expect(warnings).toEqual([expect.stringContaining('2094-01'), expect.stringContaining('unimport 2024-01')]);
  expect(await json('unimport', '2024-01', '--agency', 'law')).toEqual({ removed: 1 });
  expect(await report('2024-01')).toMatchObject({ calls: 1 });
});

test('a workbook’s units are joined into calls, on the sheet that holds them', async () => {
  const { json, report } = await analystIn();
  const at = (minutes) => ({ dateTime: 45_322.5 + minutes / 1440 });
  const header = ['Incident #', 'Unit', 'Received', 'Dispatched', 'On Scene', 'Agency'];
  const rows = [
    [7, 'E1', at(0), at(3), at(5), 'Fire'],
    [8, 'P1', at(0), at(1), undefined, 'Police'],
    [7, 'M1', at(0), at(1), at(9), 'Fire'],
  ];
  const file = cli.file(
    'history.xlsx',
    workbookOf({ About: [['Made by the records unit']], Calls: [['January'], header, ...rows] }),
  );
  expect(await json('import', file)).toMatchObject({ sheet: 'Calls', accepted: 3, calls: 2 });
  const { intervals, byAgency } = await report('2024-01');
  expect(intervals).toMatchObject({ toDispatch: { count: 2, p90: 60 }, travel: { count: 1, p50: 240 } });
  expect(byAgency).toHaveLength(2);
});
