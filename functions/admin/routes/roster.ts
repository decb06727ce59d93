import { z } from 'zod';
import { checkRoster, listUnits, UNITS_AT_ONCE } from '../../../domain/dispatch/roster/load-roster.ts';
import { MAX_ROSTER_UNITS, RosterEntry, RosterResult } from '../../../domain/dispatch/roster/roster-entry.ts';
import { onceInSteps } from '../../shared/http/idempotency.ts';
import { route } from '../../shared/http/route.ts';
import { batchesOf } from '../../shared/platform/batches.ts';

export const rosterRoutes = [
  route('POST /v1/tenants/{tenant}/roster', {
    summary: 'Add and update units; those not listed are left as they are',
    access: ['supervisor', 'operator'],
    bodyLimitKb: 1024,
    body: z.strictObject({
      units: z.array(RosterEntry).max(MAX_ROSTER_UNITS),
      signOn: z
        .boolean()
        .default(false)
        .describe('Make off-duty units available. Otherwise new units are off duty.'),
    }),
    answer: RosterResult,
    handle: ({ body, store, actor, run }) =>
      onceInSteps({ run }, async () => {
        await store.run((ledger) => checkRoster(ledger, body.units), actor);
        const total = { added: 0, updated: 0, unchanged: 0, signedOn: 0 };
        for (const entries of batchesOf(body.units, UNITS_AT_ONCE)) {
          const result = await store.run((ledger) => listUnits(ledger, entries, body.signOn), actor);
          for (const kind of RosterResult.keyof().options) total[kind] += result[kind];
        }
        return () => total;
      }),
  }),
];
