import { z } from 'zod';
import { BOARD, Incident, Incidents, queueOf } from '../../../domain/dispatch/incidents/incident.ts';
import { workOfKind } from '../../../domain/dispatch/incidents/recommending.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { words } from '../../../domain/ledger/text.ts';
import { nearest, oneOf } from '../../../domain/policy/nearest.ts';
import { policyIn } from '../../../domain/policy/policy-version.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { jsonAnswer, route } from '../../shared/http/route.ts';

export const boardRoutes = [
  route('GET /v1/queues/{agency}', {
    summary: 'An agency’s pending incidents, in the order to dispatch them',
    access: ['call-taker'],
    query: z.object({
      kind: words(80)
        .optional()
        .describe('Only what this kind of unit takes, each page in that kind’s own order.'),
      ...paging(500),
    }),
    answer: listOf(Incident),
    handle: ({ params, query: { kind, ...page }, run }) =>
      run((ledger) => {
        const ids = policyIn(ledger).agencies.map(({ id }) => id);
        const agency = ids.find((id) => id.toLowerCase() === params.agency.toLowerCase());
        if (agency) {
          const range = { ...queueOf(agency), ...page };
          if (!kind) return jsonAnswer(ledger.pageAsJson(range));
          const queue = ledger.page(Incidents, range);
          return { ...queue, items: workOfKind(ledger, agency, kind, queue.items) };
        }
        throw new Refusal('not-found', `There is no agency "${params.agency}". Use ${oneOf(ids)}.`, {
          field: 'agency',
          suggestions: nearest(params.agency, ids),
        });
      }),
  }),
  route('GET /v1/board', {
    summary: 'Every incident that is pending, has units, or awaits a referral desk',
    access: ['call-taker'],
    query: z.object(paging(500)),
    answer: listOf(Incident),
    handle: ({ query, run }) =>
      run((ledger) => jsonAnswer(ledger.pageAsJson({ partition: BOARD, ...query }))),
  }),
];
