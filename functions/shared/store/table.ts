import { type AttributeValue, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { type Indexes, type Key, STORED_FORMAT, type Stored } from '../../../domain/ledger/record-kind.ts';
import { setting } from '../platform/environment.ts';
import { clientOptions } from '../platform/sdk.ts';

export const dynamo = new DynamoDBClient(clientOptions);

export const TableName = setting('TABLE_NAME');

export type Item = Record<string, AttributeValue>;

export const partitionKey = (tenant: string, partition: string) => ({ S: `${tenant}#${partition}` });

export const itemKey = (tenant: string, key: Key): Item => ({
  pk: partitionKey(tenant, key.partition),
  sk: { S: key.sort },
});

export const keyOf = (tenant: string, item: Item): Key => ({
  partition: item.pk?.S?.slice(tenant.length + 1) ?? '',
  sort: item.sk?.S ?? '',
});

/**
 * The record is one JSON string. Nothing filters on its fields, and a string is smaller to store and
 * several times quicker to marshal than the same record as nested attributes.
 */
export function toItem(tenant: string, stored: Stored, indexes: Indexes): Item {
  const item: Item = {
    ...itemKey(tenant, stored.key),
    v: { N: String(stored.version) },
    f: { N: String(STORED_FORMAT) },
    doc: { S: stored.doc },
  };
  if (stored.expiresAt !== undefined) item.ttl = { N: String(Math.ceil(stored.expiresAt / 1000)) };
  for (const [index, key] of Object.entries(indexes)) {
    item[`${index}Pk`] = partitionKey(tenant, key.partition);
    item[`${index}Sk`] = { S: key.sort };
  }
  return item;
}

export function fromItem(tenant: string, item: Item): Stored {
  const format = Number(item.f?.N);
  if (format !== STORED_FORMAT) {
    throw new Error(
      `A record is stored in format ${format} and this release reads format ${STORED_FORMAT}; upgrade Tenfour.`,
    );
  }
  return {
    key: keyOf(tenant, item),
    version: Number(item.v?.N),
    doc: item.doc?.S ?? 'null',
    expiresAt: item.ttl && Number(item.ttl.N) * 1000,
  };
}
