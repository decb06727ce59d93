import { z } from 'zod';
import { ACTIVE_BOLOS, Bolo, Bolos, NewBolo } from '../../../domain/dispatch/bolos/bolo.ts';
import { cancelBolo, issueBolo } from '../../../domain/dispatch/bolos/broadcasting.ts';
import { remark } from '../../../domain/ledger/text.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

export const boloRoutes = [
  route({
    method: 'POST',
    path: '/v1/bolos',
    summary: 'Broadcast a BOLO to every console and unit',
    access: ['call-taker'],
    body: NewBolo,
    answer: Bolo,
    status: 201,
    handle: ({ body, run }) => run((ledger) => issueBolo(ledger, body)),
  }),
  route({
    method: 'GET',
    path: '/v1/bolos',
    summary: 'The active BOLOs, latest first',
    access: ['call-taker', 'responder'],
    query: z.object(paging(500)),
    answer: listOf(Bolo),
    handle: ({ query, run }) => run((ledger) => ledger.page(Bolos, { ...ACTIVE_BOLOS, ...query })),
  }),
  route({
    method: 'GET',
    path: '/v1/bolos/{id}',
    summary: 'Read a BOLO, active or not',
    access: ['call-taker', 'responder'],
    answer: Bolo,
    handle: ({ params, run }) => run((ledger) => ledger.need(Bolos, params.id)),
  }),
  route({
    method: 'POST',
    path: '/v1/bolos/{id}/cancel',
    summary: 'Cancel a BOLO',
    access: ['call-taker'],
    body: z.strictObject({ reason: remark(1000) }),
    answer: Bolo,
    handle: ({ params, body, run }) => run((ledger) => cancelBolo(ledger, params.id, body)),
  }),
];
