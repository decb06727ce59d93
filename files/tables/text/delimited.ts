import { whole } from '../../../domain/ledger/counts.ts';
import { FileError } from '../file-error.ts';
import { TABLE_LIMITS } from '../limits.ts';
import type { Line } from '../source.ts';

export interface Dialect {
  separator: string;
  quote: '"' | "'";
}

const LINE_END = /\r{0,2}\n|\r/g;
const UNCLOSED = 'A quotation mark opens a cell and is never closed.';

/**
 * Splits delimited text that arrives in pieces. It is ours, not a library's, for two things those do not give:
 * the true line of every row whatever the line endings, and a stray quote costing one row, not all that follow.
 */
export class DelimitedText {
  #text = '';
  #at = 0;
  #line = 1;
  readonly #lineEnd = new RegExp(LINE_END);
  readonly #bare: RegExp;
  readonly #quoted: { pattern: RegExp; escape: string }[];

  constructor(
    private readonly name: string,
    private readonly dialect: Dialect,
  ) {
    const { quote: q, separator } = dialect;
    const ends = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}\\r\\n`;
    const cell = (inside: string) => new RegExp(` *${q}(${inside})${q} *(?![^${ends}])`, 'y');
    this.#bare = new RegExp(`[^${ends}]*`, 'y');
    this.#quoted = [
      { pattern: cell(`[^${q}]*(?:${q}${q}[^${q}]*)*`), escape: q + q },
      // Databases write \" where spreadsheets write "".
      { pattern: cell(`[^${q}\\\\]*(?:\\\\[^][^${q}\\\\]*)*`), escape: `\\${q}` },
    ];
  }

  push(piece: string, last: boolean): Line[] {
    this.#text = this.#text.slice(this.#at) + piece;
    this.#at = 0;
    // Staying a longest row short of the end means that no row is ever seen in part.
    const stop = this.#text.length - (last ? 0 : TABLE_LIMITS.rowCharacters + 3);
    const lines: Line[] = [];
    while (this.#at < stop) lines.push(this.#row());
    return lines;
  }

  #endOfLine(from: number): { end: number; next: number } {
    this.#lineEnd.lastIndex = from;
    const found = this.#lineEnd.exec(this.#text);
    const end = found?.index ?? this.#text.length;
    return { end, next: end + (found?.[0].length ?? 0) };
  }

  #row(): Line {
    const line = this.#line++;
    const start = this.#at;
    const { end, next } = this.#endOfLine(start);
    if (end - start > TABLE_LIMITS.rowCharacters) {
      const most = whole(TABLE_LIMITS.rowCharacters);
      throw new FileError(
        `Line ${line} of ${this.name} is over ${most} characters. Is it a table?`,
        'too-large',
      );
    }
    const text = this.#text.slice(start, end);
    this.#at = next;
    if (!text.includes(this.dialect.quote)) return { line, cells: text.split(this.dialect.separator) };
    const row = this.#quotedRow(start);
    if (!row) return { line, cells: text.split(this.dialect.separator), problem: UNCLOSED };
    if (row.end > end) {
      this.#line += this.#text.slice(start, row.end).match(LINE_END)?.length ?? 0;
      this.#at = this.#endOfLine(row.end).next;
    }
    return { line, cells: row.cells };
  }

  #quotedRow(start: number): { cells: string[]; end: number } | undefined {
    const cells: string[] = [];
    for (let at = start; ; ) {
      const cell = this.#cell(at);
      if (!cell || cell.end - start > TABLE_LIMITS.rowCharacters) return undefined;
      cells.push(cell.value);
      if (this.#text[cell.end] !== this.dialect.separator) return { cells, end: cell.end };
      at = cell.end + 1;
    }
  }

  #cell(at: number): { value: string; end: number } | undefined {
    const { quote } = this.dialect;
    this.#bare.lastIndex = at;
    const bare = this.#bare.exec(this.#text)?.[0] ?? '';
    if (bare.trimStart()[0] !== quote) return { value: bare, end: at + bare.length };
    for (const { pattern, escape: escaped } of this.#quoted) {
      pattern.lastIndex = at;
      const inside = pattern.exec(this.#text)?.[1];
      if (inside !== undefined) return { value: inside.replaceAll(escaped, quote), end: pattern.lastIndex };
    }
    // Quotes that pair up inside a cell, as in "Big" Joe's, are only text.
    return bare.split(quote).length % 2 === 1 ? { value: bare, end: at + bare.length } : undefined;
  }
}
