import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { iso } from '../../ledger/time.ts';
import type { Deadlines, Machine, RunRef, WatchView } from '../../ledger/watches/contract.ts';
import { DUE_PARTITION, nextDeadline, SLEEPERS, viewOf, type Watched } from '../../ledger/watches/watch.ts';
import { KEEPERS, type Keeper } from './deadlines.ts';

const keeperOf = (machine: Machine) => KEEPERS[machine] as Keeper;

/** The record, if this run is still the one that keeps its deadlines. */
function keptBy(ledger: Ledger, { machine, subject, run }: RunRef): Watched | undefined {
  const record = ledger.get(keeperOf(machine).kind, subject);
  return record?.watch?.run === run ? record : undefined;
}

export const look = (ledger: Ledger, ref: RunRef): WatchView => viewOf(ref, keptBy(ledger, ref)?.watch);

/** Acts on a deadline if it still stands and is due. The action moves it, in the same transaction, so a repeat does nothing. */
export function fire(ledger: Ledger, ref: RunRef, deadline: Deadlines[Machine]): WatchView {
  const record = keptBy(ledger, ref);
  const due = record?.watch?.due[deadline];
  if (record && due !== undefined && due <= ledger.at)
    keeperOf(ref.machine).actions[deadline](ledger, record);
  const view = viewOf(ref, record?.watch);
  if (!view.nextAt || view.nextAt <= ledger.at || !SLEEPERS.has(ref.machine)) return view;
  // A run of release 0.1.0 waits for a timestamp, whose milliseconds are dropped. It would spin through the rest of the second.
  const second = Math.floor(Date.parse(view.nextAt) / 1000) * 1000;
  return second <= ledger.now ? { ...view, nextAt: iso(second + 1000) } : view;
}

/** Hands the deadlines to a fresh execution, with an empty history. */
export function renew(ledger: Ledger, ref: RunRef): WatchView {
  const watch = keptBy(ledger, ref)?.watch;
  if (watch?.state === 'waiting') Object.assign(watch, { run: ledger.newId(), page: undefined });
  return viewOf(ref, watch);
}

/** The runs whose earliest deadline was at or before an instant, oldest first. The index lags; `fire` checks each. */
export function runsDueBy(ledger: Ledger, instant: number, limit: number): WatchView[] {
  const range = { index: 'due', partition: DUE_PARTITION, to: `${iso(instant)}$`, limit } as const;
  return ledger.list<Watched>({ name: 'record with a deadline' }, range).flatMap((record) => {
    const { watch } = record;
    if (!watch) return [];
    const subject = keeperOf(watch.machine).kind.id(record);
    const view = viewOf({ tenant: ledger.tenantId, machine: watch.machine, subject, run: watch.run }, watch);
    return view.nextAt !== undefined && view.nextAt <= iso(instant) ? [view] : [];
  });
}

/**
 * Does what a run that never ran should have done, and gives what remains to a new run.
 * Answers how many deadlines it acted on: none, if the run got there first after all.
 */
export function rescue(ledger: Ledger, ref: RunRef, lateBy: number): number {
  const record = keptBy(ledger, ref);
  const first = nextDeadline(record?.watch?.due ?? {});
  if (!record || !first || first.at > iso(lateBy)) return 0;
  const overdue = Object.entries(record.watch?.due ?? {}).filter(([, at]) => at <= ledger.at);
  for (const [name] of overdue.sort(([, a], [, b]) => a.localeCompare(b)))
    fire(ledger, ref, name as Deadlines[Machine]);
  const { watch } = record;
  if (watch?.run === ref.run && (watch.state === 'waiting' || watch.page)) watch.run = ledger.newId();
  ledger.log({
    event: Events.deadlineLate,
    text: `A ${ref.machine} workflow missed its ${first.name} deadline, and the sweep acted on it.`,
    facts: { machine: ref.machine, subject: ref.subject, deadline: first.name, due: first.at },
  });
  return overdue.length;
}
