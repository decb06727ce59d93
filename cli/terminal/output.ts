import { oneLine } from '../../domain/ledger/text.ts';

/** Text from files and servers must not move the cursor or recolour the terminal. */
const printable = (text: string) => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

/** JSON escapes the first 32 control characters, and leaves the rest, which some terminals obey. */
const asJson = (result: unknown) =>
  JSON.stringify(result, null, 2)?.replace(
    /[\u007f-\u009f]/g,
    (it) => `\\u00${it.charCodeAt(0).toString(16)}`,
  );

/** The result, and nothing else, goes to standard output: as JSON with `--json`, otherwise for a person. */
export function print<T>(options: { json?: boolean }, result: T, forPeople: (result: T) => string): void {
  process.stdout.write(`${options.json ? asJson(result) : printable(forPeople(result))}\n`);
}

/** Progress and remarks go to standard error. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Aligned columns; numbers are set to the right. */
export function table(rows: readonly (readonly (string | number)[])[]): string {
  const spell = (cell: string | number) =>
    typeof cell === 'number' ? cell.toLocaleString('en-US') : oneLine(cell);
  const widths: number[] = [];
  const numeric = new Set<number>();
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, spell(cell).length);
      if (typeof cell === 'number') numeric.add(column);
    });
  }
  const pad = (cell: string | number, column: number) =>
    spell(cell)[numeric.has(column) ? 'padStart' : 'padEnd'](widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
