import {
  DeleteMessageCommand,
  type Message,
  ReceiveMessageCommand,
  SendMessageCommand,
} from '@aws-sdk/client-sqs';
import { iso } from '../../../domain/ledger/time.ts';
import type { Cleared, DeadLetter } from '../../../domain/tenancy/operations/dead-letter.ts';
import { depthOf, type Queue, queueNamed, sqs } from './queues.ts';
import { putBackOnBus, relayAgain } from './republish.ts';

/** Leaves time to answer before the HTTP API gives up. */
const WORK_FOR_MS = 15_000;
const HIDDEN_SECONDS = 30;

async function receive({ dead }: Queue, VisibilityTimeout: number): Promise<Message[]> {
  const { Messages = [] } = await sqs.send(
    new ReceiveMessageCommand({
      QueueUrl: dead,
      MaxNumberOfMessages: 10,
      VisibilityTimeout,
      // A short poll samples only some of SQS's servers, and can miss the one message there is.
      WaitTimeSeconds: 1,
      MessageSystemAttributeNames: ['SentTimestamp'],
    }),
  );
  return Messages;
}

function readable(body = ''): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return body;
  }
}

/** Up to ten, which stay where they are. */
export async function sampleDeadLetters(name: string): Promise<DeadLetter[]> {
  return (await receive(queueNamed(name), 0)).map(({ MessageId = '', Attributes, Body }) => ({
    id: MessageId,
    sentAt: iso(Number(Attributes?.SentTimestamp)),
    body: readable(Body),
  }));
}

/** A letter is deleted only after `act` has succeeded, so a crash between the two makes a duplicate and no loss. */
async function clear(queue: Queue, act: (body: string) => Promise<unknown>): Promise<Cleared> {
  const stopAt = performance.now() + WORK_FOR_MS;
  const outcome: Cleared = { cleared: 0, failed: [], more: false };
  const clearOne = async ({ MessageId = '', Body = '', ReceiptHandle }: Message) => {
    try {
      await act(Body);
      await sqs.send(new DeleteMessageCommand({ QueueUrl: queue.dead, ReceiptHandle }));
      outcome.cleared += 1;
    } catch (error) {
      outcome.failed.push({ id: MessageId, reason: error instanceof Error ? error.message : String(error) });
    }
  };
  // No more than were there at the start, or letters that fail again would go round for ever.
  for (let left = await depthOf(queue.dead); left > 0 && !outcome.more; ) {
    const messages = await receive(queue, HIDDEN_SECONDS);
    if (messages.length === 0) break;
    await Promise.all(messages.map(clearOne));
    left -= messages.length;
    outcome.more = left > 0 && performance.now() > stopAt;
  }
  return outcome;
}

/** Every consumer takes a duplicate without harm, so redriving is always safe. */
export function redrive(name: string): Promise<Cleared> {
  const queue = queueNamed(name);
  const QueueUrl = queue.url;
  if (QueueUrl)
    return clear(queue, (MessageBody) => sqs.send(new SendMessageCommand({ QueueUrl, MessageBody })));
  return clear(queue, name === 'relay' ? relayAgain : putBackOnBus);
}

export const discard = (name: string): Promise<Cleared> => clear(queueNamed(name), async () => {});
