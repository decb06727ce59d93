import {
  type _Record,
  DynamoDBStreamsClient,
  GetRecordsCommand,
  GetShardIteratorCommand,
  TrimmedDataAccessException,
} from '@aws-sdk/client-dynamodb-streams';
import { PutEventsCommand } from '@aws-sdk/client-eventbridge';
import { z } from 'zod';
import { LOG_PREFIX } from '../../../domain/ledger/log-entry.ts';
import { bus, publish } from '../../relay/publish.ts';
import { setting } from '../../shared/platform/environment.ts';
import { clientOptions } from '../../shared/platform/sdk.ts';

const streams = new DynamoDBStreamsClient(clientOptions);

/** A shard may answer with empty pages before its records. */
const MAX_PAGES = 100;

const Batch = z.object({
  streamArn: z.string(),
  shardId: z.string(),
  startSequenceNumber: z.string(),
  endSequenceNumber: z.string(),
});
type Batch = z.infer<typeof Batch>;

async function recordsOf(batch: Batch): Promise<_Record[]> {
  const last = BigInt(batch.endSequenceNumber);
  const numberOf = (record: _Record) => BigInt(record.dynamodb?.SequenceNumber ?? 0);
  const records: _Record[] = [];
  let { ShardIterator } = await streams.send(
    new GetShardIteratorCommand({
      StreamArn: batch.streamArn,
      ShardId: batch.shardId,
      ShardIteratorType: 'AT_SEQUENCE_NUMBER',
      SequenceNumber: batch.startSequenceNumber,
    }),
  );
  for (let pages = 0; ShardIterator && pages < MAX_PAGES; pages++) {
    const { Records = [], NextShardIterator } = await streams.send(new GetRecordsCommand({ ShardIterator }));
    records.push(...Records.filter((record) => numberOf(record) <= last));
    if (Records.some((record) => numberOf(record) >= last)) return records;
    ShardIterator = NextShardIterator;
  }
  throw new Error('The stream did not give the last record of this batch.');
}

/** The relay's dead letters hold only where in the stream a batch was, so its records are read again. */
export async function relayAgain(body: string): Promise<void> {
  const records = await recordsOf(Batch.parse(JSON.parse(body).DDBStreamBatchInfo)).catch((cause) => {
    if (!(cause instanceof TrimmedDataAccessException)) throw cause;
    throw new Error(
      'The stream keeps 24 hours and this batch is older. See docs/operations.md, then discard it.',
    );
  });
  // Reading the stream directly goes round the filter that the relay has.
  const logged = records.filter(
    ({ eventName, dynamodb }) => eventName === 'INSERT' && dynamodb?.Keys?.sk?.S?.startsWith(LOG_PREFIX),
  );
  const failed = await publish(logged);
  if (failed.length > 0) throw new Error(`The bus refused ${failed.length} of its ${logged.length} records.`);
}

/** An event that a rule could not deliver is kept whole. Every rule gets it again. */
export async function putBackOnBus(body: string): Promise<void> {
  const { source: Source, 'detail-type': DetailType, detail } = JSON.parse(body);
  const entry = { EventBusName: setting('BUS_NAME'), Source, DetailType, Detail: JSON.stringify(detail) };
  const { FailedEntryCount, Entries } = await bus.send(new PutEventsCommand({ Entries: [entry] }));
  if (FailedEntryCount) throw new Error(`The bus refused it: ${Entries?.[0]?.ErrorCode}.`);
}
