import { z } from 'zod';
import { EVERY_HAZARD, Hazard, Hazards, stands } from '../../../domain/dispatch/hazards/hazard.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

export const hazardRoutes = [
  route('GET /v1/hazards', {
    summary: 'The active and the proposed hazards',
    access: ['call-taker'],
    query: z.object(paging(500)),
    answer: listOf(Hazard),
    async handle({ query, run }) {
      const page = await run((ledger) => ledger.page(Hazards, { ...EVERY_HAZARD, ...query }));
      return {
        ...page,
        items: page.items.filter(stands),
      };
    },
  }),
];
