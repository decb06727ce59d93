import { Refusal } from '../../domain/ledger/refusal.ts';

/** What each exit code means. `--help` prints this table. */
export const EXIT = {
  done: { code: 0, meaning: 'done' },
  failed: { code: 1, meaning: 'a check, a test or the work itself failed' },
  usage: { code: 2, meaning: 'the command line is wrong, or a question needs answering with a flag' },
  input: { code: 3, meaning: 'a file or value cannot be used' },
  unreachable: { code: 4, meaning: 'the server cannot be reached, or cannot answer' },
  denied: { code: 5, meaning: 'the token is missing, wrong or lacks the role' },
  busy: { code: 6, meaning: 'the port, data folder or record is in use' },
} as const;

export type FailureKind = Exclude<keyof typeof EXIT, 'done'>;

/** An expected way to fail. Its message is all the user sees, so it says what would be right. */
export class Failure extends Error {
  override name = 'Failure';
  readonly kind: FailureKind;

  constructor(kind: FailureKind, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

const SYSTEM_ERRORS: Record<string, (path: string) => Failure> = {
  ENOENT: (path) => new Failure('input', `${path} does not exist.`),
  ENOTDIR: (path) => new Failure('input', `${path} runs through something that is not a folder.`),
  EEXIST: (path) => new Failure('input', `${path} already exists.`),
  EISDIR: (path) => new Failure('input', `${path} is a folder; name a file.`),
  EACCES: (path) => new Failure('input', `You do not have permission to use ${path}.`),
  EROFS: (path) => new Failure('input', `${path} is on a read-only disk.`),
  ENOSPC: () => new Failure('failed', 'The disk is full. Free some space and try again.'),
};

export function systemCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : systemCode(error.cause);
}

export function toFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (!(error instanceof Error)) return new Failure('failed', String(error));
  if (error instanceof Refusal) return new Failure('input', error.message);
  const path = 'path' in error && typeof error.path === 'string' ? error.path : 'That path';
  return (
    SYSTEM_ERRORS[systemCode(error) ?? '']?.(path) ?? new Failure('failed', error.message, { cause: error })
  );
}

/** The same failure, with a sentence on how far the work had got. */
export function stoppedBy(cause: unknown, howFar: string): Failure {
  const { kind, message } = toFailure(cause);
  return new Failure(kind, `${message} ${howFar}`, { cause });
}
