import { z } from 'zod';
import { requireOwnUnit } from '../../../domain/dispatch/incidents/authority.ts';
import { EVERY_UNIT, Unit, Units } from '../../../domain/dispatch/units/unit.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';

export const unitRoutes = [
  route('GET /v1/units/{callSign}', {
    summary: 'Read a unit',
    access: ['call-taker', 'responder'],
    answer: Unit,
    prefetch: ({ callSign }) => [Units.key(callSign)],
    handle: ({ params, run }) =>
      run((ledger) => {
        requireOwnUnit(ledger, params.callSign);
        return ledger.need(Units, params.callSign);
      }),
  }),
  route('GET /v1/units', {
    summary: 'Every unit, off-duty ones too',
    access: ['call-taker'],
    query: z.object(paging(1000)),
    answer: listOf(Unit),
    handle: ({ query, run }) => run((ledger) => ledger.page(Units, { ...EVERY_UNIT, ...query })),
  }),
];
