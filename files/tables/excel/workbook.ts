import { FileError } from '../file-error.ts';
import { TABLE_LIMITS } from '../limits.ts';
import type { Grid, Source } from '../source.ts';
import { openArchive, type Part } from './archive.ts';
import { type NumberFormat, numberFormat } from './number-formats.ts';
import { readSheet } from './sheet.ts';
import { readXml, unescapeCell } from './xml.ts';

const SMALL_PART = 32 * 1024 * 1024;

async function readSharedText(source: Source, part: Part | undefined): Promise<string[]> {
  const texts: string[] = [];
  let [text, collecting, phonetic] = ['', false, false];
  await readXml(source, part, TABLE_LIMITS.sharedTextBytes, {
    open(name) {
      if (name === 'si') text = '';
      if (name === 'rPh') phonetic = true;
      collecting = name === 't' && !phonetic;
    },
    text(piece) {
      if (collecting) text += piece;
    },
    close(name) {
      collecting = false;
      if (name === 'rPh') phonetic = false;
      if (name === 'si') texts.push(unescapeCell(text));
    },
  });
  return texts;
}

async function readFormats(
  source: Source,
  part: Part | undefined,
  from1904: boolean,
): Promise<NumberFormat[]> {
  const codes = new Map<string, string>();
  const formats: NumberFormat[] = [];
  let ofCells = false;
  await readXml(source, part, SMALL_PART, {
    open(name, { numFmtId = '0', formatCode = '' }, decode) {
      if (name === 'numFmt') codes.set(numFmtId, decode(formatCode).slice(0, 255));
      if (name === 'cellXfs') ofCells = true;
      if (name === 'xf' && ofCells)
        formats.push(numberFormat(Number(numFmtId), codes.get(numFmtId), from1904));
    },
    close(name) {
      if (name === 'cellXfs') ofCells = false;
    },
  });
  return formats;
}

function notAWorkbook(name: string, parts: Map<string, Part>): FileError {
  if (parts.has('content.xml') || parts.has('xl/workbook.bin') || parts.has('index/document.iwa')) {
    return new FileError(
      `${name} is a spreadsheet, but not in Excel's .xlsx format. Save it as .xlsx or CSV.`,
    );
  }
  return new FileError(
    `${name} is a ZIP archive, not an Excel workbook. Unpack it and name the file inside.`,
  );
}

/** The sheets of an .xlsx file. Rows are streamed, because the libraries that read Excel hold a whole sheet in memory. */
export async function workbookGrids(source: Source): Promise<Grid[]> {
  const parts = await openArchive(source);
  if (!parts.has('xl/workbook.xml')) throw notAWorkbook(source.name, parts);
  const related = new Map<string, Part | undefined>();
  await readXml(source, parts.get('xl/_rels/workbook.xml.rels'), SMALL_PART, {
    open(_, { Id, Target }) {
      if (Id && Target)
        related.set(Id, parts.get((Target[0] === '/' ? Target.slice(1) : `xl/${Target}`).toLowerCase()));
    },
  });
  const sheets: { sheet: string; hidden: boolean; part: Part }[] = [];
  let from1904 = false;
  await readXml(source, parts.get('xl/workbook.xml'), SMALL_PART, {
    open(name, attributes, decode) {
      if (name === 'workbookPr') from1904 = /^(1|true)$/.test(attributes.date1904 ?? '');
      const part =
        name === 'sheet' &&
        related.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
      if (part)
        sheets.push({
          sheet: decode(attributes.name ?? ''),
          hidden: /hidden/i.test(attributes.state ?? ''),
          part,
        });
    },
  });
  if (sheets.length > TABLE_LIMITS.sheets) {
    throw new FileError(
      `${source.name} has ${sheets.length} sheets, and the most is ${TABLE_LIMITS.sheets}.`,
      'too-large',
    );
  }
  const workbook = {
    source,
    sharedText: await readSharedText(source, parts.get('xl/sharedstrings.xml')),
    formats: await readFormats(source, parts.get('xl/styles.xml'), from1904),
  };
  return sheets.map(({ part, ...sheet }) => ({ ...sheet, read: () => readSheet(workbook, part) }));
}
