import { z } from 'zod';
import { ACTIVE_BOLOS, Bolo, Bolos } from '../../../domain/dispatch/bolos/bolo.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

export const boloRoutes = [
  route('GET /v1/bolos', {
    summary: 'The active BOLOs, latest first',
    access: ['call-taker', 'responder'],
    query: z.object(paging(500)),
    answer: listOf(Bolo),
    handle: ({ query, run }) => run((ledger) => ledger.page(Bolos, { ...ACTIVE_BOLOS, ...query })),
  }),
  route('GET /v1/bolos/{id}', {
    summary: 'Read a BOLO, active or not',
    access: ['call-taker', 'responder'],
    answer: Bolo,
    handle: ({ params, run }) => run((ledger) => ledger.need(Bolos, params.id)),
  }),
];
