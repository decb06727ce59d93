import { DAY_MS } from '../../domain/ledger/calendar/lengths.ts';
import type { Agency } from '../../domain/policy/policy.ts';
import { ImportedCall } from '../../domain/reports/statistics/import-batch.ts';
import { nameKey } from '../tables/cell.ts';
import type { Fields } from '../tables/columns.ts';
import { CellError, quoted } from '../tables/file-error.ts';
import { Rejections } from '../tables/rejections.ts';
import { called } from '../tables/values/named.ts';
import { parseIdentifier, plainCode } from '../tables/values/numbers.ts';
import { positionOrWarning } from '../tables/values/position.ts';
import type { TimeReader } from '../tables/values/time-reader.ts';
import { CALL_FIELDS, type CallField, type CallRow } from './call-fields.ts';

export const IMPORT_FIELDS: Fields<CallField> = {
  ...CALL_FIELDS,
  received: { ...CALL_FIELDS.received, required: 'the time of receipt, which every imported call needs' },
};

export const LATER_TIMES = ['entered', 'dispatched', 'enRoute', 'onScene', 'closed'] as const;
export type LaterTime = (typeof LATER_TIMES)[number];

const Words = ImportedCall.pick({
  id: true,
  agency: true,
  source: true,
  dateOnly: true,
  type: true,
  priority: true,
  disposition: true,
  address: true,
  lat: true,
  lon: true,
  beat: true,
});
const LONGEST_CALL_SIGN = 40;

/** Only spellings that leave no doubt, because a field-initiated call is left out of response times. */
const SOURCES: [RegExp, ImportedCall['source']][] = [
  [/^[ew]?911$/, '911'],
  [/^311$/, '311'],
  [/^nonemergency$/, 'non-emergency'],
  [/^(?:field|onview|(?:field|officer|self|unit)initiated)$/, 'field'],
];

/** One row of history: a call, or one unit's part in it. Times are epoch milliseconds. */
export interface PastRow {
  line: number;
  words: Pick<ImportedCall, keyof typeof Words.shape>;
  units: string[];
  received: number;
  times: Partial<Record<LaterTime, number>>;
}

/** How far a row's later times are from its receipt. One that is out of order counts as a day. */
function spreadOf({ received, times }: Pick<PastRow, 'received' | 'times'>): number {
  const moments = Object.values(times);
  return moments.reduce(
    (sum, at, n) => sum + (at < (moments[n - 1] ?? received) ? DAY_MS : at - received),
    0,
  );
}

/** Reads one file's rows, and remembers what it had to leave out of them. */
export class PastRowReader {
  readonly unplaced = new Rejections();
  readonly unknownAgencies = new Set<string>();
  /** Dispositions that read as a duplicate's or a cancellation's, which the user may want left out. */
  readonly voidingWords = new Set<string>();
  /** An interval that starts or ends on a bare date would be hours out, so such times are not used. */
  readonly usableTimes: LaterTime[];

  /** `agencies` are those that a row may name; `agency` takes the rows that name none of them. */
  constructor(
    readonly clock: TimeReader<CallField>,
    private readonly agencies: readonly Agency[],
    private readonly agency: string,
  ) {
    this.usableTimes = clock.dateOnly.has('received')
      ? []
      : LATER_TIMES.filter((field) => !clock.dateOnly.has(field));
  }

  read(row: CallRow): PastRow {
    // In the hour that autumn repeats, the likelier receipt is the one nearer to what followed.
    const [timed] = this.clock
      .readings('received', row.values.received)
      .map((received) => ({ received, times: this.#timesAfter(received, row) }))
      .sort((a, b) => spreadOf(a) - spreadOf(b));
    if (!timed) throw new CellError('It has no time of receipt.');
    const units = (row.values.unit?.split(/[,;|]/) ?? []).map((callSign) => callSign.trim()).filter(Boolean);
    if (units.some((callSign) => callSign.length > LONGEST_CALL_SIGN)) {
      throw new CellError(`A unit's call sign is over ${LONGEST_CALL_SIGN} characters.`);
    }
    return { line: row.line, words: this.#words(row), units, ...timed };
  }

  #timesAfter(received: number, { values }: CallRow): PastRow['times'] {
    const times: PastRow['times'] = {};
    let latest = received;
    for (const field of this.usableTimes) {
      const at = this.clock.read(field, values[field], latest);
      if (at === undefined) continue;
      times[field] = at;
      latest = Math.max(latest, at);
    }
    return times;
  }

  #words(row: CallRow): PastRow['words'] {
    const { id, type, priority, disposition, address, beat, agency, source } = row.values;
    if (disposition && this.voidingWords.size < 10 && /^(?:dup|canc)/i.test(disposition))
      this.voidingWords.add(disposition);
    const { data, error } = Words.safeParse({
      id: id && parseIdentifier(id),
      agency: this.#agencyOf(agency),
      source: source && SOURCES.find(([spelling]) => spelling.test(nameKey(source)))?.[1],
      dateOnly: this.clock.dateOnly.has('received') || undefined,
      type,
      // A column of whole numbers with gaps comes out of many tools as 1.0, 2.0.
      priority: priority?.replace(/^(\d+)[.,]0+$/, '$1'),
      disposition,
      address,
      beat: beat && plainCode(beat),
      ...positionOrWarning(row, this.unplaced),
    });
    if (data) return data;
    throw new CellError(
      `Its ${error.issues[0]?.path.join('.')} cannot be used. ${error.issues[0]?.message}.`,
    );
  }

  #agencyOf(written: string | undefined): string {
    if (!written || this.agencies.length === 0) return this.agency;
    const ofDiscipline = this.agencies.filter(({ discipline }) => discipline === nameKey(written));
    const named = called(this.agencies, written) ?? (ofDiscipline.length === 1 ? ofDiscipline[0] : undefined);
    if (!named && this.unknownAgencies.size < 10) this.unknownAgencies.add(quoted(written));
    return named?.id ?? this.agency;
  }
}
