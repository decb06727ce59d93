import { MetricUnit } from '@aws-lambda-powertools/metrics';
import { runsAwaitingAnswer } from '../../domain/dispatch/aid/awaiting.ts';
import { rescue, runsDueBy } from '../../domain/dispatch/deadlines/steps.ts';
import { pastRetention, purge } from '../../domain/dispatch/incidents/retention.ts';
import { adopt, unfollowedCalls } from '../../domain/dispatch/lifecycles/adopting.ts';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { EVERY_TENANT, PLATFORM, TenantDirectory } from '../../domain/ledger/tenant.ts';
import { batchesOf } from '../shared/platform/batches.ts';
import { setting } from '../shared/platform/environment.ts';
import { lambda, metrics } from '../shared/platform/lambda.ts';
import { logger } from '../shared/platform/logger.ts';
import { timeLeftMs } from '../shared/platform/time-left.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { startRun } from '../step/executions.ts';

/** A workflow that is merely a little slow is left to it. */
const GRACE_MS = 15_000;
const AT_ONCE = 10;
const PER_ROUND = 100;
const PURGED_A_MINUTE = 200;
const RESERVE_MS = 10_000;

const hasTime = () => timeLeftMs() > RESERVE_MS;

/** An upgrade starts new instances, so each looks once at a tenant's board for calls that an earlier release left. */
const adopted = new Set<string>();

class Sweep {
  late = 0;
  readonly failures: unknown[] = [];

  /** One record that cannot be dealt with must not keep the others waiting. */
  async each<T>(items: T[], work: (item: T) => Promise<void>): Promise<void> {
    for (const batch of batchesOf(items, AT_ONCE)) {
      if (!hasTime()) return;
      const results = await Promise.allSettled(batch.map(work));
      this.failures.push(...results.flatMap((result) => (result.status === 'rejected' ? result.reason : [])));
    }
  }

  /** Answers whether the tenant may have more. */
  async rescueSome(store: TenantStore, lateBy: number): Promise<boolean> {
    const runs = await store.run((ledger) => runsDueBy(ledger, lateBy, PER_ROUND));
    let rescued = 0;
    await this.each(runs, async (run) => {
      const acted = await store.run((ledger) => rescue(ledger, run, lateBy));
      if (acted > 0) logger.warn('A deadline was late', { ...run });
      rescued += acted;
    });
    this.late += rescued;
    return rescued > 0;
  }

  /**
   * The bus that fails to carry a request for aid also fails to start its workflow. Started from here, that
   * still tells the dispatcher on time. If it cannot be started, the deadline is rescued like any other.
   */
  async timeRequests(store: TenantStore): Promise<void> {
    await this.each(await store.run(runsAwaitingAnswer), (run) =>
      startRun(setting('AID_STATE_MACHINE'), run).catch((error) =>
        logger.warn('A request for aid could not be timed', { run: run.run, error }),
      ),
    );
  }

  async adoptCalls(store: TenantStore): Promise<void> {
    if (adopted.has(store.tenantId)) return;
    const ids = await store.run(unfollowedCalls);
    await this.each(ids, (id) => store.run((ledger) => adopt(ledger, id)));
    if (ids.length === 0) adopted.add(store.tenantId);
  }

  async purgeSome(store: TenantStore): Promise<void> {
    const expired = await store
      .run((ledger) => pastRetention(ledger, PURGED_A_MINUTE))
      .catch(unlessNeverCreated);
    await this.each(expired, async (id) => {
      let done = false;
      while (!done && hasTime()) done = await store.run((ledger) => purge(ledger, id));
    });
  }
}

/** A tenant is listed before it is created, and creating it can fail. */
function unlessNeverCreated(error: unknown): string[] {
  if (error instanceof Refusal && error.kind === 'not-found') return [];
  throw error;
}

/** Each minute: acts on deadlines that no workflow kept, a round for each tenant in turn, and then purges. */
export const handler = lambda().handler(async () => {
  const sweep = new Sweep();
  const lateBy = Date.now() - GRACE_MS;
  const tenants = await new TenantStore(PLATFORM).run((ledger) => ledger.list(TenantDirectory, EVERY_TENANT));
  const stores = tenants.map(({ id }) => new TenantStore(id));
  for (let waiting = stores; waiting.length > 0; ) {
    const unfinished: TenantStore[] = [];
    await sweep.each(waiting, async (store) => {
      if (await sweep.rescueSome(store, lateBy)) unfinished.push(store);
    });
    waiting = unfinished;
  }
  metrics.addMetric('LateDeadlines', MetricUnit.Count, sweep.late);
  await sweep.each(stores, (store) => sweep.timeRequests(store));
  await sweep.each(stores, (store) => sweep.adoptCalls(store));
  await sweep.each(stores, (store) => sweep.purgeSome(store));
  if (sweep.failures.length > 0)
    throw new AggregateError(sweep.failures, `The sweep failed: ${sweep.failures[0]}`);
});
