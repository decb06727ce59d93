import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { fileOf, workbookOf } from './table.fixture.ts';
import { allRows, openTable } from './table.ts';
import { DelimitedText } from './text/delimited.ts';

const FIELDS = { type: { names: ['call type'], required: 'the type' }, address: { names: ['location'] } };

async function rowsOf(content, options?) {
  return allRows(await openTable(fileOf(content), FIELDS, options), 100_000);
}
const valuesOf = async (content, options?) => (await rowsOf(content, options)).map(({ values }) => values);

const CLEAN = 'Call Type,Location\nTheft,12 Peña Blvd\nAlarm,"O’Neil’s, 4 Elm"\n';
const VALUES = [
  { type: 'Theft', address: '12 Peña Blvd' },
  { type: 'Alarm', address: 'O’Neil’s, 4 Elm' },
];
const inCodePage = (letters) =>
  Buffer.from(
    CLEAN.replace(/[ñ’]/g, (letter) => letters[letter]),
    'latin1',
  );

describe('text', () => {
  test.each([
    ['as it is', CLEAN],
    ['inside a Markdown fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['with a byte-order mark', `\uFEFF${CLEAN}`],
    ['in UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['in the Windows code page', inCodePage({ ñ: '\xF1', '’': '\x92' })],
    ['in the Mac code page', inCodePage({ ñ: '\x96', '’': '\xD5' })],
    ['in UTF-8 with one Windows letter', inCodePage({ ñ: '\xF1', '’': '\xE2\x80\x99' })],
    ['with accents stored apart', CLEAN.normalize('NFD')],
    ['with Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
    ['with old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['with semicolons', CLEAN.replace(/,(?! )/g, ';')],
    ['with tabs', CLEAN.replace(/,(?! )/g, '\t')],
    ['with a line that names the separator', `sep=!\n${CLEAN.replace(/,(?! )/g, '!')}`],
    ['with spaces after separators', CLEAN.replace(/,(?! )/g, ', ')],
    ['under a title', `Calls for service; March, 2024\n\nType,all\n${CLEAN}`],
    ['with empty rows', `${CLEAN.replace('\nAlarm', '\n\n ,\nAlarm')},,\n`],
    ['with other header spelling', CLEAN.replace('Call Type,Location', ' CALL_TYPE ,location (block)')],
    ['with its header repeated', CLEAN.replace('Alarm', 'Call Type,Location\nAlarm')],
    ['with no-break spaces', CLEAN.replaceAll(' ', '\u00A0')],
  ])('a file %s gives the same rows', async (_, content) => {
    expect(await valuesOf(content)).toEqual(VALUES);
  });

  test('an accent far down a large file decides its encoding', async () => {
    const file = Buffer.from(`type,address\n${'Theft,1 Elm\n'.repeat(40_000)}Theft,Ca\xF1on\n`, 'latin1');
    expect((await rowsOf(file)).at(-1)).toMatchObject({ line: 40_002, values: { address: 'Cañon' } });
  });

  test('an encoding that cannot be told is a question', async () => {
    const file = Buffer.from('type,address\n\xCF\xEE\xE6\xE0\xF0,1 Elm\n', 'latin1');
    await expect(rowsOf(file)).rejects.toMatchObject({ option: 'encoding' });
    expect(await valuesOf(file, { encoding: 'cp1251' })).toEqual([{ type: 'Пожар', address: '1 Elm' }]);
  });

  // From the Unicode Consortium's mappings, in which the DOS pages disagree on these bytes.
  test.each([
    ['cp437', '¢¥ñ'],
    ['cp850', 'øØñ'],
    ['cp852', 'ŤŁĄ'],
  ])('%s is read by its own table', async (encoding, type) => {
    const file = Buffer.from('type,address\n\x9B\x9D\xA4,1 Elm\n', 'latin1');
    expect(await valuesOf(file, { encoding })).toEqual([{ type, address: '1 Elm' }]);
  });

  test('a two-byte code page that is nearly UTF-8 is a question too', async () => {
    const file = Buffer.from('type,address\n\xC2\xB8\xCC\xB6\xD6\xBF\xD4\xBC\xB6\xD6,1 Elm\n', 'latin1');
    await expect(rowsOf(file)).rejects.toMatchObject({ option: 'encoding' });
  });

  test('lines are those of an editor, past titles and cells of several lines', async () => {
    const rows = await rowsOf('Title\r\n\r\ntype,address\r\nA,"one\r\ntwo\nthree"\r\n\r\nB,x\nC,y');
    expect(rows.map(({ line }) => line)).toEqual([4, 8, 9]);
  });

  test('a stray quote or separator costs one row', async () => {
    const rows = await rowsOf(
      'type,address\nA,"1 Elm\nB,"2 Elm"\nC,3 Elm, Apt 4\nD,6" main\nE,"say \\"hi\\""\n',
    );
    expect(rows.map(({ values, problem }) => problem ?? values.address)).toEqual([
      expect.stringContaining('never closed'),
      '2 Elm',
      expect.stringContaining('3 cells and the header has 2'),
      '6" main',
      'say "hi"',
    ]);
  });

  test('any cells survive quoting, however the text is cut into pieces', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', ' ', ',', '"', '\n', '\r\n', '\\', 'é') });
    const table = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
    const property = fc.property(table, fc.nat(), (rows, cut) => {
      const text = rows
        .map((cells) => cells.map((it) => `"${it.replaceAll('"', '""')}"`).join())
        .join('\r\n');
      const splitter = new DelimitedText('f', { separator: ',', quote: '"' });
      const at = cut % text.length;
      const lines = [...splitter.push(text.slice(0, at), false), ...splitter.push(text.slice(at), true)];
      expect(lines.map(({ cells }) => cells)).toEqual(rows);
    });
    fc.assert(property, { seed: 104, numRuns: 300 });
  });
});

describe('columns', () => {
  const FILE = 'Nature,Where,Call Type\nTheft,1 Elm,911\n';

  test('a mapping wins over a usual name, by name or by position', async () => {
    expect(await valuesOf(FILE, { map: { type: 'nature', ADDRESS: '#2' } })).toEqual([
      { type: 'Theft', address: '1 Elm' },
    ]);
  });

  test.each([
    [FILE, { map: { type: 'Natrue' } }, /no column "Natrue" for type. Did you mean "Nature"/],
    [FILE, { map: { kind: 'Nature' } }, /"kind" is not a field. The fields are type, address/],
    ['Nature,Location\nTheft,1 Elm\n', {}, /no column for the type.*--map type=COLUMN.*"Nature", "Location"/],
    ['type,type\nA,B\n', {}, /Two columns are called "type"/],
    ['type,address\n', {}, /no rows under it/],
    ['', {}, /is empty/],
    ['\n\n', {}, /is empty/],
    ['[{"type":"A"}]', {}, /JSON, not a table/],
    ['<html><table>', {}, /web page/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), {}, /old Excel/],
    [gzipSync(Buffer.from(CLEAN)), {}, /compressed/],
    [zipSync({ 'calls.csv': Buffer.from(CLEAN) }), {}, /ZIP archive/],
    [`type\n${'x'.repeat(1_100_000)}`, {}, /Line 2 .* is over 1,000,000 characters/],
  ])('refusal %# names its cause', async (content, options, message) => {
    await expect(rowsOf(content, options)).rejects.toThrow(message);
  });
});

describe('workbooks', () => {
  const CALLS = [['March & April'], [], ['Call Type', undefined, 'Location'], ['Theft', 3, 'A & B']];

  test('the sheet that holds the calls is found, with Excel’s own row numbers', async () => {
    const file = workbookOf(
      {
        Notes: [['Read me']],
        Totals: [
          ['Type', 'Calls'],
          ['Theft', 1],
        ],
        Old: CALLS,
        Data: CALLS,
      },
      { hidden: ['Old'] },
    );
    const table = await openTable(fileOf(file), FIELDS);
    expect(table).toMatchObject({ sheet: 'Data', headerLine: 3 });
    expect(await allRows(table, 9)).toMatchObject([{ line: 4, values: { type: 'Theft', address: 'A & B' } }]);
  });

  test('two sheets that fit equally are a question', async () => {
    const file = workbookOf({ March: CALLS, April: CALLS });
    await expect(rowsOf(file)).rejects.toMatchObject({
      option: 'sheet',
      facts: { suggestions: ['March', 'April'] },
    });
    expect(await rowsOf(file, { sheet: 'april' })).toHaveLength(1);
    await expect(rowsOf(file, { sheet: 'May' })).rejects.toThrow('Its sheets are "March", "April"');
  });

  test('dates, times and padded numbers read as what they show', async () => {
    const cells = [
      { date: 45292 },
      { dateTime: 45292.5208333 },
      { time: 0.75 },
      { padded: 63 },
      35.078681961404726,
    ];
    const typesOf = async (options?) =>
      (await valuesOf(workbookOf({ A: [['type'], ...cells.map((cell) => [cell])] }, options))).map(
        ({ type }) => type,
      );
    expect(await typesOf()).toEqual([
      '2024-01-01',
      '2024-01-01T12:30:00',
      '18:00:00',
      '063',
      '35.078681961404726',
    ]);
    expect((await typesOf({ from1904: true }))[0]).toBe('2028-01-02');
  });

  test('a cell merged down a column belongs to each of its rows', async () => {
    const file = workbookOf(
      {
        A: [
          ['type', 'address'],
          ['Theft', '1 Elm'],
          [undefined, '2 Elm'],
        ],
      },
      { merges: ['A2:A3'] },
    );
    expect((await valuesOf(file)).map(({ type }) => type)).toEqual(['Theft', 'Theft']);
  });

  test('a part that claims to unpack past the limit is refused unread', async () => {
    const file = Buffer.from(workbookOf({ A: CALLS }));
    file.writeUInt32LE(3e9, file.lastIndexOf('xl/worksheets/sheet0.xml') - 46 + 24);
    await expect(rowsOf(file)).rejects.toMatchObject({ kind: 'too-large' });
  });

  test('a part that unpacks to more than it claims is refused', async () => {
    const file = Buffer.from(workbookOf({ A: CALLS }));
    file.writeUInt32LE(100, file.lastIndexOf('xl/worksheets/sheet0.xml') - 46 + 24);
    await expect(rowsOf(file)).rejects.toThrow('is damaged or incomplete');
  });

  test('bytes that a download added after the archive are ignored', async () => {
    const file = Buffer.concat([workbookOf({ A: CALLS }), Buffer.from('\r\n<html></html>')]);
    expect(await valuesOf(file)).toEqual([{ type: 'Theft', address: 'A & B' }]);
  });

  test('however a workbook is cut or corrupted, it is read or refused in words', async () => {
    const whole = workbookOf({ A: CALLS });
    const damage = fc.asyncProperty(
      fc.nat(whole.length - 1),
      fc.nat(255),
      fc.boolean(),
      async (at, byte, cut) => {
        const file = cut ? whole.slice(0, at) : whole.with(at, byte);
        await rowsOf(file).catch((error) => expect(error.name).toBe('Refusal'));
      },
    );
    await fc.assert(damage, { seed: 104, numRuns: 400 });
  });
});
