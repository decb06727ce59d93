import { isWebhook, wants } from '../../domain/integrations/webhooks/webhook.ts';
import type { EventDetail } from '../../domain/ledger/log-entry.ts';
import { policyIn } from '../../domain/policy/policy-version.ts';
import type { TenantStore } from '../shared/store/tenant-store.ts';
import { enqueue, type OutboundMessage } from './outbound.ts';

/**
 * Leaves for the courier whatever of a tenant's events must go to systems outside. Every event passes
 * here on its way to the consoles, so it calls nobody, and does nothing where nobody listens.
 */
export async function forward(
  store: TenantStore,
  events: readonly EventDetail[],
  listeners: readonly object[],
) {
  const tenant = store.tenantId;
  const deliveries = listeners.filter(isWebhook).flatMap((webhook) =>
    events
      .filter((event) => wants(webhook, event))
      .map(
        (event): OutboundMessage => ({
          kind: 'webhook',
          tenant,
          webhookId: webhook.id,
          deliveryId: event.id,
          event,
        }),
      ),
  );
  await enqueue([...deliveries, ...(await referralsAmong(store, events))].map((message) => ({ message })));
}

async function referralsAmong(
  store: TenantStore,
  events: readonly EventDetail[],
): Promise<OutboundMessage[]> {
  const handovers = events.filter(({ type }) => type === 'incident.referral-handed-over');
  if (handovers.length === 0) return [];
  const { channels } = await store.run((ledger) => policyIn(ledger));
  return handovers.flatMap(({ id, incidentId, facts }) => {
    const channel = channels.find((it) => it.id === facts?.channel);
    return incidentId && channel?.open311
      ? [{ kind: 'referral', tenant: store.tenantId, incidentId, handoverId: id, channel: channel.id }]
      : [];
  });
}
