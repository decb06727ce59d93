import { z } from 'zod';
import { printableReport } from '../../console/reports/views/printable.tsx';
import { dayPartition, Incidents } from '../../domain/dispatch/incidents/incident.ts';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { daysOf, Month, monthNamed } from '../../domain/reports/statistics/month.ts';
import { monthlyReport, monthsCompared } from '../../domain/reports/statistics/monthly-report.ts';
import { rowsOfIncidents } from '../../domain/reports/statistics/pending-rows.ts';
import { Report, ReportFilter } from '../../domain/reports/statistics/report.ts';
import { unlessOlder } from '../../domain/reports/statistics/row-edits.ts';
import { storedDays } from '../../domain/reports/statistics/stored-rows.ts';
import { FILE_TYPES } from '../../files/exports/call-file.ts';
import { reportCsv } from '../../files/exports/report-csv.ts';
import { makeEdits, openRows } from '../figures/row-store.ts';
import { onceInSteps } from '../shared/http/idempotency.ts';
import { listOf } from '../shared/http/lists.ts';
import { RawAnswer, route } from '../shared/http/route.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';
import { ANALYSTS, asDownload, policyAndTime } from './requests.ts';

const INCIDENTS_PER_REQUEST = 1000;

async function rebuild(store: TenantStore, month: string, from: string | undefined) {
  const days = daysOf(month);
  let [day = days[0], cursor] = from?.split('~') ?? [];
  if (!day || !days.includes(day)) {
    throw new Refusal('invalid', 'This cursor is not from this month’s rebuild.', { field: 'cursor' });
  }
  let calls = 0;
  while (day && calls < INCIDENTS_PER_REQUEST) {
    const range = {
      index: 'day',
      partition: dayPartition(day),
      limit: INCIDENTS_PER_REQUEST,
      cursor,
    } as const;
    const page = await store.run((ledger) => {
      const { items, cursor } = ledger.page(Incidents, range);
      return { rows: rowsOfIncidents(ledger, items), cursor };
    });
    await makeEdits(store, page.rows.map(unlessOlder));
    calls += page.rows.length;
    cursor = page.cursor;
    if (!cursor) day = days[days.indexOf(day) + 1];
  }
  return { calls, cursor: day && `${day}~${cursor ?? ''}` };
}

export const reportRoutes = [
  route('GET /v1/reports/monthly', {
    summary: 'List the months that have had calls, the latest first',
    access: ANALYSTS,
    rate: 'reports',
    answer: listOf(z.object({ month: Month })),
    async handle({ store }) {
      const { pending } = await openRows(store);
      const days = [...(await store.run((ledger) => storedDays(ledger))), ...pending.map(({ day }) => day)];
      const months = [...new Set(days.map((day) => day.slice(0, 7)))].sort().reverse();
      return { items: months.map((month) => ({ month })) };
    },
  }),
  route('GET /v1/reports/monthly/{month}', {
    summary: 'Report a local month, as JSON, CSV or a printable page',
    access: ANALYSTS,
    rate: 'reports',
    query: ReportFilter.extend({ format: z.enum(['json', 'csv', 'html']).default('json') }).strict(),
    answer: Report,
    async handle({ params, query: { format, ...filter }, store }) {
      const month = monthNamed(params.month);
      const [context, reader] = await Promise.all([policyAndTime({ store }), openRows(store)]);
      const [rows, ...earlier] = await Promise.all([
        reader.iterate(month),
        ...monthsCompared(month).map(reader.summariesOf),
      ]);
      const report = monthlyReport({ ...context, month, filter, rows, earlier });
      if (format === 'json') return report;
      const [type, body] =
        format === 'csv'
          ? [FILE_TYPES.csv, reportCsv(report)]
          : ['text/html; charset=utf-8', printableReport(report)];
      return new RawAnswer(200, asDownload(type, `report-${month}.${format}`), body);
    },
  }),
  route('POST /v1/reports/monthly/{month}/rebuild', {
    summary:
      'Work out a month’s figures again from its incidents; repeat with the cursor until none comes back',
    access: ANALYSTS,
    rate: 'bulk',
    body: z.strictObject({ cursor: z.string().max(1000).optional() }),
    answer: z.object({ calls: z.int(), cursor: z.string().optional() }),
    handle: (request) =>
      onceInSteps(request, async () => {
        const done = await rebuild(request.store, monthNamed(request.params.month), request.body.cursor);
        return () => done;
      }),
  }),
];
