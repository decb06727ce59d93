import { z } from 'zod';
import { AWAITED_TOWS, Tow, Tows } from '../../../domain/dispatch/tows/tow.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

export const towRoutes = [
  route('GET /v1/tows', {
    summary: 'The tows that have yet to arrive',
    access: ['call-taker'],
    query: z.object(paging(500)),
    answer: listOf(Tow),
    handle: ({ query, run }) => run((ledger) => ledger.page(Tows, { ...AWAITED_TOWS, ...query })),
  }),
];
