import { SendMessageBatchCommand, SQSClient } from '@aws-sdk/client-sqs';
import type { Handover } from '../../domain/integrations/open311/referral-posting.ts';
import type { Reminder } from '../../domain/integrations/webhooks/attempts.ts';
import { batchesOf } from '../shared/platform/batches.ts';
import { setting } from '../shared/platform/environment.ts';
import { clientOptions } from '../shared/platform/sdk.ts';

export type WebhookDeliveryMessage = { kind: 'webhook'; tenant: string; webhookId: string } & Reminder;

export type ReferralMessage = { kind: 'referral'; tenant: string } & Handover;

/** What the `outbound` queue carries. */
export type OutboundMessage = WebhookDeliveryMessage | ReferralMessage;

/** SQS delays a message no longer than this; one that comes early is sent round again. */
const MAX_DELAY_SECONDS = 900;
const MAX_BATCH = 10;

let sqs: SQSClient | undefined;

export async function enqueue(messages: { message: OutboundMessage; at?: string }[]): Promise<void> {
  await Promise.all(
    batchesOf(messages, MAX_BATCH).map(async (batch) => {
      sqs ??= new SQSClient({ ...clientOptions, useQueueUrlAsEndpoint: false });
      const Entries = batch.map(({ message, at }, index) => ({
        Id: String(index),
        MessageBody: JSON.stringify(message),
        DelaySeconds: at
          ? Math.min(MAX_DELAY_SECONDS, Math.max(0, Math.ceil((Date.parse(at) - Date.now()) / 1000)))
          : 0,
      }));
      const { Failed = [] } = await sqs.send(
        new SendMessageBatchCommand({ QueueUrl: setting('OUTBOUND_QUEUE_URL'), Entries }),
      );
      if (Failed.length > 0)
        throw new Error(
          `The outbound queue refused ${Failed.length} of ${batch.length} messages: ${Failed[0]?.Code}.`,
        );
    }),
  );
}
