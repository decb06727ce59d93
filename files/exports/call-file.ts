import { COLUMNS, type ExportedCall, TIME_COLUMNS } from '../../domain/reports/statistics/exported-call.ts';
import { csvLines } from './cells.ts';
import { WORKBOOK_TYPE, workbookWriter } from './workbook.ts';

export const FILE_TYPES = { csv: 'text/csv; charset=utf-8', xlsx: WORKBOOK_TYPE };
export type FileFormat = keyof typeof FILE_TYPES;

export interface ExportPart {
  items: ExportedCall[];
  cursor?: string;
}

export const exportName = (from: string, to: string, format: FileFormat) =>
  `calls-${from}${to === from ? '' : `-to-${to}`}.${format}`;

/** Without the byte order mark, Excel reads a CSV file as the machine's own code page. */
const CSV_START = `\uFEFF${csvLines([COLUMNS])}`;

/** Turns calls into a file's bytes as they come. A CSV that `continues` another has no headings. */
export function callFileWriter(format: FileFormat, emit: (bytes: Uint8Array) => void, continues = false) {
  const cellsOf = (calls: readonly ExportedCall[]) =>
    calls.map((call) => COLUMNS.map((column) => call[column]));
  if (format === 'xlsx') {
    const workbook = workbookWriter({ headings: COLUMNS, times: TIME_COLUMNS }, emit);
    return { add: (calls: readonly ExportedCall[]) => workbook.add(cellsOf(calls)), end: workbook.end };
  }
  const write = (text: string) => emit(new TextEncoder().encode(text));
  if (!continues) write(CSV_START);
  return { add: (calls: readonly ExportedCall[]) => write(csvLines(cellsOf(calls))), end: () => {} };
}

/** Joins every part of an export into one file, and answers how many calls it holds. */
export async function joinExport(
  format: FileFormat,
  partAt: (cursor: string | undefined) => Promise<ExportPart>,
  emit: (bytes: Uint8Array) => void,
  progress: (calls: number) => void = () => {},
): Promise<number> {
  // The first part comes before the first byte, so that a refused export writes nothing.
  let part = await partAt(undefined);
  const file = callFileWriter(format, emit);
  let calls = 0;
  for (;;) {
    file.add(part.items);
    calls += part.items.length;
    progress(calls);
    if (!part.cursor) break;
    part = await partAt(part.cursor);
  }
  file.end();
  return calls;
}
