import { z } from 'zod';
import { EventDetail } from '../../ledger/log-entry.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Instant } from '../../ledger/time.ts';

export const WebhookMessage = z
  .object({
    type: z.string(),
    timestamp: Instant.describe('When it happened. Messages can come out of order.'),
    data: EventDetail.omit({ type: true, at: true }).extend({
      tenant: z.string(),
      tickets: z
        .array(
          z.object({
            id: z.string().describe('The Open311 `service_request_id`.'),
            externalId: z.string().optional(),
          }),
        )
        .optional()
        .describe('The 311 tickets that follow this incident.'),
    }),
  })
  .meta({ id: 'WebhookMessage' });
export type WebhookMessage = z.infer<typeof WebhookMessage>;

export const Attempt = z.object({
  at: Instant,
  milliseconds: z.int(),
  status: z.int().optional().describe('The receiver’s HTTP status.'),
  error: z.string().optional().describe('Why there was no answer.'),
});
export type Attempt = z.infer<typeof Attempt>;

export const Delivery = z
  .object({
    id: z.string().describe('The event’s id, sent as `webhook-id`.'),
    webhookId: z.string(),
    status: z.enum(['pending', 'delivered', 'failed']),
    message: WebhookMessage,
    attempts: z.array(Attempt).describe('The latest 30, oldest first.'),
    failures: z.int().describe('Since it was last sent afresh.'),
    nextAttemptAt: Instant.optional(),
    createdAt: Instant,
  })
  .meta({ id: 'Delivery' });
export type Delivery = z.infer<typeof Delivery>;

const KEPT_MS = 30 * 24 * 3600 * 1000;

export const deliveriesOf = (webhookId: string) => ({
  partition: `deliveries#${webhookId}`,
  descending: true,
});

export const deliveriesTo = (webhookId: string): RecordKind<Delivery> => ({
  name: 'delivery',
  key: (id) => ({ partition: deliveriesOf(webhookId).partition, sort: id }),
  id: (delivery) => delivery.id,
  expiresAt: (delivery) => Date.parse(delivery.createdAt) + KEPT_MS,
});
