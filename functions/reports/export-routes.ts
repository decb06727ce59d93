import { z } from 'zod';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { type CallRow, inTextOrder } from '../../domain/reports/statistics/call-row.ts';
import { ExportedCall, exporter } from '../../domain/reports/statistics/exported-call.ts';
import { resolveFilter, rowFilter } from '../../domain/reports/statistics/filter.ts';
import { Month } from '../../domain/reports/statistics/month.ts';
import { ReportFilter } from '../../domain/reports/statistics/report.ts';
import { storedDays } from '../../domain/reports/statistics/stored-rows.ts';
import { callFileWriter, type ExportPart, exportName, FILE_TYPES } from '../../files/exports/call-file.ts';
import { openRows } from '../figures/row-store.ts';
import { cursorOf, listOf, placeIn } from '../shared/http/lists.ts';
import { RawAnswer, route } from '../shared/http/route.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';
import { ANALYSTS, asDownload, policyAndTime } from './requests.ts';

/** Of JSON. Escaping it again, or base64, must leave it under the 6 MB that a function may answer. */
const PART_BYTES = 4_000_000;
const DAYS_PER_PART = 400;

const ExportQuery = ReportFilter.extend({
  from: Month,
  to: Month.optional().describe('The last month; the same as `from` if absent.'),
  format: z.enum(['json', 'csv', 'xlsx']).default('json'),
  cursor: z.string().max(2000).optional(),
}).strict();

/** The first call of the next part, and the filter as the first part understood it. */
const Place = ReportFilter.extend({ day: z.iso.date(), received: z.number(), id: z.string() });

const inOrderOfReceipt = (a: Pick<CallRow, 'received' | 'id'>, b: Pick<CallRow, 'received' | 'id'>) =>
  a.received - b.received || inTextOrder(a.id, b.id);

async function partOf(store: TenantStore, query: z.infer<typeof ExportQuery>): Promise<ExportPart> {
  const { from, to = from } = query;
  if (to < from)
    throw new Refusal('invalid', `The last month, ${to}, is before the first, ${from}.`, { field: 'to' });
  const [{ policy }, reader] = await Promise.all([policyAndTime({ store }), openRows(store)]);
  const start = query.cursor ? placeIn(Place, query.cursor) : undefined;
  if (query.cursor && !start) {
    const detail = 'This cursor is not from an export; pass the last part’s unchanged.';
    throw new Refusal('invalid', detail, { field: 'cursor' });
  }
  const sample = !start && (query.agency || query.area) ? [...new Set([from, to])] : [];
  const { agency, area } =
    start ?? resolveFilter(policy, query, await Promise.all(sample.map(reader.rowsOf)));
  const keeps = rowFilter(policy, { agency, area });
  const cursorAt = (day: string, received = Number.MIN_SAFE_INTEGER, id = '') =>
    cursorOf({ agency, area, day, received, id });

  const [first, last] = [start?.day ?? `${from}-01`, `${to}-31`];
  const pendingDays = reader.pending.map(({ day }) => day).filter((day) => day >= first && day <= last);
  const days = [
    ...new Set([...(await store.run((ledger) => storedDays(ledger, first, last))), ...pendingDays]),
  ].sort();
  const exported = exporter(policy);
  const items: ExportedCall[] = [];
  let bytes = 0;
  for (const [read, day] of days.entries()) {
    if (read === DAYS_PER_PART) return { items, cursor: cursorAt(day) };
    for (const row of (await reader.rowsOf(day)).filter(keeps).sort(inOrderOfReceipt)) {
      if (start?.day === day && inOrderOfReceipt(row, start) < 0) continue;
      const call = exported(row);
      bytes += Buffer.byteLength(JSON.stringify(JSON.stringify(call)));
      if (bytes > PART_BYTES) return { items, cursor: cursorAt(day, row.received, row.id) };
      items.push(call);
    }
  }
  return { items };
}

export const exportRoutes = [
  route('GET /v1/exports/calls', {
    summary: 'Export one row for each call, in parts; a CSV or Excel part names the next in its Link header',
    access: ANALYSTS,
    rate: 'bulk',
    audit: 'export',
    query: ExportQuery,
    answer: listOf(ExportedCall),
    async handle({ query, store, event }) {
      const part = await partOf(store, query);
      if (query.format === 'json') return part;
      const chunks: Uint8Array[] = [];
      const file = callFileWriter(query.format, (bytes) => chunks.push(bytes), Boolean(query.cursor));
      file.add(part.items);
      file.end();
      const next = new URLSearchParams(event.rawQueryString);
      next.set('cursor', part.cursor ?? '');
      const headers = {
        ...asDownload(FILE_TYPES[query.format], exportName(query.from, query.to ?? query.from, query.format)),
        ...(part.cursor && { link: `<${event.rawPath}?${next}>; rel="next"` }),
      };
      return new RawAnswer(200, headers, Buffer.concat(chunks));
    },
  }),
];
