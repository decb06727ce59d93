import { z } from 'zod';
import { CellError } from './file-error.ts';

export const Rejection = z.object({ line: z.int(), reason: z.string() }).meta({ id: 'RejectedRow' });
export type Rejection = z.infer<typeof Rejection>;

/** A file that is wrong throughout would otherwise fill the memory with the same complaint. */
const MAX_LISTED = 10_000;

/** The rows of one file that could not be used. */
export class Rejections {
  count = 0;
  readonly #listed: Rejection[] = [];

  add(line: number, reason: string): void {
    if (this.count++ < MAX_LISTED) this.#listed.push({ line, reason });
  }

  /** What `read` makes of the row, or undefined if the row is broken or `read` throws a `CellError`. */
  attempt<R extends { line: number; problem?: string }, T>(row: R, read: (row: R) => T): T | undefined {
    try {
      if (row.problem) throw new CellError(row.problem);
      return read(row);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      this.add(row.line, error.message);
      return undefined;
    }
  }

  /** For a command's or a route's result. */
  summary(): { rejected: number; rejections: Rejection[] } {
    return { rejected: this.count, rejections: this.#listed.toSorted((a, b) => a.line - b.line) };
  }
}
