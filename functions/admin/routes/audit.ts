import { z } from 'zod';
import { AUDIT_TRAIL, AuditEntries, AuditEntry } from '../../../domain/ledger/audit.ts';
import { LAST_SORT } from '../../../domain/ledger/range.ts';
import { Instant, iso } from '../../../domain/ledger/time.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

const term = (meaning: string) => z.string().max(200).optional().describe(meaning);

export const auditRoutes = [
  route('GET /v1/tenants/{tenant}/audit', {
    summary: 'Read the audit trail, newest first',
    access: ['admin'],
    query: z.strictObject({
      ...paging(200),
      from: Instant.optional(),
      to: Instant.optional(),
      action: term('Such as `read`, or `key` for every change to keys. A page may then be short or empty.'),
      actor: term('The id of a key or person.'),
      subject: term('The id of an incident, key or person.'),
    }),
    answer: listOf(AuditEntry),
    async handle({ query: { from, to, action, actor, subject, ...paged }, run }) {
      const span = { from: from && iso(Date.parse(from)), to: to && iso(Date.parse(to)) + LAST_SORT };
      const page = await run((ledger) =>
        ledger.page(AuditEntries, { ...AUDIT_TRAIL, ...span, ...paged, descending: true }),
      );
      const items = page.items.filter(
        (entry) =>
          (!action || `${entry.action}.`.startsWith(`${action}.`)) &&
          (!actor || entry.actor.id === actor) &&
          (!subject || entry.subject === subject),
      );
      return { ...page, items };
    },
  }),
];
