import type { EventDetail } from '../../domain/ledger/log-entry.ts';
import { writePendingBatch } from '../../domain/reports/statistics/pending-rows.ts';
import type { Edit } from '../../domain/reports/statistics/row-edits.ts';
import { type BusEvent, queueHandler } from '../shared/platform/queue-handler.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { compact, makeEdits } from './row-store.ts';

type Message = BusEvent<EventDetail & { tenant: string }>;

const isPurge = (message: Message) => message['detail-type'] === 'incident.purged';

/** A purged call still counts, so that a published report never changes, but can no longer be picked out. */
const anonymise = ({ detail }: Message): Edit => ({
  day: String(detail.facts?.day),
  id: detail.incidentId ?? '',
  weight: 0,
  to: (row) => row && { ...row, number: '', block: '' },
});

export const handler = queueHandler<Message>(
  ({ detail }) => detail.tenant,
  async (messages) => {
    const store = new TenantStore(messages[0]?.detail.tenant ?? '');
    const purges = messages.filter(isPurge);
    const changed = new Set(messages.flatMap((it) => (isPurge(it) ? [] : (it.detail.incidentId ?? []))));
    const { compactionDue } = await store.run((ledger) => writePendingBatch(ledger, [...changed]));
    if (compactionDue || purges.length > 0) await compact(store);
    await makeEdits(store, purges.map(anonymise));
  },
);
