import { Incidents } from '../../dispatch/incidents/incident.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { EventDetail } from '../../ledger/log-entry.ts';
import { after, secondsBetween } from '../../ledger/time.ts';
import { ticketsFollowing } from '../open311/following.ts';
import { type Attempt, type Delivery, deliveriesTo } from './delivery.ts';
import { type StoredWebhook, Webhooks } from './webhook.ts';

/** Seconds between attempts: ten attempts over about a day. */
const BACKOFF = [5, 30, 120, 600, 1800, 3600, 10_800, 21_600, 43_200];
/** Longer than an attempt can take. If the courier dies meanwhile, another takes over after this. */
const CLAIM_SECONDS = 30;
const SLOW_MS = 2000;
const GIVE_UP_SECONDS = 3 * 24 * 3600;
const ATTEMPTS_KEPT = 30;

/** A reminder to look at a delivery. The first carries its event; the record decides what is to be done. */
export interface Reminder {
  deliveryId: string;
  event?: EventDetail;
}

export interface Claim {
  webhook: Readonly<StoredWebhook>;
  due: Delivery[];
  later: { deliveryId: string; at: string }[];
}

/** Takes the deliveries that are due, so that a repeated message does not send them twice. */
export function claimDeliveries(ledger: Ledger, webhookId: string, reminders: Reminder[]): Claim | undefined {
  const kind = deliveriesTo(webhookId);
  const ids = [...new Set(reminders.map(({ deliveryId }) => deliveryId))];
  ledger.preload([Webhooks.key(webhookId), ...ids.map((id) => kind.key(id))]);
  const webhook = ledger.peek(Webhooks, webhookId);
  if (!webhook) return undefined;
  for (const { deliveryId, event } of reminders) {
    if (event && !ledger.get(kind, deliveryId)) openDelivery(ledger, webhook, event);
  }
  const claim: Claim = { webhook, due: [], later: [] };
  for (const delivery of ledger.getAll(kind, ids).filter(({ status }) => status === 'pending')) {
    // A slow receiver holds one courier at a time, which leaves the others for everybody else.
    const at = [delivery.nextAttemptAt ?? '', webhook.busyUntil ?? ''].sort()[1] ?? '';
    if (!webhook.enabled) finish(delivery, 'failed');
    else if (at > ledger.at) claim.later.push({ deliveryId: delivery.id, at });
    else claim.due.push(Object.assign(delivery, { nextAttemptAt: after(ledger.now, CLAIM_SECONDS) }));
  }
  if (webhook.slow && claim.due.length > 0)
    ledger.need(Webhooks, webhookId).busyUntil = after(ledger.now, CLAIM_SECONDS);
  return claim;
}

export function openDelivery(ledger: Ledger, webhook: Readonly<StoredWebhook>, event: EventDetail) {
  const { type, at, ...detail } = EventDetail.parse(event);
  const following = event.incidentId ? ticketsFollowing(ledger, event.incidentId) : [];
  if (webhook.ticketsOnly && event.incidentId) {
    if (following.length === 0) return;
    // Tickets that a dispatcher merged into a 911 call hear that it is over, and nothing else about it.
    if (ledger.peek(Incidents, event.incidentId)?.source !== '311') {
      if (type !== 'incident.closed' && type !== 'incident.reopened') return;
      detail.facts = undefined;
    }
  }
  const tickets = following.map(({ id, externalId }) => ({ id, externalId }));
  ledger.add(deliveriesTo(webhook.id), {
    id: event.id,
    webhookId: webhook.id,
    status: 'pending',
    message: {
      type,
      timestamp: at,
      data: { tenant: ledger.tenantId, ...detail, ...(tickets.length > 0 && { tickets }) },
    },
    attempts: [],
    failures: 0,
    nextAttemptAt: ledger.at,
    createdAt: ledger.at,
  });
}

const succeeded = ({ status = 0 }: Attempt) => status >= 200 && status < 300;

function finish(delivery: Delivery, status: 'delivered' | 'failed') {
  delivery.status = status;
  delivery.nextAttemptAt = undefined;
}

/** Records how the attempts went, by delivery id, and answers those to try again. */
export function recordAttempts(ledger: Ledger, webhookId: string, attempts: Map<string, Attempt>) {
  const kind = deliveriesTo(webhookId);
  ledger.preload([Webhooks.key(webhookId), ...[...attempts.keys()].map((id) => kind.key(id))]);
  const enabled = recordHealth(ledger, webhookId, [...attempts.values()]);
  const later: Claim['later'] = [];
  for (const [deliveryId, attempt] of attempts) {
    const delivery = ledger.get(kind, deliveryId);
    if (!delivery) continue;
    delivery.attempts = [...delivery.attempts, attempt].slice(-ATTEMPTS_KEPT);
    if (succeeded(attempt)) {
      finish(delivery, 'delivered');
      continue;
    }
    const wait = BACKOFF[delivery.failures++];
    if (wait === undefined || !enabled) finish(delivery, 'failed');
    else {
      delivery.nextAttemptAt = after(ledger.now, wait);
      later.push({ deliveryId, at: delivery.nextAttemptAt });
    }
  }
  return later;
}

/** Writes the webhook only when its health changes, so that its deliveries do not contend for it. */
function recordHealth(ledger: Ledger, webhookId: string, attempts: Attempt[]): boolean {
  const webhook = ledger.peek(Webhooks, webhookId);
  if (!webhook) return false;
  const failingSince = attempts.some(succeeded) ? undefined : (webhook.failingSince ?? ledger.at);
  const slow = attempts.some(({ milliseconds }) => milliseconds >= SLOW_MS) || undefined;
  const disabledBecause = attempts.some(({ status }) => status === 410)
    ? 'The receiver answered 410 Gone.'
    : failingSince && secondsBetween(failingSince, ledger.at) >= GIVE_UP_SECONDS
      ? 'Every attempt has failed for three days.'
      : undefined;
  if (
    failingSince !== webhook.failingSince ||
    slow !== webhook.slow ||
    webhook.busyUntil ||
    disabledBecause
  ) {
    Object.assign(
      ledger.need(Webhooks, webhookId),
      { failingSince, slow, busyUntil: undefined },
      disabledBecause && { enabled: false, disabledBecause },
    );
  }
  return webhook.enabled && !disabledBecause;
}
