import {
  TransactionCanceledException,
  type TransactWriteItem,
  TransactWriteItemsCommand,
  UpdateItemCommand,
} from '@aws-sdk/client-dynamodb';
import type { Change } from '../../../domain/ledger/decide.ts';
import { STORED_FORMAT } from '../../../domain/ledger/record-kind.ts';
import { dynamo, itemKey, TableName, toItem } from './table.ts';

/** Reasons for a cancellation that reading and deciding again can cure. */
const PASSING = new Set([
  'None',
  'ConditionalCheckFailed',
  'TransactionConflict',
  'ThrottlingError',
  'ProvisionedThroughputExceeded',
]);

/**
 * All the changes or none; false if the command must be decided again. The SDK gives the request
 * a token, so sending it again after a lost reply commits nothing twice.
 */
export async function commit(tenant: string, changes: readonly Change[]): Promise<boolean> {
  try {
    const TransactItems = changes.map((change) => toWrite(tenant, change));
    await dynamo.send(new TransactWriteItemsCommand({ TransactItems }));
    return true;
  } catch (error) {
    const reasons = error instanceof TransactionCanceledException ? error.CancellationReasons : undefined;
    if (reasons?.every(({ Code }) => PASSING.has(Code ?? 'None'))) return false;
    throw error;
  }
}

const versionIs = (expect: number) =>
  expect === 0
    ? { ConditionExpression: 'attribute_not_exists(pk)' }
    : { ConditionExpression: 'v = :v', ExpressionAttributeValues: { ':v': { N: String(expect) } } };

function toWrite(tenant: string, change: Change): TransactWriteItem {
  const Key = itemKey(tenant, change.key);
  if (change.op === 'check') return { ConditionCheck: { TableName, Key, ...versionIs(change.expect) } };
  const condition = change.expect === undefined ? {} : versionIs(change.expect);
  if (change.op === 'delete') return { Delete: { TableName, Key, ...condition } };
  return { Put: { TableName, Item: toItem(tenant, change.stored, change.indexes), ...condition } };
}

/** Outside the transaction: inside it, every call taken at the same moment would collide on the counter. */
export async function drawNumber(tenant: string, sequence: string): Promise<number> {
  const { Attributes } = await dynamo.send(
    new UpdateItemCommand({
      TableName,
      Key: itemKey(tenant, { partition: `sequence#${sequence}`, sort: 'sequence' }),
      UpdateExpression: 'SET f = :format ADD drawn :one',
      ExpressionAttributeValues: { ':format': { N: String(STORED_FORMAT) }, ':one': { N: '1' } },
      ReturnValues: 'UPDATED_NEW',
    }),
  );
  return Number(Attributes?.drawn?.N);
}
