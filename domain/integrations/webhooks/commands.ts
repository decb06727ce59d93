import { z } from 'zod';
import { audit } from '../../ledger/audit.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { after } from '../../ledger/time.ts';
import { didYouMean, nearest } from '../../policy/nearest.ts';
import { agencyOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { openDelivery } from './attempts.ts';
import { type Delivery, deliveriesTo } from './delivery.ts';
import { EVENT_TYPES } from './event-types.ts';
import { EVERY_WEBHOOK, matchesPattern, NewWebhook, shown, Webhooks } from './webhook.ts';

/** Delivery reads them all with every batch of events. */
const MAX_WEBHOOKS = 50;
const CHANGEOVER_SECONDS = 24 * 3600;

export const WebhookChange = NewWebhook.partial().extend({ enabled: z.boolean().optional() });

/** A misspelt agency or event would otherwise be a webhook that stays silent. */
function checked<T extends Partial<NewWebhook>>(ledger: Ledger, given: T): T {
  const unknown = given.events?.find((pattern) => !EVENT_TYPES.some((type) => matchesPattern(pattern, type)));
  if (unknown !== undefined) {
    const suggestions = nearest(unknown, EVENT_TYPES);
    throw new Refusal('invalid', `No event is called "${unknown}".${didYouMean(suggestions)}`, {
      field: 'events',
      suggestions,
    });
  }
  const agencies = given.agencies?.map((id) => agencyOf(policyIn(ledger), id, 'agencies').id);
  return agencies ? { ...given, agencies } : given;
}

/** Only the host: the rest of a URL often holds a secret. */
function audited(ledger: Ledger, action: string, verb: string, { id, url }: { id: string; url: string }) {
  audit(ledger, { action, subject: id, text: `${verb} the webhook to ${new URL(url).host}.` });
}

export function addWebhook(ledger: Ledger, given: NewWebhook, secret: string) {
  if (ledger.list(Webhooks, EVERY_WEBHOOK).length >= MAX_WEBHOOKS)
    throw new Refusal('conflict', `A centre has at most ${MAX_WEBHOOKS} webhooks. Delete one first.`);
  const webhook = ledger.add(Webhooks, {
    id: ledger.newId(),
    ...checked(ledger, given),
    enabled: true,
    createdAt: ledger.at,
    secret,
  });
  audited(ledger, 'webhook.added', 'Added', webhook);
  return { ...shown(webhook), secret };
}

export function changeWebhook(ledger: Ledger, id: string, change: z.infer<typeof WebhookChange>) {
  const webhook = Object.assign(ledger.need(Webhooks, id), checked(ledger, change));
  if (change.enabled || change.url) webhook.failingSince = undefined;
  if (change.enabled) webhook.disabledBecause = undefined;
  audited(ledger, 'webhook.changed', 'Changed', webhook);
  return shown(webhook);
}

export function rotateSecret(ledger: Ledger, id: string, secret: string) {
  const webhook = ledger.need(Webhooks, id);
  webhook.formerSecret = { secret: webhook.secret, until: after(ledger.now, CHANGEOVER_SECONDS) };
  webhook.secret = secret;
  audited(ledger, 'webhook.secret-rotated', 'Gave a new secret to', webhook);
  return { ...shown(webhook), secret };
}

export function removeWebhook(ledger: Ledger, id: string) {
  const webhook = ledger.need(Webhooks, id);
  ledger.remove(Webhooks, id);
  audited(ledger, 'webhook.removed', 'Removed', webhook);
  return shown(webhook);
}

function enabledWebhook(ledger: Ledger, id: string) {
  const webhook = ledger.need(Webhooks, id);
  if (!webhook.enabled)
    throw new Refusal('conflict', 'This webhook is disabled. PATCH it with { "enabled": true } first.');
  return webhook;
}

/** The same message under the same id, with a fresh run of retries. */
export function redeliver(ledger: Ledger, webhookId: string, deliveryId: string): Delivery {
  enabledWebhook(ledger, webhookId);
  const delivery = ledger.need(deliveriesTo(webhookId), deliveryId);
  return Object.assign(delivery, { status: 'pending', failures: 0, nextAttemptAt: ledger.at });
}

export function sendTest(ledger: Ledger, webhookId: string): Delivery {
  const event = { id: ledger.newId(), type: 'webhook.test', at: ledger.at, discipline: 'all' };
  openDelivery(ledger, enabledWebhook(ledger, webhookId), event);
  return ledger.need(deliveriesTo(webhookId), event.id);
}
