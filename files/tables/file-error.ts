import { Refusal } from '../../domain/ledger/refusal.ts';
import { cut, oneLine } from '../../domain/ledger/text.ts';

/** A file that cannot be used at all. A route that lets one through answers 422, or 413 past a limit. */
export class FileError extends Refusal {
  constructor(detail: string, kind: 'invalid' | 'too-large' = 'invalid') {
    super(kind, detail);
  }
}

export type QuestionOption = 'dateOrder' | 'sheet' | 'encoding';

/** The file can be read in more than one way. Ask the user, and read it again with `option` set to the answer. */
export class FileQuestion extends Refusal {
  constructor(
    readonly question: string,
    readonly option: QuestionOption,
    readonly choices: readonly { value: string; label: string }[],
  ) {
    super('invalid', question, { field: option, suggestions: choices.map(({ value }) => value) });
  }
}

/** A cell that cannot be understood. Only its row is lost. */
export class CellError extends Error {
  override readonly name = 'CellError';
}

export function quoted(text: string): string {
  return `"${oneLine(text.length > 60 ? `${cut(text, 57)}...` : text)}"`;
}
