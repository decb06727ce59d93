import { z } from 'zod';
import { type EventDetail, LISTENERS } from '../../ledger/log-entry.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { remark, words } from '../../ledger/text.ts';
import { Instant } from '../../ledger/time.ts';

export const NewWebhook = z
  .strictObject({
    url: z.url().max(2000).describe('Public HTTPS, unless the operator allows private destinations.'),
    description: remark(200),
    agencies: z.array(words(80)).min(1).max(100).optional().describe('Whose events it gets; all by default.'),
    events: z
      .array(words(80))
      .min(1)
      .max(100)
      .optional()
      .describe('Such as `incident.closed` or `unit.*`; all by default.'),
    ticketsOnly: z.boolean().optional().describe('Only events of jobs that 311 tickets follow.'),
  })
  .meta({ id: 'NewWebhook' });
export type NewWebhook = z.infer<typeof NewWebhook>;

export const Webhook = z
  .object({
    id: z.string(),
    ...NewWebhook.shape,
    enabled: z.boolean(),
    disabledBecause: z.string().optional(),
    failingSince: Instant.optional().describe('Present while every attempt fails.'),
    slow: z.boolean().optional().describe('Its last answer was slow, so it gets one batch at a time.'),
    createdAt: Instant,
  })
  .meta({ id: 'Webhook' });
export type Webhook = z.infer<typeof Webhook>;

export interface StoredWebhook extends Webhook {
  secret: string;
  /** Signs beside the new secret for a while, so that the receiver can change over. */
  formerSecret?: { secret: string; until: string };
  /** While a slow receiver is being called. */
  busyUntil?: string;
}

export const EVERY_WEBHOOK = { partition: LISTENERS, prefix: 'webhook#' };

export const Webhooks: RecordKind<StoredWebhook> = {
  name: 'webhook',
  key: (id) => ({ partition: LISTENERS, sort: EVERY_WEBHOOK.prefix + id }),
  id: (webhook) => webhook.id,
};

export const isWebhook = (listener: object): listener is StoredWebhook => 'url' in listener;

/** The schema drops the fields that it does not name, the secrets among them. */
export const shown = (webhook: StoredWebhook): Webhook => Webhook.parse(webhook);

export const matchesPattern = (pattern: string, type: string) =>
  pattern.endsWith('*') ? type.startsWith(pattern.slice(0, -1)) : pattern === type;

/** An event of no agency, such as a BOLO, is for all of them. */
export function wants(webhook: Webhook, event: EventDetail): boolean {
  return (
    webhook.enabled &&
    (!webhook.ticketsOnly || event.incidentId !== undefined) &&
    (!webhook.agencies || !event.agency || webhook.agencies.includes(event.agency)) &&
    (webhook.events?.some((pattern) => matchesPattern(pattern, event.type)) ?? true)
  );
}

export const secretsOf = ({ secret, formerSecret }: StoredWebhook, at: string) =>
  formerSecret && formerSecret.until > at ? [secret, formerSecret.secret] : [secret];
