export type Cell = string | number | null;

const FORMULA_START = /(?<=^|[;\t\r\n])(?=\s*"?[=+\-@\uFF1D\uFF0B\uFF0D\uFF20])/g;

/**
 * Text that no spreadsheet will run. An apostrophe goes before anything that could open a formula, at
 * the start and wherever a spreadsheet that splits on semicolons or tabs would start a cell.
 */
export const inert = (text: string) => text.replace(FORMULA_START, "'");

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  const text = inert(cell);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvLines = (rows: readonly (readonly Cell[])[]) =>
  rows.map((row) => `${row.map(csvCell).join(',')}\r\n`).join('');
