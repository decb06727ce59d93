import { MetricUnit } from '@aws-lambda-powertools/metrics';
import type { Page } from '../../domain/dispatch/paging/page.ts';
import { admitPage, awaitCombining, combinedPage } from '../../domain/dispatch/paging/rate.ts';
import { recordHeld, recordPage, reportPage } from '../../domain/dispatch/paging/recording.ts';
import type { CombinedPageRequest, PageRequest } from '../../domain/ledger/watches/contract.ts';
import { batchesOf } from '../shared/platform/batches.ts';
import { lambda, metrics } from '../shared/platform/lambda.ts';
import { timeLeftMs } from '../shared/platform/time-left.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { send } from './send.ts';

/** Each is up to six writes, and every call in a transaction is one more to lose a race for. */
const RECORDED_AT_ONCE = 8;
const RESERVE_MS = 10_000;

async function deliver(store: TenantStore, page: Page) {
  const attempts = await send(page);
  const failures = attempts.filter(({ error }) => error).length;
  if (failures > 0) metrics.addMetric('FailedPages', MetricUnit.Count, failures);
  await store.run((ledger) => reportPage(ledger, page, attempts));
  return attempts;
}

async function pageOne(store: TenantStore, taskId: string): Promise<void> {
  const { page, heldFor } = await store.run((ledger) => admitPage(ledger, taskId));
  if (heldFor) await store.run((ledger) => awaitCombining(ledger, heldFor));
  if (!page) return;
  const attempts = await deliver(store, page);
  await store.run((ledger) => recordPage(ledger, page, taskId, attempts));
}

async function pageHeld(store: TenantStore, post: string): Promise<void> {
  const { page, held } = await store.run((ledger) => combinedPage(ledger, post));
  const attempts = page ? await deliver(store, page) : [];
  for (const some of batchesOf(held, RECORDED_AT_ONCE)) {
    // What is left stays held for the next turn. Running out of time would have the page sent again at once.
    if (timeLeftMs() < RESERVE_MS) return;
    await store.run((ledger) => recordHeld(ledger, post, some, page, attempts));
  }
}

/** Sends first and records after: a crash between the two pages twice, which is better than never. */
export const handler = lambda<PageRequest | CombinedPageRequest, void>().handler((request) => {
  const store = new TenantStore(request.tenant);
  return 'post' in request ? pageHeld(store, request.post) : pageOne(store, request.taskId);
});
