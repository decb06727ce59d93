import { counted, whole } from '../../domain/ledger/counts.ts';
import { listColumns } from '../../files/tables/columns.ts';
import type { Rejection, Rejections } from '../../files/tables/rejections.ts';
import type { Reading } from '../../files/tables/table.ts';
import { Failure } from '../terminal/failure.ts';
import { note, print, table } from '../terminal/output.ts';
import type { FileOptions } from './file-options.ts';

const MAX_SHOWN = 100;

export function showReading({
  file,
  format,
  sheet,
  encoding,
  headerLine,
  mapping,
  unused = [],
}: Reading): void {
  const how = headerLine
    ? `${sheet === undefined ? encoding : `sheet "${sheet}"`}, header on line ${headerLine}`
    : format;
  const rows = Object.entries(mapping).map(([field, column = '']) => [`  ${field}`, '<-', column]);
  note(`Reading ${file} (${how}). Change a column with --map FIELD=COLUMN.\n${table(rows)}`);
  if (unused.length > 0) note(`Not used: ${listColumns(unused)}.`);
}

interface Outcome {
  accepted: number;
  rejected: number;
  rejections: Rejection[];
  warnings?: string[];
}

export function coordinateWarnings(unplaced: Rejections): string[] {
  const [first] = unplaced.summary().rejections;
  return first
    ? [
        `The coordinates of ${counted(unplaced.count, 'row')} were left out. Line ${first.line}: ${first.reason}`,
      ]
    : [];
}

const WORDS = { table: { row: 'row', line: 'line' }, geojson: { row: 'feature', line: 'feature' } };

/** Prints a file command's result with its rejected rows. Some bad rows are normal; nothing but bad rows is a failure. */
export function printOutcome<T extends Outcome>(
  options: FileOptions,
  result: T,
  summary: (result: T) => string,
  kind: keyof typeof WORDS = 'table',
): void {
  const { accepted, rejected, rejections, warnings = [] } = result;
  for (const warning of warnings) note(`Warning: ${warning}`);
  const words = WORDS[kind];
  const unused = `${counted(rejected, words.row)} could not be used`;
  const listed = rejections.slice(0, MAX_SHOWN).map(({ line, reason }) => `${words.line} ${line}: ${reason}`);
  if (rejected > listed.length)
    listed.push(`and ${whole(rejected - listed.length)} more; --json lists up to 10,000.`);
  print(
    options,
    result,
    () => summary(result) + (rejected > 0 ? [`\n\n${unused}:`, ...listed].join('\n  ') : ''),
  );
  if (rejected > 0 && accepted === 0)
    throw new Failure('input', `No ${words.row} could be used; ${listed[0]}`);
  if (rejected > 0 && options.strict) throw new Failure('failed', `${unused}.`);
}
