import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { pack } from '../../domain/policy/packs.fixture.ts';
import { exporter } from '../../domain/reports/statistics/exported-call.ts';
import { pastCall, rowsOf } from '../../domain/reports/statistics/history.fixture.ts';
import { joinExport } from './call-file.ts';
import { csvLines } from './cells.ts';
import { workbookWriter } from './workbook.ts';

const policy = pack('albuquerque');

async function fileOf(format, calls) {
  const chunks = [];
  const items = rowsOf(policy, calls).map(exporter(policy));
  await joinExport(
    format,
    async () => ({ items }),
    (bytes) => chunks.push(bytes),
  );
  return Buffer.concat(chunks);
}

test.each(['=1+1', '+1', '-2+3', '@SUM(A1)', '\t=1', '\r=1', ' =1', '＝1', 'a;=1', 'a\n=1', 'a;"=1'])(
  'no cell made from %j can start a formula, however it is split',
  (text) => {
    const [[cell]] = parse(csvLines([[text]]));
    for (const part of cell.split(/[;\t\r\n]/)) expect(part).not.toMatch(/^\s*"?[=+\-@＝]/);
    expect(cell.replaceAll("'", '')).toBe(text);
  },
);

test('a CSV has local times across a change of the clocks, the block, and words as written', async () => {
  const call = pastCall('2026-03-08T08:59:00Z', {
    id: '7',
    dispatched: 120,
    type: 'Señal, "roja"',
    address: '2712 Elm St NE Apt 4',
  });
  const [row] = parse(await fileOf('csv', [call]), { columns: true, bom: true });
  expect(row).toMatchObject({
    number: '7',
    type: 'Señal, "roja"',
    received: '2026-03-08 01:59:00',
    dispatched: '2026-03-08 03:01:00',
    to_dispatch_seconds: '120',
    travel_seconds: '',
  });
  expect(row.block).toMatch(/^2700 BLOCK (OF )?ELM ST NE$/);
});

test('another library reads the workbook’s text, numbers and dates, and finds no formula', async () => {
  const call = pastCall('2026-02-10T19:00:00Z', {
    dispatched: 95,
    type: '10-15',
    disposition: '=A1 <b> & \u0001 end',
  });
  const bytes = await fileOf('xlsx', [call]);
  const [
    {
      data: [headings, cells],
    },
  ] = await readWorkbook(bytes);
  const row = Object.fromEntries(headings.map((heading, at) => [heading, cells[at]]));
  expect(row).toMatchObject({ type: '10-15', to_dispatch_seconds: 95, disposition: "'=A1 <b> &   end" });
  expect(row.received).toEqual(new Date('2026-02-10T12:00:00Z'));
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f');
});

test('rows that one sheet cannot hold go on to the next', async () => {
  const chunks = [];
  const workbook = workbookWriter({ headings: ['n'], times: [], rowsPerSheet: 2 }, (bytes) =>
    chunks.push(bytes),
  );
  workbook.add([[1], [2], [3]]);
  workbook.add([[4]]);
  workbook.end();
  const sheets = await readWorkbook(Buffer.concat(chunks));
  expect(sheets.map(({ data }) => data.flat())).toEqual([
    ['n', 1, 2],
    ['n', 3, 4],
  ]);
});
