import { z } from 'zod';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { oneOf } from '../../../domain/policy/nearest.ts';
import { SECTIONS } from '../../../domain/tenancy/tenants/export-sections.ts';
import { listOf } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { exportPage } from '../export-page.ts';

export const exportRoutes = [
  route('GET /v1/tenants/{tenant}/export', {
    summary: 'List the sections of a tenant’s export',
    access: ['admin'],
    answer: listOf(z.object({ section: z.string(), holds: z.string() })),
    handle: async () => ({
      items: Object.entries(SECTIONS).map(([section, { holds }]) => ({ section, holds })),
    }),
  }),
  route('GET /v1/tenants/{tenant}/export/{section}', {
    summary: 'Export one section; follow the cursor even past an empty page',
    access: ['admin'],
    audit: 'export',
    rate: 'bulk',
    query: z.strictObject({
      cursor: z.string().max(2000).optional(),
      limit: z.coerce
        .number()
        .int()
        .min(1)
        .max(5000)
        .default(5000)
        .describe('Records stored together stay on one page.'),
    }),
    answer: listOf(z.object({ kind: z.string(), record: z.unknown() })),
    handle({ params, query, store }) {
      const section = Object.hasOwn(SECTIONS, params.section) && SECTIONS[params.section];
      if (section) return exportPage(store, section, query.cursor, query.limit);
      throw new Refusal(
        'not-found',
        `There is no section "${params.section}". Use ${oneOf(Object.keys(SECTIONS))}.`,
      );
    },
  }),
];
