import { GetQueueAttributesCommand, SQSClient } from '@aws-sdk/client-sqs';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { oneOf } from '../../../domain/policy/nearest.ts';
import { setting } from '../../shared/platform/environment.ts';
import { clientOptions } from '../../shared/platform/sdk.ts';

export const sqs = new SQSClient({ ...clientOptions, useQueueUrlAsEndpoint: false });

/** `relay` and `bus` are not queues, so they have only the URL of their dead letters. */
export interface Queue {
  name: string;
  url?: string;
  dead: string;
}

export const everyQueue = (): Queue[] =>
  Object.entries<Omit<Queue, 'name'>>(JSON.parse(setting('QUEUES'))).map(([name, urls]) => ({
    name,
    ...urls,
  }));

export function queueNamed(name: string): Queue {
  const queues = everyQueue();
  const queue = queues.find((it) => it.name === name);
  if (queue) return queue;
  throw new Refusal('not-found', `There is no queue "${name}". Use ${oneOf(queues.map((it) => it.name))}.`);
}

/** Messages waiting or being worked on. Those delayed on purpose, such as a webhook's retry, are not behind. */
export async function depthOf(QueueUrl: string): Promise<number> {
  const { Attributes = {} } = await sqs.send(
    new GetQueueAttributesCommand({
      QueueUrl,
      AttributeNames: ['ApproximateNumberOfMessages', 'ApproximateNumberOfMessagesNotVisible'],
    }),
  );
  return (
    Number(Attributes.ApproximateNumberOfMessages) + Number(Attributes.ApproximateNumberOfMessagesNotVisible)
  );
}
