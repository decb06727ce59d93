import type { Ledger } from '../../ledger/ledger.ts';
import type { WatchView } from '../../ledger/watches/contract.ts';
import { viewOf } from '../../ledger/watches/watch.ts';
import { Aids, inProgressWith } from './aid.ts';
import { EVERY_PARTNER, Partners } from './partner.ts';

/** The runs that time our requests which have yet to be answered. */
export const runsAwaitingAnswer = (ledger: Ledger): WatchView[] =>
  ledger
    .list(Partners, EVERY_PARTNER)
    .filter(({ status }) => status === 'in-force')
    .flatMap(({ id }) => ledger.list(Aids, inProgressWith(id)))
    .flatMap(({ id, watch }) =>
      watch?.state === 'waiting'
        ? viewOf({ tenant: ledger.tenantId, machine: watch.machine, subject: id, run: watch.run }, watch)
        : [],
    );
