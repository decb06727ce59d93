import { BatchGetItemCommand, QueryCommand } from '@aws-sdk/client-dynamodb';
import type { Row, Span } from '../../../domain/ledger/range.ts';
import { type Key, keyText, type Stored } from '../../../domain/ledger/record-kind.ts';
import { backOff } from '../platform/backoff.ts';
import { batchesOf } from '../platform/batches.ts';
import { dynamo, fromItem, type Item, itemKey, keyOf, partitionKey, TableName } from './table.ts';

const KEYS_PER_BATCH = 100;

/** Reads consistently, and answers for every key: `null` where nothing is stored. */
export async function readRecords(tenant: string, keys: readonly Key[]): Promise<Map<string, Stored | null>> {
  const distinct = new Map(keys.map((key) => [keyText(key), key]));
  const found = new Map<string, Stored | null>([...distinct.keys()].map((key) => [key, null]));
  const readBatch = async (batch: Key[]) => {
    let Keys = batch.map((key) => itemKey(tenant, key));
    for (let attempt = 0; Keys.length > 0; attempt++) {
      if (attempt > 0) await backOff(attempt);
      const RequestItems = { [TableName]: { Keys, ConsistentRead: true } };
      const { Responses, UnprocessedKeys } = await dynamo.send(new BatchGetItemCommand({ RequestItems }));
      for (const item of Responses?.[TableName] ?? []) {
        const stored = fromItem(tenant, item);
        found.set(keyText(stored.key), stored);
      }
      Keys = UnprocessedKeys?.[TableName]?.Keys ?? [];
    }
  };
  await Promise.all(batchesOf([...distinct.values()], KEYS_PER_BATCH).map(readBatch));
  return found;
}

export async function readSpan(tenant: string, span: Span): Promise<Row[]> {
  const items = await query(tenant, span);
  if (!span.index)
    return items.map((item) => ({ position: item.sk?.S ?? '', stored: fromItem(tenant, item) }));
  // Indexes hold keys alone, so what they find is then read as it stands now.
  const records = await readRecords(
    tenant,
    items.map((item) => keyOf(tenant, item)),
  );
  return items.map((item) => ({
    position: item[`${span.index}Sk`]?.S ?? '',
    stored: records.get(keyText(keyOf(tenant, item))) ?? undefined,
  }));
}

async function query(tenant: string, span: Span): Promise<Item[]> {
  const items: Item[] = [];
  if (span.low > span.high) return items;
  const [pk, sk] = span.index ? [`${span.index}Pk`, `${span.index}Sk`] : ['pk', 'sk'];
  let ExclusiveStartKey: Item | undefined;
  do {
    const page = await dynamo.send(
      new QueryCommand({
        TableName,
        IndexName: span.index,
        ConsistentRead: !span.index,
        KeyConditionExpression: `${pk} = :partition AND ${sk} BETWEEN :low AND :high`,
        ExpressionAttributeValues: {
          ':partition': partitionKey(tenant, span.partition),
          ':low': { S: span.low },
          ':high': { S: span.high },
        },
        ScanIndexForward: !span.descending,
        Limit: span.limit === undefined ? undefined : span.limit - items.length,
        ExclusiveStartKey,
      }),
    );
    items.push(...(page.Items ?? []));
    ExclusiveStartKey = page.LastEvaluatedKey;
  } while (ExclusiveStartKey && items.length !== span.limit);
  return items;
}
