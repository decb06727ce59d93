import { Webhook as Signer } from 'standardwebhooks';
import { claimDeliveries, recordAttempts } from '../../domain/integrations/webhooks/attempts.ts';
import type { Attempt, Delivery } from '../../domain/integrations/webhooks/delivery.ts';
import { type StoredWebhook, secretsOf } from '../../domain/integrations/webhooks/webhook.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { callOut } from './call-out.ts';
import { enqueue, type WebhookDeliveryMessage } from './outbound.ts';

const TIMEOUT_SECONDS = 5;

/** Works the messages of one webhook, side by side. */
export async function sendWebhooks(
  { tenant, webhookId }: WebhookDeliveryMessage,
  messages: WebhookDeliveryMessage[],
) {
  const store = new TenantStore(tenant);
  const claim = await store.run((ledger) => claimDeliveries(ledger, webhookId, messages));
  if (!claim) return;
  const attempts = await Promise.all(
    claim.due.map(async (delivery) => [delivery.id, await attempt(claim.webhook, delivery)] as const),
  );
  const again =
    attempts.length > 0
      ? await store.run((ledger) => recordAttempts(ledger, webhookId, new Map(attempts)))
      : [];
  await enqueue(
    [...claim.later, ...again].map(({ deliveryId, at }) => ({
      message: { kind: 'webhook', tenant, webhookId, deliveryId },
      at,
    })),
  );
}

async function attempt(webhook: StoredWebhook, { id, message }: Delivery): Promise<Attempt> {
  const sentAt = new Date();
  const at = sentAt.toISOString();
  const body = JSON.stringify(message);
  const signatures = secretsOf(webhook, at).map((secret) => new Signer(secret).sign(id, sentAt, body));
  const began = performance.now();
  const { status, error } = await callOut({
    method: 'POST',
    url: webhook.url,
    headers: {
      'content-type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
      'webhook-signature': signatures.join(' '),
    },
    body,
    timeoutSeconds: TIMEOUT_SECONDS,
  });
  return { at, milliseconds: Math.round(performance.now() - began), status, error };
}
