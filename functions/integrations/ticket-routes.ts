import { z } from 'zod';
import { OUTCOMES, takeTicket } from '../../domain/integrations/open311/intake.ts';
import { BACKLOG_BATCH, BacklogReport, givenLocation } from '../../domain/integrations/open311/report.ts';
import { serviceOf } from '../../domain/integrations/open311/services.ts';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { policyIn } from '../../domain/policy/policy-version.ts';
import { locate } from '../shared/geography/locate.ts';
import { onceInSteps } from '../shared/http/idempotency.ts';
import { type Request, route } from '../shared/http/route.ts';

const Loaded = z
  .object({
    outcome: z.enum([...OUTCOMES, 'checked', 'rejected']),
    id: z.string().optional().describe('The Open311 `service_request_id`.'),
    reason: z.string().optional().describe('Why it was rejected.'),
  })
  .meta({ id: 'LoadedTicket' });

async function load(
  { store, actor }: Pick<Request, 'store' | 'actor'>,
  report: z.output<typeof BacklogReport>,
  dryRun: boolean,
) {
  const given = givenLocation(report);
  if (dryRun) {
    await store.run((ledger) => serviceOf(policyIn(ledger), report.service_code));
    return { outcome: 'checked' as const };
  }
  const location = await locate(store, given);
  const { ticket, outcome } = await store.run((ledger) => takeTicket(ledger, report, location), actor);
  return { outcome, id: ticket.id };
}

export const ticketRoutes = [
  route('POST /v1/tickets', {
    summary:
      'Load part of a backlog of 311 tickets; each is taken or rejected on its own, and safe to repeat',
    access: ['dispatcher', 'integration'],
    rate: 'bulk',
    bodyLimitKb: 1024,
    body: z.strictObject({
      items: z.array(BacklogReport).min(1).max(BACKLOG_BATCH),
      dryRun: z.boolean().default(false),
    }),
    answer: z.object({ items: z.array(Loaded).describe('In the order sent.') }),
    handle: (request) =>
      onceInSteps(request, async () => {
        const items: z.infer<typeof Loaded>[] = [];
        // One after another, so that the queue has them in the order sent.
        for (const report of request.body.items) {
          try {
            items.push(await load(request, report, request.body.dryRun));
          } catch (error) {
            if (!(error instanceof Refusal) || error.kind === 'unavailable') throw error;
            items.push({ outcome: 'rejected', reason: error.message });
          }
        }
        return () => ({ items });
      }),
  }),
];
