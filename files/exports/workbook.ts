import { strToU8, Zip, ZipDeflate } from 'fflate';
import { DAY_MS } from '../../domain/ledger/calendar/lengths.ts';
import { type Cell, inert } from './cells.ts';

/** Excel's limit, less the headings. */
const ROWS_PER_SHEET = 1_048_575;

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const WORKBOOK_TYPE = `${PART_TYPE}.sheet`;

/** Style 1 is a heading, 2 a date and time, 3 a date. */
const STYLES =
  `<styleSheet ${MAIN}><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy-mm-dd hh:mm:ss"/>` +
  '<numFmt numFmtId="165" formatCode="yyyy-mm-dd"/></numFmts>' +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="4"><xf/>' +
  '<xf fontId="1" applyFont="1"/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="165" applyNumberFormat="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const DAYS_FROM_1900_TO_1970 = 25_569;

const escaped = (text: string) =>
  text
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/gu, ' ')
    .replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_');

const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

const textCell = (at: string, text: string, style = '') =>
  `<c r="${at}"${style} t="inlineStr"><is><t>${escaped(inert(text))}</t></is></c>`;

function cellXml(at: string, cell: Cell, isTime: boolean): string {
  if (typeof cell !== 'string') return cell === null ? '' : `<c r="${at}"><v>${cell}</v></c>`;
  const wall = isTime ? Date.parse(cell.length > 10 ? `${cell.replace(' ', 'T')}Z` : cell) : Number.NaN;
  if (Number.isNaN(wall)) return textCell(at, cell);
  return `<c r="${at}" s="${cell.length > 10 ? 2 : 3}"><v>${wall / DAY_MS + DAYS_FROM_1900_TO_1970}</v></c>`;
}

function relations(targets: [type: string, target: string][]): string {
  const each = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function contents(sheetCount: number): Record<string, string> {
  const sheets = Array.from({ length: sheetCount }, (_, at) => at + 1);
  const part = (name: string, type: string) =>
    `<Override PartName="/xl/${name}.xml" ContentType="${PART_TYPE}.${type}+xml"/>`;
  const tabs = sheets.map(
    (n) => `<sheet name="Calls${n > 1 ? ` ${n}` : ''}" sheetId="${n}" r:id="rId${n}"/>`,
  );
  return {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `${part('workbook', 'sheet.main')}${part('styles', 'styles')}${sheets.map((n) => part(`worksheets/sheet${n}`, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((n): [string, string] => ['worksheet', `worksheets/sheet${n}.xml`]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
  };
}

export interface Layout {
  headings: readonly string[];
  /** The headings of columns whose text is a wall-clock time. */
  times: readonly string[];
  rowsPerSheet?: number;
}

/** Writes an Excel file as its rows arrive, holding none of them, and starts another sheet when one is full. */
export function workbookWriter(
  { headings, times, rowsPerSheet = ROWS_PER_SHEET }: Layout,
  emit: (bytes: Uint8Array) => void,
) {
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    emit(bytes);
  });
  const columns = headings.map((heading, at) => ({
    heading,
    letter: letters(at),
    isTime: times.includes(heading),
  }));
  const open = (name: string) => {
    const file = new ZipDeflate(name, { level: 3 });
    zip.add(file);
    return file;
  };
  let sheets = 0;
  let filled = 0;
  const openSheet = () => {
    const file = open(`xl/worksheets/sheet${++sheets}.xml`);
    const frozen =
      '<sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView>';
    const top = columns.map(({ letter, heading }) => textCell(`${letter}1`, heading, ' s="1"')).join('');
    const widths = `<cols><col min="1" max="${columns.length}" width="20" customWidth="1"/></cols>`;
    file.push(
      strToU8(
        `${XML}<worksheet ${MAIN}><sheetViews>${frozen}</sheetViews>${widths}<sheetData><row r="1">${top}</row>`,
      ),
    );
    filled = 0;
    return file;
  };
  let sheet = openSheet();
  let waiting = '';
  const flush = (ending = '') => {
    sheet.push(strToU8(waiting + ending), ending !== '');
    waiting = '';
  };
  const closeSheet = () => flush('</sheetData></worksheet>');

  return {
    add(rows: readonly (readonly Cell[])[]) {
      for (const row of rows) {
        if (filled === rowsPerSheet) {
          closeSheet();
          sheet = openSheet();
        }
        const line = ++filled + 1;
        const cells = columns.map(({ letter, isTime }, at) =>
          cellXml(letter + line, row[at] ?? null, isTime),
        );
        waiting += `<row r="${line}">${cells.join('')}</row>`;
        if (waiting.length > 1 << 18) flush();
      }
    },
    end() {
      closeSheet();
      for (const [name, xml] of Object.entries(contents(sheets))) open(name).push(strToU8(XML + xml), true);
      zip.end();
    },
  };
}
