import { setTimeout as pause } from 'node:timers/promises';
import { ListExecutionsCommand } from '@aws-sdk/client-sfn';
import { EVERY_PAGED_POST, PagedPosts } from '../../../domain/dispatch/paging/paged-post.ts';
import { DAY_MS } from '../../../domain/ledger/calendar/lengths.ts';
import type { RecordKind } from '../../../domain/ledger/record-kind.ts';
import { EVERY_TENANT, PLATFORM, TenantDirectory } from '../../../domain/ledger/tenant.ts';
import { iso } from '../../../domain/ledger/time.ts';
import { DUE_PARTITION, nextDeadline, type Watched } from '../../../domain/ledger/watches/watch.ts';
import type { Signals } from '../../../domain/tenancy/operations/health.ts';
import { readProbe, sendProbe } from '../../../domain/tenancy/operations/probe.ts';
import { batchesOf } from '../../shared/platform/batches.ts';
import { setting } from '../../shared/platform/environment.ts';
import { TenantStore } from '../../shared/store/tenant-store.ts';
import { stepFunctions } from '../../step/executions.ts';
import { depthOf, everyQueue } from './queues.ts';

/** About six seconds in all. On AWS a probe takes a second or so, and more behind cold functions. */
const PROBE_PAUSES_MS = [20, 50, 100, 200, 400, 800, 1500, 3000];
const LATE_AFTER_MS = 15_000;
const MAX_LISTED = 100;
const TENANTS_AT_ONCE = 20;

const AnyWatched: Pick<RecordKind<Watched>, 'name' | 'copies'> = { name: 'record with a deadline' };

async function stream(): Promise<Signals['stream']> {
  const platform = new TenantStore(PLATFORM);
  const number = await platform.run(sendProbe);
  const read = () => platform.run((ledger) => readProbe(ledger, number));
  for (const ms of PROBE_PAUSES_MS) {
    await pause(ms);
    const probe = await read();
    if (probe.flowing) return probe;
  }
  return read();
}

const queues = (): Promise<Signals['queues']> =>
  Promise.all(
    everyQueue().map(async ({ name, url, dead }) => ({
      name,
      depth: url === undefined ? undefined : await depthOf(url),
      deadLetters: await depthOf(dead),
    })),
  );

export async function failedExecutions(): Promise<Signals['failedExecutions']> {
  const machines = Object.entries<string>(JSON.parse(setting('STATE_MACHINES')));
  const failed = await Promise.all(
    machines.map(async ([machine, stateMachineArn]) => {
      const { executions = [] } = await stepFunctions.send(
        new ListExecutionsCommand({ stateMachineArn, statusFilter: 'FAILED', maxResults: MAX_LISTED }),
      );
      return executions.flatMap(({ name = '', stopDate }) =>
        stopDate && Date.now() - stopDate.getTime() < DAY_MS
          ? { machine, name, failedAt: stopDate.toISOString() }
          : [],
      );
    }),
  );
  return failed.flat();
}

const lateTimersOf = (tenant: string): Promise<Signals['lateTimers']> =>
  new TenantStore(tenant).run((ledger) => {
    const to = iso(ledger.now - LATE_AFTER_MS);
    // The index lags, so each record is asked again whether its deadline still stands.
    const late = ledger
      .list(AnyWatched, { index: 'due', partition: DUE_PARTITION, to, limit: MAX_LISTED })
      .flatMap(({ watch }) => nextDeadline(watch?.due ?? {})?.at ?? [])
      .filter((at) => at < to)
      .map((at) => (ledger.now - Date.parse(at)) / 1000);
    return late.length > 0 ? [{ tenant, count: late.length, oldestSeconds: Math.max(...late) }] : [];
  });

const failedPagesOf = (tenant: string): Promise<Signals['failedPages']> =>
  new TenantStore(tenant).run((ledger) =>
    ledger
      .list(PagedPosts, EVERY_PAGED_POST)
      .flatMap(({ post, failedAt }) =>
        failedAt && failedAt > iso(ledger.now - DAY_MS) ? { tenant, post, failedAt } : [],
      ),
  );

async function ofEveryTenant<T>(read: (tenant: string) => Promise<T[]>): Promise<T[]> {
  const tenants = await new TenantStore(PLATFORM).run((ledger) => ledger.list(TenantDirectory, EVERY_TENANT));
  const found: T[] = [];
  for (const batch of batchesOf(tenants, TENANTS_AT_ONCE))
    found.push(...(await Promise.all(batch.map(({ id }) => read(id)))).flat());
  return found;
}

/** Health is asked for when something is down, so a signal that cannot be read must not hide the rest. */
export async function readSignals(): Promise<Signals> {
  const unread: Signals['unread'] = [];
  const read = <T>(signal: string, reading: Promise<T>, otherwise: T) =>
    reading.catch((error: Error) => {
      unread.push({ signal, reason: error.message });
      return otherwise;
    });
  // Before the probe, which would otherwise be counted in a queue.
  const [depths, failed, late, failedPages] = await Promise.all([
    read('queues', queues(), []),
    read('failedExecutions', failedExecutions(), []),
    read('lateTimers', ofEveryTenant(lateTimersOf), []),
    read('failedPages', ofEveryTenant(failedPagesOf), []),
  ]);
  const probed = await read('stream', stream(), { flowing: false, lagSeconds: 0 });
  return {
    now: iso(Date.now()),
    stream: probed,
    queues: depths,
    failedExecutions: failed,
    lateTimers: late,
    failedPages,
    unread,
  };
}
