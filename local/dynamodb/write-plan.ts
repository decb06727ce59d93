import updateItem from 'dynalite/actions/updateItem.js';
import { z } from 'zod';
import { holds, parseExpressions, placeholders, type Trees } from './expressions.ts';
import { checkValues, type Item, invalid, itemSchema } from './item.ts';
import type { Change, Table } from './table.ts';

const conditional = {
  TableName: z.string(),
  ConditionExpression: z.string().optional(),
  ReturnValuesOnConditionCheckFailure: z.enum(['ALL_OLD', 'NONE']).optional(),
  ...placeholders,
};

export const putRequest = z.strictObject({ ...conditional, Item: itemSchema });
export const keyedRequest = z.strictObject({ ...conditional, Key: itemSchema });
export const updateRequest = keyedRequest.extend({ UpdateExpression: z.string() });

export type WriteRequest = z.output<typeof putRequest | typeof keyedRequest | typeof updateRequest>;

/** What a write would do. With `refusal` its condition failed, and that holds what the caller is told. */
export interface WritePlan extends Change {
  refusal?: { Item?: Item };
}

/** Decides a put, an update or a delete against the item as it is now, and changes nothing. */
export function planWrite(table: Table, request: WriteRequest): WritePlan {
  const trees = parseExpressions(request);
  let after: Item | undefined;
  let size = 0;
  if ('Item' in request) {
    after = request.Item;
    checkValues(after);
    size = table.check(after);
  }
  const key = 'Item' in request ? table.keyOf(request.Item) : table.keyFrom(request.Key);
  const row = table.row(key);
  const before: Item | undefined = row && JSON.parse(row[0]);
  if (!holds(trees._condition, before)) {
    const refusal = request.ReturnValuesOnConditionCheckFailure === 'ALL_OLD' ? { Item: before } : {};
    return { table, key, row, before, after, size, refusal };
  }
  if ('UpdateExpression' in request) {
    after = updated(table, request.Key, before, trees);
    size = table.check(after);
  }
  return { table, key, row, before, after, size };
}

/** AWS bills a write, even a refused one, by the larger of the item before and after. */
export function countWrite({ table, row, size }: Change, factor = 1): void {
  const units = Math.max(1, Math.ceil(Math.max(size, row?.[1] ?? 0) / 1024));
  table.core.meter.count('dynamodb', 'writeUnits', units * factor);
}

/** Runs dynalite's UpdateItem on a store of one item, which answers at once and keeps the result. */
function updated({ definition }: Table, Key: Item, before: Item | undefined, { _updates }: Trees): Item {
  type Reply = (error: null, value?: unknown) => void;
  let after: Item | undefined;
  let complaint = 'The update could not be applied';
  const items = {
    lock: (_key: string, locked: (release: (done: unknown) => unknown) => void) => locked((done) => done),
    get: (_key: string, reply: Reply) => reply(null, before),
    put: (_key: string, item: Item) => {
      after = item;
    },
  };
  const { KeySchema, AttributeDefinitions } = definition;
  const store = {
    options: { maxItemSize: Infinity },
    getTable: (_name: string, reply: Reply) => reply(null, { KeySchema, AttributeDefinitions }),
    getItemDb: () => items,
  };
  updateItem(store, { Key: { ...Key }, _updates }, (error) => {
    if (error) complaint = error.message;
  });
  if (!after) throw invalid(complaint);
  return after;
}
