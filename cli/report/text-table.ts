import { cut, oneLine } from '../../domain/ledger/text.ts';
import type { Table } from '../../domain/reports/presentation/table.ts';

const WIDEST_WORDS = 48;

function shortened(text: string): string {
  const flat = oneLine(text).replace(/\s+/g, ' ');
  return flat.length > WIDEST_WORDS ? `${cut(flat, WIDEST_WORDS - 1)}…` : flat;
}

export function textTable({ title, note, headings, rows, most, empty, words = 1 }: Table): string {
  if (rows.length === 0) return `${title}\n  ${empty ?? 'Nothing is on record.'}`;
  const shown = [headings, ...rows.slice(0, most).map(({ cells }) => cells.map(shortened))];
  const widths = headings.map((_, column) => Math.max(...shown.map((cells) => cells[column]?.length ?? 0)));
  const lines = shown.map((cells) =>
    cells.map((cell, column) => cell[column < words ? 'padEnd' : 'padStart'](widths[column] ?? 0)).join('  '),
  );
  const hidden = rows.length - (shown.length - 1);
  const body = [note, ...lines, hidden > 0 && `and ${hidden} more; --json has them all`].filter(Boolean);
  return [title, ...body.map((line) => `  ${line}`.trimEnd())].join('\n');
}
