import { z } from 'zod';
import type { Ledger } from '../ledger.ts';
import type { Signal } from '../log-entry.ts';
import type { Indexes } from '../record-kind.ts';
import { Instant } from '../time.ts';
import type {
  CallStage,
  Deadlines,
  Due,
  Endings,
  LifecycleMachine,
  Machine,
  RunRef,
  WatchView,
} from './contract.ts';

/** The deadlines stored with a record, and the workflow run that is waiting for them. */
export interface Watch {
  machine: Machine;
  run: string;
  state: WatchView['state'];
  stage?: CallStage | undefined;
  due: Due;
  page?: string | undefined;
}

export const Watch = z
  .object({
    machine: z.string(),
    run: z.string(),
    state: z.string(),
    stage: z.string().optional(),
    due: z.record(z.string(), Instant).describe('Each deadline that stands, by name.'),
    page: z.string().optional(),
  })
  .meta({ id: 'Watch' }) as z.ZodType<Watch>;

export interface Watched {
  watch?: Watch | undefined;
}

/** These sleep in a Wait state and cannot be woken; the others hold a task token. */
export const SLEEPERS: ReadonlySet<Machine> = new Set(['call-lifecycle', 'unit-watch']);

export const DUE_PARTITION = 'due';

export function nextDeadline(due: Due): { name: Deadlines[Machine]; at: string } | undefined {
  const [first] = Object.entries(due).sort(([, a], [, b]) => (a < b ? -1 : Number(a > b)));
  return first && { name: first[0] as Deadlines[Machine], at: first[1] };
}

const runningWatch = ({ watch }: Watched, machine: Machine) =>
  watch?.machine === machine && watch.state === 'waiting' ? watch : undefined;

function dueFrom(ledger: Ledger, deadlines: Record<string, string | undefined>, running: Watch | undefined) {
  const due: Record<string, string> = {};
  for (const [name, at] of Object.entries(deadlines)) {
    if (at === undefined) continue;
    // An overdue deadline keeps its age, or each change to the record would hide it from the sweep.
    const standing = running?.due[name as keyof Due];
    due[name] = at > ledger.at ? at : standing && standing < ledger.at ? standing : ledger.at;
  }
  return due;
}

/**
 * Replaces a record's deadlines; with none, the watch ends as `otherwise`. One already past is due
 * now. The run under way is kept unless it would oversleep.
 */
export function setWatch<M extends Machine>(
  ledger: Ledger,
  record: Watched,
  machine: M,
  deadlines: { [Name in Deadlines[M]]?: string | undefined },
  otherwise: Endings[M],
): void {
  const running = runningWatch(record, machine);
  const due = dueFrom(ledger, deadlines, running);
  const next = nextDeadline(due);
  if (!next) {
    endWatch(record, machine, otherwise);
    return;
  }
  const wakesAt = running && nextDeadline(running.due)?.at;
  const oversleeps = SLEEPERS.has(machine) && wakesAt !== undefined && wakesAt > next.at;
  record.watch = {
    machine,
    run: running && !oversleeps ? running.run : ledger.newId(),
    state: 'waiting',
    due,
  };
}

/** Like `setWatch`, for a call: its run goes on through every stage, with a deadline or without, until it ends. */
export function setStage(
  ledger: Ledger,
  record: Watched,
  machine: LifecycleMachine,
  now:
    | { stage: CallStage; due: { [Name in Deadlines[LifecycleMachine]]?: string | undefined } }
    | { ending: Endings[LifecycleMachine] },
): void {
  if ('ending' in now) {
    if (record.watch) endWatch(record, record.watch.machine, now.ending);
    return;
  }
  const running = runningWatch(record, machine);
  const due = dueFrom(ledger, now.due, running);
  record.watch = { machine, run: running?.run ?? ledger.newId(), state: 'waiting', stage: now.stage, due };
}

export function endWatch<M extends Machine>(record: Watched, machine: M, state: Endings[M]): void {
  if (record.watch?.machine === machine) record.watch = { machine, run: record.watch.run, state, due: {} };
}

export function viewOf({ tenant, machine, subject, run }: RunRef, watch: Watch | undefined): WatchView {
  const ref = { tenant, machine, subject, run };
  if (watch?.run !== run) return { ...ref, stands: false, state: 'superseded', due: {} };
  const next = nextDeadline(watch.due);
  return {
    ...ref,
    stands: watch.state === 'waiting',
    state: watch.state,
    ...(watch.stage && { stage: watch.stage }),
    due: watch.due,
    ...(next && { next: next.name, nextAt: next.at }),
    ...(watch.page && { page: watch.page }),
  };
}

const watchOf = (record: unknown) => (record as Watched | undefined)?.watch;

/** Files every record with a deadline where the sweep looks, whatever its kind. */
export function dueIndex(id: string, record: unknown): Indexes {
  const next = nextDeadline(watchOf(record)?.due ?? {});
  return next ? { due: { partition: DUE_PARTITION, sort: `${next.at}#${id}` } } : {};
}

/** What the workflows must hear of a changed record. It is derived, so no command can forget to say. */
export function signalsFor(ledger: Ledger, subject: string, before: unknown, after: unknown): Signal[] {
  const [old, current] = [watchOf(before), watchOf(after)];
  const refTo = ({ machine, run }: Watch): RunRef => ({ tenant: ledger.tenantId, machine, subject, run });
  const signals: Signal[] = [];
  // A run's own step answers with the new view, so it needs no waking.
  const asleep = old?.state === 'waiting' && !SLEEPERS.has(old.machine) && ledger.actor.id !== old.run;
  // A run waits only for its next deadline, so a change to a later one is not worth a transition.
  const awaited = (ref: RunRef, watch: Watch | undefined) =>
    JSON.stringify({ ...viewOf(ref, watch), due: {} });
  if (asleep && awaited(refTo(old), old) !== awaited(refTo(old), current)) {
    signals.push({ type: 'workflow.wake', detail: refTo(old) });
  }
  if (current && current.run !== old?.run && (current.state === 'waiting' || current.page)) {
    signals.push({ type: 'workflow.start', detail: viewOf(refTo(current), current) });
  }
  return signals;
}
