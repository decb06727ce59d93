import { z } from 'zod';
import { positionOf } from '../../domain/geography/location.ts';
import { audit } from '../../domain/ledger/audit.ts';
import { counted } from '../../domain/ledger/counts.ts';
import { resolveFilter } from '../../domain/reports/statistics/filter.ts';
import {
  ImportBatch,
  type ImportedCall,
  ImportResult,
} from '../../domain/reports/statistics/import-batch.ts';
import { batchAgency, importedRows } from '../../domain/reports/statistics/imported-rows.ts';
import { monthNamed } from '../../domain/reports/statistics/month.ts';
import { ReportFilter } from '../../domain/reports/statistics/report.ts';
import { unlessOlder } from '../../domain/reports/statistics/row-edits.ts';
import { makeEdits, openRows } from '../figures/row-store.ts';
import { areasOf, geographyOf } from '../shared/geography/layers.ts';
import { onceInSteps } from '../shared/http/idempotency.ts';
import { route } from '../shared/http/route.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';
import { ANALYSTS, policyAndTime } from './requests.ts';

/** Positions are not kept, so this is the one chance to learn a call's beat from the tenant's map. */
async function beatFinder(store: TenantStore): Promise<(call: ImportedCall) => string | undefined> {
  const layer = (await geographyOf(store))?.beats;
  const beats = layer && (await areasOf(store, layer));
  return (call) => {
    const position = positionOf(call);
    return position && beats?.find(position);
  };
}

export const importRoutes = [
  route('POST /v1/imports', {
    summary: 'Load a batch of another system’s calls into the figures; nothing is dispatched',
    access: ANALYSTS,
    rate: 'bulk',
    body: ImportBatch,
    answer: ImportResult,
    handle: ({ body, store, run }) =>
      onceInSteps({ run }, async () => {
        const { policy } = await policyAndTime({ store });
        const rows = importedRows(policy, body, await beatFinder(store));
        const { added, updated, unchanged } = await makeEdits(store, rows.map(unlessOlder), {
          dryRun: body.dryRun,
        });
        const months = [...new Set(rows.map(({ day }) => day.slice(0, 7)))].sort();
        return (ledger) => {
          if (!body.dryRun && added + updated > 0) {
            const text = `Imported ${counted(added, 'call')} and changed ${updated}, from ${months[0]} to ${months.at(-1)}.`;
            audit(ledger, { action: 'history.imported', text });
          }
          return { agency: batchAgency(policy, body), added, updated, unchanged, months };
        };
      }),
  }),
  route('DELETE /v1/imports/{month}', {
    summary: 'Take a month’s imported calls out of the figures; calls taken here stay',
    access: ANALYSTS,
    rate: 'bulk',
    query: ReportFilter.pick({ agency: true }).strict(),
    answer: z.object({ removed: z.int() }),
    async handle({ params, query, store, run }) {
      const month = monthNamed(params.month);
      const { policy } = await policyAndTime({ store });
      const rows = await (await openRows(store)).rowsOf(month);
      const { agency } = resolveFilter(policy, query, [rows]);
      const doomed = rows.filter((row) => row.origin !== 'live' && (!agency || row.agency === agency));
      const { removed } = await makeEdits(
        store,
        doomed.map(({ day, id }) => ({ day, id, weight: 0, to: () => undefined })),
      );
      return run((ledger) => {
        const text = `Removed ${counted(removed, 'imported call')} from ${month}.`;
        if (removed > 0) audit(ledger, { action: 'history.removed', subject: month, text });
        return { removed };
      });
    },
  }),
];
