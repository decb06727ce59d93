import { workbookGrids } from './excel/workbook.ts';
import { FileError } from './file-error.ts';
import { megabytes, TABLE_LIMITS } from './limits.ts';
import { asBinaryText, type Grid, type Source } from './source.ts';
import { textGrids } from './text/text-grids.ts';

const OTHER_FORMATS: [RegExp, string][] = [
  [
    /^\xD0\xCF.\xE0/,
    'an old Excel (.xls) or password-protected file. Save it as .xlsx with no password, or as CSV',
  ],
  [/^%PDF/, 'a PDF. Export the table as CSV or Excel'],
  [/^(?:\p{Cc}\x8B|BZh\d|\xFD7zXZ|7z\xBC\xAF)/u, 'compressed. Unpack it first'],
  [
    /^(?:\xEF\xBB\xBF)?\s*<(?:\?xml|!doctype|html|table)/i,
    'a web page or XML. Open it in Excel and save it as .xlsx or CSV',
  ],
  [/^(?:\xEF\xBB\xBF)?\s*(?:\[\s*)?\{\s*"/, 'JSON, not a table. Export it as CSV or Excel'],
];

/** Goes by what is in the file, not by its name: many a ".xls" is CSV. */
export async function gridsOf(source: Source, encoding?: string): Promise<Grid[]> {
  if (source.size === 0) throw new FileError(`${source.name} is empty.`);
  if (source.size > TABLE_LIMITS.fileBytes) {
    const sizes = `${megabytes(source.size)}, and the most is ${megabytes(TABLE_LIMITS.fileBytes)}`;
    throw new FileError(`${source.name} is ${sizes}. Split it, by year for instance.`, 'too-large');
  }
  const bytes = await source.read(0, Math.min(source.size, 256));
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9) return workbookGrids(source);
  const head = asBinaryText(bytes);
  if (/^\W*\{/.test(head) && /"(?:FeatureCollection|features)"/.test(head))
    return [await (await import('../geography/feature-grid.ts')).featureGrid(source, encoding)];
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(head));
  if (other) throw new FileError(`${source.name} is ${other[1]}.`);
  return textGrids(source, encoding);
}
