export type RefusalKind =
  | 'malformed'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'invalid'
  | 'too-many'
  | 'unavailable';

export interface RefusalFacts {
  /** The dotted path of the input that was wrong. */
  field?: string | undefined;
  /** The nearest values that would have been right. */
  suggestions?: readonly string[] | undefined;
  /** The policy rule that refused. */
  rule?: string | undefined;
  /** The role or post that could allow it. */
  allowedBy?: string | undefined;
  /** Every fault, where the input had more than one. */
  errors?: readonly { field: string; detail: string }[] | undefined;
  retryAfterSeconds?: number | undefined;
}

/** A command that will not be carried out, with a reason fit to show the person who gave it. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly kind: RefusalKind,
    detail: string,
    readonly facts: RefusalFacts = {},
  ) {
    super(detail);
  }
}

/** The refusal that an attempt meets, if it meets one. */
export function refusalOf(attempt: () => void): Refusal | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
