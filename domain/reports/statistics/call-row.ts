import type { Day } from '../../ledger/calendar/local-time.ts';
import type { Source } from '../../policy/schema/values.ts';
import type { Facts, Subject } from '../../policy/subject.ts';

export const UNKNOWN = 'unknown';

export const REASONS_LEFT_OUT = ['duplicate', 'cancelled', 'field-initiated'] as const;
export type ReasonLeftOut = (typeof REASONS_LEFT_OUT)[number];

/** One unit's time on a call, in milliseconds from the call's receipt. */
export interface UnitTimes {
  callSign: string;
  kind?: string;
  dispatched?: number;
  cleared?: number;
}

/** What triage was given, so that a what-if can give it again. */
export interface Entry {
  /** Absent where it is the row's own. */
  type?: string;
  priority?: string;
  facts?: Facts;
  jurisdiction?: string;
  /** Another call opened this one. */
  linked?: true;
}

/** What happened while the call was open. Most calls have none of it. */
export interface Handling {
  open?: true;
  holdingNotices?: number;
  acknowledgeSeconds?: number[];
  callbacksOwed?: number;
  callbacksMade?: number;
  reopenings?: number;
  channel?: string;
  returned?: true;
  diversion?: 'diverted' | 'came-back';
}

/** All that the figures know of a call. It holds nobody's name, number, words or house. */
export interface CallRow {
  id: string;
  /** The incident's revision, of which the highest is the truth; 0 for an imported call. */
  revision: number;
  number: string;
  origin: 'live' | 'imported' | 'synthetic';
  day: Day;
  /** The local hour of receipt, unless only the day is known. */
  hour: number | undefined;
  received: number;
  agency: string;
  type: string;
  /** The priority that it had at entry. */
  priority: string;
  source: Source | typeof UNKNOWN;
  beat: string | undefined;
  block: string;
  disposition: string | undefined;
  leftOut: ReasonLeftOut | undefined;
  /** These five are in milliseconds from receipt. */
  entered: number | undefined;
  dispatched: number | undefined;
  enRoute: number | undefined;
  onScene: number | undefined;
  closed: number | undefined;
  units: readonly UnitTimes[];
  entry: Readonly<Entry>;
  course: Readonly<Handling>;
}

/** All that a later month needs of a call to be compared with it. */
export type RowSummary = Pick<
  CallRow,
  'received' | 'origin' | 'agency' | 'beat' | 'leftOut' | 'entered' | 'dispatched' | 'onScene' | 'closed'
> & {
  course: Pick<Handling, 'holdingNotices'>;
};

/** Figures that are gathered call by call, so that one pass over a month serves them all. */
export interface Tally<Figures> {
  add(row: CallRow): void;
  total(): Figures;
}

export const millisecondsFrom = (received: number) => (instant: string | undefined) =>
  instant === undefined ? undefined : Date.parse(instant) - received;

export function reasonLeftOut(disposition: string | undefined, source: string | undefined) {
  if (disposition === 'duplicate' || disposition === 'cancelled') return disposition;
  return source === 'field' ? 'field-initiated' : undefined;
}

/** The call as the policy's rules see it. */
export function subjectOf(row: CallRow): Subject {
  return {
    agency: row.agency,
    type: row.type,
    priority: row.priority,
    source: row.source === UNKNOWN ? '911' : row.source,
    facts: row.entry.facts ?? {},
    location: { beat: row.beat, jurisdiction: row.entry.jurisdiction },
    enteredPriority: row.entry.priority,
  };
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** By code unit, so that the order is the same on every machine. */
export const inTextOrder = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);
