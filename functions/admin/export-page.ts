import { z } from 'zod';
import { type Range, type Row, spanOf } from '../../domain/ledger/range.ts';
import { Refusal } from '../../domain/ledger/refusal.ts';
import type { ExportLine, Section } from '../../domain/tenancy/tenants/export-sections.ts';
import { cursorOf, placeIn } from '../shared/http/lists.ts';
import { readSpan } from '../shared/store/reads.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';

const ROWS_AT_ONCE = 25;
const BESIDE_AT_ONCE = 100;
/** With one more record after that, and as bytes, still well inside a function's 6 MB answer. */
const PAGE_CHARACTERS = 1_000_000;
const PAGE_MS = 10_000;

/** A range's partition, a row in it and, once past that row, which range beside it and where in that. */
const Place = z.object({
  partition: z.string(),
  row: z.string().max(300).optional(),
  beside: z.tuple([z.int().min(0), z.string().max(300)]).optional(),
});
type Place = z.infer<typeof Place>;

interface Step {
  place: Place;
  row?: Row;
}

/** The rows from one position on, and the position after them. */
async function readFrom(tenant: string, range: Range, from: string | undefined, limit: number) {
  const span = spanOf({ ...range, limit });
  const rows = await readSpan(tenant, from && from > span.low ? { ...span, low: from } : span);
  return { rows: rows.slice(0, limit), next: rows[limit]?.position };
}

type Chunk = Awaited<ReturnType<typeof readFrom>>;

async function* rowsOf(tenant: string, range: Range, first: Chunk) {
  yield* first.rows;
  for (let { next } = first; next; ) {
    const chunk = await readFrom(tenant, range, next, BESIDE_AT_ONCE);
    yield* chunk.rows;
    next = chunk.next;
  }
}

/** A row and what is beside it. The first reads start at once, so that a chunk's rows wait together. */
async function stepsOf(tenant: string, section: Section, row: Row, place: Place) {
  const [skipped, from] = place.beside ?? [0];
  const ranges = row.stored
    ? (section.beside?.(JSON.parse(row.stored.doc) as never) ?? []).slice(skipped)
    : [];
  const begun = await Promise.all(
    ranges.map(async (range, at) => ({
      range,
      first: await readFrom(tenant, range, at === 0 ? from : undefined, BESIDE_AT_ONCE),
    })),
  );
  return (async function* (): AsyncGenerator<Step> {
    if (!place.beside) yield { place, row };
    for (const [at, { range, first }] of begun.entries()) {
      for await (const beside of rowsOf(tenant, range, first))
        yield { place: { ...place, beside: [skipped + at, beside.position] }, row: beside };
    }
  })();
}

async function* walk(
  tenant: string,
  section: Section,
  ranges: Range[],
  start: Place | undefined,
): AsyncGenerator<Step> {
  for (const range of ranges) {
    const { partition } = range;
    const resumed = start?.partition === partition ? start : undefined;
    // A run of empty days has no rows, and a page must still be able to end among them.
    if (!resumed) yield { place: { partition } };
    let from = resumed?.row;
    do {
      const { rows, next } = await readFrom(tenant, range, from, ROWS_AT_ONCE);
      const placeOf = ({ position }: Row) =>
        resumed?.row === position ? resumed : { partition, row: position };
      for (const steps of await Promise.all(rows.map((row) => stepsOf(tenant, section, row, placeOf(row)))))
        yield* steps;
      from = next;
    } while (from);
  }
}

/** The next page of a section. It can end anywhere, even within a long call's log. */
export async function exportPage(
  store: TenantStore,
  section: Section,
  cursor: string | undefined,
  limit: number,
) {
  const ranges = await store.run((ledger) => section.ranges(ledger));
  const start = cursor ? placeIn(Place, cursor) : undefined;
  const first = cursor ? ranges.findIndex(({ partition }) => partition === start?.partition) : 0;
  if (first < 0) {
    throw new Refusal(
      'invalid',
      'This cursor is not from this section, or what it named has been replaced. Start the section again.',
      { field: 'cursor' },
    );
  }
  const items: ExportLine[] = [];
  const stopAt = performance.now() + PAGE_MS;
  let characters = 0;
  for await (const { place, row } of walk(store.tenantId, section, ranges.slice(first), start)) {
    if (items.length >= limit || characters > PAGE_CHARACTERS || performance.now() > stopAt)
      return { items, cursor: cursorOf(place) };
    const stored = row?.stored;
    if (!stored || (stored.expiresAt ?? Number.POSITIVE_INFINITY) <= Date.now()) continue;
    const lines = section.lines(JSON.parse(stored.doc) as never, stored.key);
    characters += JSON.stringify(lines).length;
    items.push(...lines);
  }
  return { items };
}
