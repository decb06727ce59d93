import { z } from 'zod';
import { EVERY_HAZARD, Hazard, Hazards } from '../../../domain/dispatch/hazards/hazard.ts';
import { addHazard, NewHazard, removeHazard } from '../../../domain/dispatch/hazards/keeping.ts';
import { locate } from '../../shared/geography/locate.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

export const hazardRoutes = [
  route({
    method: 'POST',
    path: '/v1/hazards',
    summary: 'Add a hazard to an address, or propose one',
    access: ['call-taker', 'responder'],
    body: NewHazard,
    answer: Hazard,
    status: 201,
    pending: ({ status }) => status === 'proposed',
    async handle({ body, store, run }) {
      const hazard = { ...body, location: await locate(store, body.location) };
      return run((ledger) => addHazard(ledger, hazard));
    },
  }),
  route({
    method: 'GET',
    path: '/v1/hazards',
    summary: 'The active and the proposed hazards',
    access: ['call-taker'],
    query: z.object(paging(500)),
    answer: listOf(Hazard),
    async handle({ query, run }) {
      const page = await run((ledger) => ledger.page(Hazards, { ...EVERY_HAZARD, ...query }));
      return {
        ...page,
        items: page.items.filter(({ status }) => status === 'active' || status === 'proposed'),
      };
    },
  }),
  route({
    method: 'DELETE',
    path: '/v1/hazards/{id}',
    summary: 'Remove a hazard',
    access: ['supervisor'],
    answer: Hazard,
    handle: ({ params, run }) => run((ledger) => removeHazard(ledger, params.id)),
  }),
];
