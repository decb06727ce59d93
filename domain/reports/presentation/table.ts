/** A table as people read it, whether on a page, on paper or in a terminal. The first column names the row. */
export interface Table {
  title: string;
  note?: string;
  /** Explains the bars, where they are drawn. */
  legend?: string;
  headings: string[];
  rows: Row[];
  /** Said instead of a table that has no rows. */
  empty?: string;
  /** How many rows to show where room is short. */
  most?: number;
  /** How many columns are words, and so are set to the left; 1 unless given. */
  words?: number;
}

export interface Row {
  cells: string[];
  /** From 0 to 1 of the column's width: a bar, and a mark to compare it with. */
  bar?: { length: number; mark?: number | null; tone?: 'good' | 'bad' };
}

/** Rows with bars in proportion to the largest. */
export function barRows<T>(
  items: readonly T[],
  size: (item: T) => number,
  cells: (item: T) => string[],
): Row[] {
  const largest = items.reduce((most, item) => Math.max(most, size(item)), 0) || 1;
  return items.map((item) => ({ cells: cells(item), bar: { length: size(item) / largest } }));
}
