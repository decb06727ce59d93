import { cleanCell, nameKey } from './cell.ts';
import { FileError, FileQuestion, quoted } from './file-error.ts';
import { TABLE_LIMITS } from './limits.ts';
import type { Grid, Line } from './source.ts';

const SAMPLE_ROWS = 200;

export interface Found {
  grid: Grid;
  headerLine: number;
  header: string[];
  sample: string[][];
  score: number;
}

/** A table copied from a chat or a wiki comes between Markdown fences, which hold no data either. */
export const isEmpty = ({ cells }: Line): boolean =>
  cells.every((cell) => /^(|`{3,}\w*|~{3,}\w*)$/.test(cleanCell(cell)));

async function headOf(grid: Grid): Promise<Line[]> {
  const head: Line[] = [];
  for await (const { lines } of grid.read()) {
    for (const line of lines) {
      if (!isEmpty(line) && head.push(line) >= TABLE_LIMITS.titleRows + SAMPLE_ROWS) return head;
    }
  }
  return head;
}

async function findHeader(grid: Grid, scoreOf: (cells: string[]) => number): Promise<Found | undefined> {
  const head = await headOf(grid);
  const [best] = head
    .slice(0, TABLE_LIMITS.titleRows + 1)
    .map(({ line, cells }, index) => {
      const header = cells.slice(0, TABLE_LIMITS.columns + 1).map(cleanCell);
      const width = header.filter((cell) => /\p{L}/u.test(cell)).length;
      return { line, index, header, score: scoreOf(header), width };
    })
    .sort((a, b) => b.score - a.score || b.width - a.width);
  if (!best) return undefined;
  const sample = head.slice(best.index + 1).map(({ cells }) => cells);
  return { grid, headerLine: best.line, header: best.header, sample, score: best.score };
}

function named(grids: Grid[], wanted: string, file: string): Grid[] {
  const sheets = grids.flatMap(({ sheet }) => sheet ?? []);
  if (sheets.length === 0) throw new FileError(`${file} is not a workbook, so it has no sheet to choose.`);
  const grid =
    grids.find(({ sheet }) => sheet === wanted) ??
    grids.find(({ sheet = '' }) => nameKey(sheet) === nameKey(wanted));
  if (grid) return [grid];
  throw new FileError(
    `${file} has no sheet ${quoted(wanted)}. Its sheets are ${sheets.map(quoted).join(', ')}.`,
  );
}

/** The sheet or separator, and the row, under which the most columns are known. */
export async function findTable(
  file: string,
  grids: Grid[],
  scoreOf: (cells: string[]) => number,
  sheet: string | undefined,
): Promise<Found> {
  const candidates: Found[] = [];
  for (const grid of sheet === undefined ? grids : named(grids, sheet, file)) {
    const found = await findHeader(grid, scoreOf);
    if (found) candidates.push(found);
  }
  const rank = ({ score, sample, grid }: Found) =>
    (sample.length > 0 ? score : score / 100) / (grid.hidden ? 10 : 1);
  const [best, ...others] = candidates.sort((a, b) => rank(b) - rank(a) || b.header.length - a.header.length);
  if (!best) throw new FileError(`${file} is empty.`);
  const rivals = others.filter(
    (other) => other.grid.sheet !== undefined && best.score > 0 && rank(other) === rank(best),
  );
  if (rivals.length > 0 && best.sample.length > 0) {
    const choices = [best, ...rivals].map(({ grid: { sheet: value = '' } }) => ({ value, label: '' }));
    throw new FileQuestion(`${file} has ${choices.length} sheets that could be the one.`, 'sheet', choices);
  }
  if (best.header.length > TABLE_LIMITS.columns) {
    throw new FileError(`${file} has over ${TABLE_LIMITS.columns} columns. Export fewer.`, 'too-large');
  }
  return best;
}
