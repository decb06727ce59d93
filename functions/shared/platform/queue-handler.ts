import type { SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { lambda } from './lambda.ts';
import { logger } from './logger.ts';

/** What an EventBridge rule puts on a queue. */
export interface BusEvent<Detail> {
  'detail-type': string;
  detail: Detail;
}

/**
 * A handler for an SQS queue. Messages with the same `groupBy` are worked together, and a group
 * that fails returns to the queue without holding back the rest.
 */
export function queueHandler<Message>(
  groupBy: (message: Message) => string,
  work: (group: Message[]) => Promise<void>,
) {
  return lambda<SQSEvent, SQSBatchResponse>().handler(async ({ Records }) => {
    const groups = new Map<string, { ids: string[]; messages: Message[] }>();
    const failed: string[] = [];
    const fail = (ids: string[], error: unknown) => {
      logger.error('Messages go back to their queue', { ids, error });
      failed.push(...ids);
    };
    for (const { messageId, body } of Records) {
      try {
        const message = JSON.parse(body) as Message;
        const group = groups.get(groupBy(message)) ?? { ids: [], messages: [] };
        groups.set(groupBy(message), group);
        group.ids.push(messageId);
        group.messages.push(message);
      } catch (error) {
        fail([messageId], error);
      }
    }
    await Promise.all(
      [...groups.values()].map(({ ids, messages }) => work(messages).catch((error) => fail(ids, error))),
    );
    return { batchItemFailures: failed.map((itemIdentifier) => ({ itemIdentifier })) };
  });
}
