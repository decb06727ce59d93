import type { Day } from '../../ledger/calendar/local-time.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { type RecordKind, sortable } from '../../ledger/record-kind.ts';
import type { CallRow } from './call-row.ts';
import { type Figures, type Pack, unpack } from './packing.ts';

/** Rows just made from live calls. Writing one reads nothing and collides with nobody. */
export interface Slip {
  id: string;
  packs: Pack[];
}

/** A few hundred of a day's rows, with neighbouring ids. */
export interface Sheet extends Pack {
  serial: number;
  span: Span;
}

/** A sheet's gists, written with it: a quarter of its size, for the two months that a report only compares with. */
export interface Abstract extends Figures {
  serial: number;
  span: Span;
}

/** The first and last ids on a sheet. */
type Span = [first?: string, last?: string];

export const spanOf = (rows: readonly CallRow[]): Span =>
  rows.length > 0 ? [rows[0]?.id, rows.at(-1)?.id] : [];

/** Which sheet holds which ids: each from its `from` up to the next one's. */
export interface DayIndex {
  day: Day;
  sheets: { from: string; serial: number }[];
}

export const LOOSE = { partition: 'figures#loose' };
const ABSTRACT = 'abstract#';
const DAYS = { partition: 'figures' };
const monthPartition = (dayOrMonth: string) => `figures#${dayOrMonth.slice(0, 7)}`;

export const sheetId = (day: Day, serial: number) => `${day}#${sortable(serial)}`;

export const Slips: RecordKind<Slip> = {
  name: 'slip of figures',
  key: (id) => ({ ...LOOSE, sort: id }),
  id: (slip) => slip.id,
};

export const Sheets: RecordKind<Sheet> = {
  name: 'sheet of figures',
  key: (id) => ({ partition: monthPartition(id), sort: id }),
  id: (sheet) => sheetId(sheet.day, sheet.serial),
};

export const Abstracts: RecordKind<Abstract> = {
  name: 'abstract of figures',
  key: (id) => ({ partition: monthPartition(id), sort: ABSTRACT + id }),
  id: (abstract) => sheetId(abstract.day, abstract.serial),
};

export const abstractsOf = (month: string) => ({ partition: monthPartition(month), prefix: ABSTRACT });

export const DayIndexes: RecordKind<DayIndex> = {
  name: 'day of figures',
  key: (day) => ({ ...DAYS, sort: day }),
  id: (index) => index.day,
};

export const sheetsOf = (dayOrMonth: string) => ({
  partition: monthPartition(dayOrMonth),
  prefix: dayOrMonth,
});

export const rowsOn = (slips: readonly Slip[]) => slips.flatMap((slip) => slip.packs.flatMap(unpack));

/** The local days that have sheets, in order. */
export function shelvedDays(ledger: Ledger, from?: Day, to?: Day): Day[] {
  return ledger.list(DayIndexes, { ...DAYS, from, to }).map(({ day }) => day);
}
