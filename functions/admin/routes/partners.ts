import { z } from 'zod';
import { Agreement, agree, endAgreement } from '../../../domain/dispatch/aid/agreeing.ts';
import { EVERY_PARTNER, Partner, Partners } from '../../../domain/dispatch/aid/partner.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

export const partnerRoutes = [
  route('PUT /v1/tenants/{tenant}/partners/{other}', {
    summary: 'Put our half of an agreement on mutual aid, which is in force once both have',
    access: ['operator', 'admin'],
    body: Agreement,
    answer: Partner,
    handle: ({ params, body, run }) => run((ledger) => agree(ledger, params.other, body)),
  }),
  route('GET /v1/tenants/{tenant}/partners', {
    summary: 'List the agreements on mutual aid, with the agencies that we may ask',
    access: ['operator', 'dispatcher'],
    query: z.strictObject(paging(200)),
    answer: listOf(Partner),
    handle: ({ query, run }) => run((ledger) => ledger.page(Partners, { ...EVERY_PARTNER, ...query })),
  }),
  route('DELETE /v1/tenants/{tenant}/partners/{other}', {
    summary: 'End an agreement, and the sharing on every call in progress',
    access: ['operator', 'admin'],
    answer: Partner,
    handle: ({ params, run }) => run((ledger) => endAgreement(ledger, params.other)),
  }),
];
