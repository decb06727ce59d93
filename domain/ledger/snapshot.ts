import type { Row, Span } from './range.ts';
import type { Key, Stored } from './record-kind.ts';

/** All the state that a command may see. The store fills it as the command turns out to need more. */
export interface Snapshot {
  /** By `keyText`; `null` is a record known to be absent. */
  records: Map<string, Stored | null>;
  /** By `spanText`. */
  spans: Map<string, Row[]>;
  /** Numbers drawn for this command, by sequence. They are kept when it has to be decided again. */
  numbers: Map<string, number[]>;
  /** By `keyText`, parsed. These never change, so a store shares them among all its commands. */
  immutables: Map<string, unknown>;
  /** From a store that has everything at hand, so that the command need not be stopped. */
  supply?(missing: Read): void;
}

export type Read =
  { of: 'records'; keys: Key[] } | { of: 'span'; span: Span } | { of: 'number'; sequence: string };

/**
 * Thrown through a command that reads beyond its snapshot; it is run again once the store has
 * fetched the rest. It is no `Error`, as a stack trace would cost more than the command does.
 */
export class MissingRead {
  constructor(readonly missing: Read) {}
}

export const emptySnapshot = (immutables = new Map<string, unknown>()): Snapshot => ({
  records: new Map(),
  spans: new Map(),
  numbers: new Map(),
  immutables,
});
