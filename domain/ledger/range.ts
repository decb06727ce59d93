import type { IndexName, Stored } from './record-kind.ts';
import { Refusal } from './refusal.ts';

/** A run of neighbouring records: in the table, read consistently, or in an index, which lags. */
export interface Range {
  partition: string;
  index?: IndexName;
  prefix?: string;
  /** Inclusive bounds on the sort key, for a range without a prefix. */
  from?: string | undefined;
  to?: string | undefined;
  descending?: boolean;
  /** Without a limit the whole range is read. */
  limit?: number | undefined;
  cursor?: string | undefined;
}

/** What a store is asked for: the records whose position is between two inclusive bounds. */
export interface Span {
  partition: string;
  index: IndexName | undefined;
  low: string;
  high: string;
  descending: boolean;
  limit: number | undefined;
}

export interface Row {
  /** The sort key, in the table or in the index that was read. */
  position: string;
  /** Absent where an index still names a record that is gone. */
  stored: Stored | undefined;
}

export interface Page<T> {
  items: T[];
  cursor?: string;
}

const FIRST_SORT = '\u0001';
export const LAST_SORT = '\uffff';

const cursorAt = (position: string) =>
  btoa(encodeURIComponent(position)).replaceAll('=', '').replaceAll('+', '-').replaceAll('/', '_');

function positionAt(cursor: string): string | undefined {
  try {
    return decodeURIComponent(atob(cursor.replaceAll('-', '+').replaceAll('_', '/')));
  } catch {
    return undefined;
  }
}

export function spanOf(range: Range): Span {
  const descending = range.descending ?? false;
  let low = range.prefix || range.from || FIRST_SORT;
  let high = range.prefix ? range.prefix + LAST_SORT : (range.to ?? LAST_SORT);
  if (range.cursor) {
    const position = positionAt(range.cursor);
    if (!position || position < low || position > high || position.length > 300) {
      throw new Refusal('invalid', 'This cursor is not from this list; pass the last page’s unchanged.', {
        field: 'cursor',
      });
    }
    if (descending) high = position;
    else low = position;
  }
  // One row more than was asked for shows whether another page follows, and where it starts.
  const limit = range.limit === undefined ? undefined : range.limit + 1;
  return { partition: range.partition, index: range.index, low, high, descending, limit };
}

export const spanText = (span: Span) => JSON.stringify(Object.values(span));

export function pageOf(rows: readonly Row[], limit: number | undefined): Page<Stored> {
  const items = rows.slice(0, limit).flatMap((row) => row.stored ?? []);
  const following = limit === undefined ? undefined : rows[limit];
  return following ? { items, cursor: cursorAt(following.position) } : { items };
}

/** One page, latest first, from the pages that several descending ranges gave for the same cursor and limit. */
export function mergedPage<T>(
  pages: readonly Page<T>[],
  positionOf: (item: T) => string,
  limit: number,
): Page<T> {
  const unread = pages.map(({ cursor }) => (cursor && positionAt(cursor)) || '');
  const items = pages.flatMap((page) => page.items).sort((a, b) => (positionOf(a) < positionOf(b) ? 1 : -1));
  const [following] = [...unread, ...items.slice(limit).map(positionOf)].sort().reverse();
  if (!following) return { items };
  return { items: items.filter((item) => positionOf(item) > following), cursor: cursorAt(following) };
}
