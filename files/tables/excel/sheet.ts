import { TABLE_LIMITS } from '../limits.ts';
import type { Line, Lines, Source } from '../source.ts';
import type { Part } from './archive.ts';
import type { NumberFormat } from './number-formats.ts';
import { readXml, unescapeCell, walkXml } from './xml.ts';

export interface Workbook {
  source: Source;
  sharedText: string[];
  formats: NumberFormat[];
}

interface Merge {
  column: number;
  top: number;
  bottom: number;
  value?: string;
}

/** Merges are listed after the rows, so finding them costs a pass. People merge cells in lists, not in exports. */
const LARGEST_HAND_MADE = 2 * 1024 * 1024;

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

async function downwardMerges(source: Source, part: Part): Promise<Merge[]> {
  const merges: Merge[] = [];
  if (part.size > LARGEST_HAND_MADE) return merges;
  await readXml(source, part, LARGEST_HAND_MADE, {
    open(name, { ref = '' }) {
      const [, top, bottom] = (name === 'mergeCell' && /^[A-Z]+(\d+):[A-Z]+(\d+)$/.exec(ref)) || [];
      const column = columnOf(ref);
      if (top !== bottom && column < TABLE_LIMITS.columns)
        merges.push({ column, top: Number(top), bottom: Number(bottom) });
    },
  });
  return merges;
}

/** An agency written once beside its ten units belongs to each of them. */
function fillDown({ line, cells }: Line, merges: Merge[]): void {
  for (const merge of merges) {
    if (line === merge.top) merge.value = cells[merge.column];
    else if (line > merge.top && line <= merge.bottom) cells[merge.column] = merge.value ?? '';
  }
}

function cellText(
  { sharedText, formats }: Workbook,
  { t: type, s: style }: Record<string, string>,
  stored: string,
) {
  if (stored === '') return '';
  if (type === 's') return sharedText[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' ? 'true' : 'false';
  if (type === 'd') return stored.replace(/Z$/, '');
  if (type && type !== 'n') return unescapeCell(stored);
  return (formats[Number(style ?? 0)] ?? String)(Number(stored));
}

export async function* readSheet(workbook: Workbook, part: Part): AsyncGenerator<Lines> {
  const merges = await downwardMerges(workbook.source, part);
  let lines: Line[] = [];
  let row: Line = { line: 0, cells: [] };
  let cell: Record<string, string> = {};
  let [column, stored, collecting, phonetic] = [-1, '', false, false];
  const walk = walkXml(workbook.source, part, TABLE_LIMITS.sheetBytes, {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes;
        column = cell.r ? columnOf(cell.r) : column + 1;
        stored = '';
      } else if (name === 'row') {
        row = { line: Number(attributes.r ?? row.line + 1), cells: [] };
        column = -1;
      } else if (name === 'rPh') phonetic = true;
      collecting = !phonetic && (name === 'v' || name === 't');
    },
    text(text) {
      if (collecting) stored += text;
    },
    close(name) {
      collecting = false;
      if (name === 'c' && stored !== '' && column < TABLE_LIMITS.columns) {
        row.cells[column] = cellText(workbook, cell, stored);
      } else if (name === 'row') {
        fillDown(row, merges);
        lines.push({ line: row.line, cells: Array.from(row.cells, (text) => text ?? '') });
      } else if (name === 'rPh') phonetic = false;
    },
  });
  for await (const share of walk) {
    yield { lines, share };
    lines = [];
  }
}
