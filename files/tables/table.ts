import { whole } from '../../domain/ledger/counts.ts';
import { cleanCell, nameKey } from './cell.ts';
import {
  checkMap,
  entriesOf,
  type Field,
  type Fields,
  headerScore,
  listColumns,
  recogniseColumns,
} from './columns.ts';
import { FileError } from './file-error.ts';
import { findTable, isEmpty } from './find-table.ts';
import { gridsOf } from './grids.ts';
import type { Line, Source } from './source.ts';

export interface ReadOptions {
  /** Field to column: its name, `#3` for the third, `Date+Time` for two, or empty to leave the field out. */
  map?: Record<string, string> | undefined;
  sheet?: string;
  encoding?: string;
}

export interface Row<F extends string> {
  line: number;
  /** Only the fields that hold something. The cells of a field with several columns are joined by a tab. */
  values: Partial<Record<F, string>>;
  /** Every cell as written, in the header's order. */
  cells: string[];
  /** Why the row cannot be trusted. List it with its line; do not use its values. */
  problem?: string;
}

/** How the file was read, to show the user. */
export interface Reading<F extends string = string> {
  file: string;
  sheet?: string;
  encoding?: string;
  /** Of a map file. */
  format?: string;
  /** Absent for a file that is not a table. */
  headerLine?: number;
  mapping: Partial<Record<F, string>>;
  /** The headings of the columns that no field was found for. */
  unused?: string[];
}

export interface Table<F extends string> extends Reading<F> {
  header: string[];
  /** Streams the rows from the top, as often as it is called. `share` is how much has been read, from 0 to 1. */
  batches(): AsyncGenerator<{ rows: Row<F>[]; share: number }>;
}

function widthProblem({ cells }: Line, width: number): string | undefined {
  if (cells.length <= width || cells.slice(width).every((cell) => cell.trim() === '')) return undefined;
  return `It has ${cells.length} cells and the header has ${width}. A value that holds the separator needs quotation marks.`;
}

/** Finds the table in a CSV or Excel file, and the columns of `fields` in it. */
export async function openTable<F extends string>(
  source: Source,
  fields: Fields<F>,
  options: ReadOptions = {},
): Promise<Table<F>> {
  const map = checkMap(fields, options.map ?? {});
  const grids = await gridsOf(source, options.encoding);
  const { grid, header, headerLine, sample } = await findTable(
    source.name,
    grids,
    headerScore(fields, map),
    options.sheet,
  );
  const columns = entriesOf<F, number[]>(recogniseColumns(fields, map, header, sample));
  const mapping: Reading<F>['mapping'] = {};
  for (const [field, own] of columns)
    mapping[field] = own.map((column) => header[column] || `#${column + 1}`).join('+');
  for (const [field, { required }] of entriesOf<F, Field>(fields)) {
    if (!required || mapping[field]) continue;
    throw new FileError(
      `${source.name} has no column for ${required}. If one holds it, name it with --map ${field}=COLUMN. ` +
        `The columns on line ${headerLine} are ${listColumns(header)}.`,
    );
  }

  const headings = header.map(nameKey);
  const firstNamed = header.findIndex(Boolean);
  // Reports printed page by page, and files joined end to end, repeat their header.
  const repeatsHeader = ({ cells }: Line) =>
    cleanCell(cells[firstNamed]) === header[firstNamed] &&
    headings.every((key, at) => nameKey(cells[at] ?? '') === key);
  const toRow = (line: Line): Row<F> => {
    const values: Row<F>['values'] = {};
    for (const [field, own] of columns) {
      const value =
        own.length === 1
          ? cleanCell(line.cells[own[0] ?? 0])
          : own.map((at) => cleanCell(line.cells[at])).join('\t');
      if (value.trim()) values[field] = value;
    }
    const problem =
      line.problem ?? (grid.sheet === undefined ? widthProblem(line, header.length) : undefined);
    return { line: line.line, values, cells: line.cells, problem };
  };
  return {
    file: source.name,
    sheet: grid.sheet,
    encoding: grid.encoding,
    headerLine,
    header,
    mapping,
    unused: header.filter((heading, at) => heading && !columns.some(([, own]) => own.includes(at))),
    async *batches() {
      for await (const { lines, share } of grid.read()) {
        const rows = lines.filter((line) => line.line > headerLine && !isEmpty(line) && !repeatsHeader(line));
        yield { rows: rows.map(toRow), share };
      }
    },
  };
}

export function readingOf<F extends string>({
  file,
  sheet,
  encoding,
  headerLine,
  mapping,
  unused,
}: Reading<F>): Reading<F> {
  return { file, sheet, encoding, headerLine, mapping, unused };
}

/** All the rows of a list that is known to be short, such as a roster. */
export async function allRows<F extends string>(table: Table<F>, most: number): Promise<Row<F>[]> {
  const all: Row<F>[] = [];
  for await (const { rows } of table.batches()) {
    for (const row of rows) all.push(row);
    if (all.length > most) throw new FileError(`${table.file} has over ${whole(most)} rows.`, 'too-large');
  }
  if (all.length === 0) throw noRows(table);
  return all;
}

export const noRows = ({ file, headerLine }: Reading): FileError =>
  new FileError(`${file} has a header on line ${headerLine} and no rows under it.`);
