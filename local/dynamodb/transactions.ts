import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { AwsError } from '../core/aws-error.ts';
import type { Core } from '../core/core.ts';
import { type Caller, type Operation, operation } from '../core/service.ts';
import { invalid } from './item.ts';
import type { TableFinder } from './tables.ts';
import {
  countWrite,
  keyedRequest,
  planWrite,
  putRequest,
  updateRequest,
  type WritePlan,
} from './write-plan.ts';
import { touchesAnItemTwice } from './writes.ts';

const SIZE_LIMIT_BYTES = 4 * 1024 * 1024;
const TOKEN_LIFE_MS = 600_000;
/** The SDK sends a token with every transaction and repeats one within seconds, so only the latest are kept. */
const TOKENS_KEPT = 10_000;

const step = z.strictObject({
  Put: putRequest.optional(),
  Update: updateRequest.optional(),
  Delete: keyedRequest.optional(),
  ConditionCheck: keyedRequest.extend({ ConditionExpression: z.string() }).optional(),
});
const request = z.strictObject({
  TransactItems: z.array(step).min(1).max(100),
  ClientRequestToken: z.string().min(1).max(36).optional(),
});

type Reason = { Code: string; Message?: string };
type Receipt = { digest: string; at: number };

export function transactWriteItems({ db, clock, faults }: Core, findTable: TableFinder): Operation {
  const receipts = new LRUCache<string, Receipt>({ max: TOKENS_KEPT });

  const plan = (entry: z.output<typeof step>, caller: Caller) => {
    const write = entry.Put ?? entry.Update ?? entry.Delete ?? entry.ConditionCheck;
    const [kind, another] = Object.keys(entry);
    if (!write || another)
      throw invalid('TransactItems can only contain one of Check, Put, Update or Delete');
    const table = findTable(write.TableName, caller, `${kind}Item`);
    return { plan: planWrite(table, write), checkOnly: entry.ConditionCheck !== undefined };
  };

  const alreadyDone = (token: string, digest: string) => {
    const receipt = receipts.get(token);
    if (!receipt || clock.now() - receipt.at > TOKEN_LIFE_MS) return false;
    if (receipt.digest === digest) return true;
    throw new AwsError('IdempotentParameterMismatchException', 'The token was used with other parameters');
  };

  const remember = (token: string, digest: string) => {
    receipts.set(token, { digest, at: clock.now() });
    db.durable().catch(() => receipts.delete(token));
  };

  return operation(request, ({ TransactItems, ClientRequestToken: token }, caller) => {
    const digest = hash('sha1', JSON.stringify(TransactItems), 'base64');
    if (token && alreadyDone(token, digest)) return {};
    const steps = TransactItems.map((entry) => plan(entry, caller));
    const plans = steps.map((each) => each.plan);
    if (touchesAnItemTwice(plans)) {
      throw invalid('Transaction request cannot include multiple operations on one item');
    }
    if (plans.reduce((sum, { size }) => sum + size, 0) > SIZE_LIMIT_BYTES) {
      throw invalid('Transaction request cannot be larger than 4 MB');
    }
    if (faults.strikes('transactionConflict')) {
      const contested = Math.floor(faults.random() * plans.length);
      throw cancellation(plans.map((_, at) => ({ Code: at === contested ? 'TransactionConflict' : 'None' })));
    }
    for (const each of plans) countWrite(each, 2);
    if (plans.some(({ refusal }) => refusal)) throw cancellation(plans.map(reasonFor));
    db.write(() => {
      for (const { plan, checkOnly } of steps) if (!checkOnly) plan.table.apply(plan);
    });
    if (token) remember(token, digest);
    return {};
  });
}

function reasonFor({ refusal }: WritePlan): Reason {
  if (!refusal) return { Code: 'None' };
  return { Code: 'ConditionalCheckFailed', Message: 'The conditional request failed', ...refusal };
}

function cancellation(CancellationReasons: Reason[]): AwsError {
  const codes = CancellationReasons.map(({ Code }) => Code).join(', ');
  const message = `Transaction cancelled, please refer cancellation reasons for specific reasons [${codes}]`;
  return new AwsError('TransactionCanceledException', message, 400, { CancellationReasons });
}
