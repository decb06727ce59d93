import { z } from 'zod';
import { Vehicle } from '../../../domain/dispatch/incidents/descriptions.ts';
import { recordTow, requestTow } from '../../../domain/dispatch/tows/rotation.ts';
import { AWAITED_TOWS, Tow, Tows } from '../../../domain/dispatch/tows/tow.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { theIncident } from './incidents.ts';

export const towRoutes = [
  route({
    method: 'POST',
    path: '/v1/incidents/{id}/tows',
    summary: 'Ask for a tow from the company whose turn it is',
    access: ['dispatcher', 'responder'],
    body: z.strictObject({ vehicle: Vehicle.optional() }),
    answer: Tow,
    status: 201,
    prefetch: theIncident,
    handle: ({ params, body, run }) => run((ledger) => requestTow(ledger, params.id, body.vehicle)),
  }),
  route({
    method: 'GET',
    path: '/v1/tows',
    summary: 'The tows that have yet to arrive',
    access: ['call-taker'],
    query: z.object(paging(500)),
    answer: listOf(Tow),
    handle: ({ query, run }) => run((ledger) => ledger.page(Tows, { ...AWAITED_TOWS, ...query })),
  }),
  route({
    method: 'POST',
    path: '/v1/tows/{id}/outcome',
    summary: 'Record that a tow arrived, was refused, or is not wanted',
    access: ['dispatcher', 'responder'],
    body: z.strictObject({ outcome: z.enum(['arrived', 'refused', 'cancelled']) }),
    answer: Tow,
    handle: ({ params, body, run }) => run((ledger) => recordTow(ledger, params.id, body.outcome)),
  }),
];
