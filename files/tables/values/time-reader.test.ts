import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { fileOf } from '../table.fixture.ts';
import { allRows, openTable } from '../table.ts';
import { timeField, timeReader } from './time-reader.ts';

const FIELDS = { received: timeField(['received']), arrived: timeField(['arrived']) };
const DENVER = 'America/Denver';

async function open(csv, dateOrder?) {
  const table = await openTable(fileOf(csv), FIELDS);
  return { table, clock: await timeReader(table, ['received', 'arrived'], { timeZone: DENVER, dateOrder }) };
}

async function instantsIn(csv, dateOrder?) {
  const { table, clock } = await open(csv, dateOrder);
  return (await allRows(table, 1000)).flatMap(({ values }) => {
    const received = clock.read('received', values.received);
    return [received, clock.read('arrived', values.arrived, received)].flatMap((at) =>
      at ? new Date(at).toISOString().slice(0, 19) : [],
    );
  });
}

// Denver is seven hours behind UTC in January.
test.each([
  '2024-01-31 14:35:00',
  '2024-01-31T14:35',
  '2024-01-31T14:35:00.000',
  '2024-01-31T21:35:00Z',
  '2024-01-31 16:35:00 -0500',
  '2024-01-31 21:35:00+00',
  '2024-01-31 21:35:00 UTC',
  '2024/1/31 14:35',
  '01/31/2024 02:35:00 PM',
  '1/31/24 2:35pm',
  '1/31/2024, 2:35:00\u202Fp.m.',
  '01/31/2024 1435',
  '01/31/2024 13:35 PST',
  '31/01/2024 14:35',
  '31.01.2024 14:35:00',
  '31-Jan-2024 14:35',
  '31-JAN-24 02.35.00.000000 PM',
  '31JAN2024:14:35:00',
  'Jan 31 2024  2:35PM',
  '2024 Jan 31 02:35:00 PM',
  'Wednesday, January 31st, 2024 at 2:35 PM',
  'Wed, 31 Jan 2024 21:35:00 GMT',
  'Wed Jan 31 14:35:00 MST 2024',
  'Wed Jan 31 2024 14:35:00 GMT-0700 (Mountain Standard Time)',
  '20240131143500',
  '20240131T213500Z',
  '1706736900',
  '1706736900000',
  '1706736900000.0',
  '/Date(1706736900000)/',
  '45322.6076388889',
  '45322,6076388889',
])('%s is 14:35 on 31 January', async (text) => {
  expect(await instantsIn(`received,note\n"${text}",x\n`)).toEqual(['2024-01-31T21:35:00']);
});

test.each([
  ['Date Received,Time Received\n1/31/2024,14:35'],
  ['Date Received,Time Received\n2024-01-31T00:00:00.000,1435'],
  ['Date Received,Time Received\n45322,0.607638889'],
  ['Date Received,Time Received\n1/31/2024,12/30/1899 2:35 PM'],
  ['Date Received,Received\n1/31/2024,2:35 PM'],
  ['Received (UTC)\n2024-01-31 21:35'],
])('%j is the same moment', async (csv) => {
  expect(await instantsIn(csv)).toEqual(['2024-01-31T21:35:00']);
});

test('noon and midnight on a 12-hour clock', async () => {
  expect(await instantsIn('received\n1/31/2024 12:05 AM\n1/31/2024 12:05 PM')).toEqual([
    '2024-01-31T07:05:00',
    '2024-01-31T19:05:00',
  ]);
});

test('a bare time after midnight is the next day, and one just before the call stays negative', async () => {
  const csv = 'received,arrived\n2024-01-31 23:58,00:04\n2024-01-31 10:00,09:59';
  expect(await instantsIn(csv)).toEqual([
    '2024-02-01T06:58:00',
    '2024-02-01T07:04:00',
    '2024-01-31T17:00:00',
    '2024-01-31T16:59:00',
  ]);
});

test('an arrival in the hour that autumn repeats comes after its call', async () => {
  expect(await instantsIn('received,arrived\n2024-11-03 01:58,2024-11-03 01:04')).toEqual([
    '2024-11-03T07:58:00',
    '2024-11-03T08:04:00',
  ]);
});

test('epochs that are all midnight UTC are dates, and stay on their day', async () => {
  expect(await instantsIn('received\n1600819200000\n1598918400000')).toEqual([
    '2020-09-23T06:00:00',
    '2020-09-01T06:00:00',
  ]);
});

test('a date order that nothing settles is a question, and one late date settles it', async () => {
  const csv = 'received\n01/01/2024 10:00\n03/04/2024 10:00\n';
  await expect(instantsIn(csv)).rejects.toMatchObject({
    option: 'dateOrder',
    message: expect.stringContaining('line 3 has "03/04/2024 10:00"'),
    choices: [{ label: 'month first: 4 March 2024' }, { label: 'day first: 3 April 2024' }],
  });
  expect((await instantsIn(csv, 'mdy'))[1]).toBe('2024-03-04T17:00:00');
  expect((await instantsIn(`${csv}13/04/2024 10:00`))[1]).toBe('2024-04-03T16:00:00');
});

test.each([
  ['both orders', 'received\n13/01/2024\n01/14/2024'],
  ['a two-digit year that may come first', 'received\n18-02-25\n18-02-26\n18-02-27'],
])('%s is a question', async (_, csv) => {
  await expect(instantsIn(csv)).rejects.toMatchObject({ option: 'dateOrder' });
});

test.each([
  '2023-02-29 10:00',
  '2024-01-31 25:00',
  '2024-01-31 13:00 PM',
  'yesterday',
  '10:00',
  '1.6E+12',
  '0201-01-31 10:00',
  '2024-01-31 10:00 XDT',
])('%s is refused with its column', async (text) => {
  await expect(instantsIn(`Received\n${text}`)).rejects.toMatchObject({
    name: 'CellError',
    message: expect.stringContaining(`Received: "${text}"`),
  });
});

test('any wall-clock time agrees with Temporal', async () => {
  const { clock } = await open('received\n1/31/2024 10:00');
  const nearChanges = fc.constantFrom(Date.UTC(2024, 2, 9), Date.UTC(2024, 10, 2), Date.UTC(1999, 11, 30));
  const property = fc.property(nearChanges, fc.nat(3 * 86_400), (start, seconds) => {
    const wall = new Date(start + seconds * 1000);
    const expected = Temporal.PlainDateTime.from(wall.toISOString().slice(0, 19)).toZonedDateTime(DENVER);
    const text = wall.toLocaleString('en-US', { timeZone: 'UTC' }).replace('\u202F', ' ');
    expect(clock.read('received', text)).toBe(expected.epochMilliseconds);
  });
  fc.assert(property, { seed: 104, numRuns: 500 });
});

test('any text is an instant between 1970 and 2100, nothing, or a refusal of its row', async () => {
  const { clock } = await open('received\n1/31/2024 10:00');
  const piece = fc.constantFrom(
    ...'0 1 12 31 2024 99 9999999 - / . : , T Z + PM Jan E \t ( )'.split(' '),
    ' ',
  );
  const property = fc.property(
    fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' })),
    (text) => {
      let at;
      try {
        at = clock.read('received', text);
      } catch (error) {
        return error.name === 'CellError';
      }
      return at === undefined || (Number.isInteger(at) && at > 0 && at < Date.UTC(2100, 0, 3));
    },
  );
  fc.assert(property, { seed: 104, numRuns: 10_000 });
});
