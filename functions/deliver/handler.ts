import { recordDelivery } from '../../domain/dispatch/lifecycles/handover.ts';
import { lapseTasksOf } from '../../domain/dispatch/tasks/lapsing.ts';
import { Events } from '../../domain/ledger/events.ts';
import { type EventDetail, LISTENERS } from '../../domain/ledger/log-entry.ts';
import { PLATFORM } from '../../domain/ledger/tenant.ts';
import { changeFor } from '../../domain/tenancy/live/audience.ts';
import { changesOf, messagesOf } from '../../domain/tenancy/live/changes.ts';
import { type Subscriber, Subscribers } from '../../domain/tenancy/live/subscriber.ts';
import { hearProbes } from '../../domain/tenancy/operations/probe.ts';
import { forward } from '../courier/forward.ts';
import { type BusEvent, queueHandler } from '../shared/platform/queue-handler.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { tell } from '../socket/connections.ts';

const isSubscriber = (listener: object): listener is Subscriber => 'connectionId' in listener;

async function tellConsoles(
  store: TenantStore,
  events: EventDetail[],
  subscribers: Subscriber[],
): Promise<void> {
  if (subscribers.length === 0) return;
  const changes = await store.run((ledger) => changesOf(ledger, events));
  await Promise.all(
    subscribers.map(async (subscriber) => {
      const heard = changes.flatMap((item) => changeFor(subscriber, item) ?? []);
      for (const message of messagesOf(heard)) {
        if (await tell(subscriber.connectionId, message)) continue;
        // API Gateway does not promise a `$disconnect`.
        return store.run((ledger) => ledger.remove(Subscribers, subscriber.connectionId));
      }
    }),
  );
}

async function lapseTasks(store: TenantStore, events: EventDetail[]): Promise<void> {
  const movedOn = events.filter(({ facts }) => facts?.hasTasks && facts.status !== 'pending');
  for (const id of new Set(movedOn.flatMap(({ incidentId }) => incidentId ?? []))) {
    let cursor: string | undefined;
    do cursor = await store.run((ledger) => lapseTasksOf(ledger, id, cursor));
    while (cursor);
  }
}

/** Takes each discipline's queue to whoever listens: consoles at once, and outside systems by way of the courier. */
export const handler = queueHandler<BusEvent<EventDetail & { tenant: string }>>(
  ({ detail }) => detail.tenant,
  async (batch) => {
    const store = new TenantStore(batch[0]?.detail.tenant ?? PLATFORM);
    const events = batch.map(({ detail: { tenant: _, ...event } }) => event);
    if (store.tenantId === PLATFORM) return store.run((ledger) => hearProbes(ledger, events));
    const listeners = await store.run((ledger) =>
      ledger.list<object>({ name: 'listener' }, { partition: LISTENERS }),
    );
    await Promise.all([
      tellConsoles(store, events, listeners.filter(isSubscriber)),
      forward(store, events, listeners),
      lapseTasks(store, events),
    ]);
    for (const event of events.filter(({ type }) => type === Events.incidentHandedOver.type))
      await store.run((ledger) => recordDelivery(ledger, event));
  },
);
