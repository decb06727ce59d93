import { strToU8, zipSync } from 'fflate';
import { sourceOf } from './source.ts';

export const fileOf = (content, name = 'calls.csv') =>
  sourceOf(name, typeof content === 'string' ? strToU8(content) : content);

const xml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const STYLES = { date: 1, dateTime: 2, time: 3, padded: 4 };

/** An .xlsx as Excel lays it out. A cell is text, a number, or `{ date | dateTime | time | padded: number }`. */
export function workbookOf(sheets, { hidden = [], merges = [], from1904 = false } = {}) {
  const pool = [];
  const cell = (value, column, row) => {
    const at = `r="${String.fromCharCode(65 + column)}${row}"`;
    if (value === undefined) return '';
    if (typeof value === 'string') return `<c ${at} t="s"><v>${pool.push(value) - 1}</v></c>`;
    if (typeof value === 'number') return `<c ${at}><v>${value}</v></c>`;
    const [[style, number]] = Object.entries(value);
    return `<c ${at} s="${STYLES[style]}"><v>${number}</v></c>`;
  };
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><workbookPr date1904="${+from1904}"/><sheets>${names
      .map(
        (name, at) =>
          `<sheet name="${xml(name)}" r:id="rId${at}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`,
      )
      .join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names
      .map((_, at) => `<Relationship Id="rId${at}" Target="worksheets/sheet${at}.xml"/>`)
      .join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>
      <numFmt numFmtId="165" formatCode="000"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs>${[0, 14, 164, 21, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  names.forEach((name, at) => {
    const rows = sheets[name].map((cells, row) =>
      cells.length
        ? `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row + 1)).join('')}</row>`
        : '',
    );
    const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
    parts[`xl/worksheets/sheet${at}.xml`] =
      `<?xml version="1.0"?>\n<worksheet><sheetData>${rows.join('')}</sheetData>${merged}</worksheet>`;
  });
  parts['xl/sharedStrings.xml'] = `<sst>${pool.map((text) => `<si><t>${xml(text)}</t></si>`).join('')}</sst>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}
