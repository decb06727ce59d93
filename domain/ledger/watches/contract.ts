/**
 * What the state machines and the step function say to each other. Executions in flight outlive a
 * deployment, so names here are only ever added.
 */

export interface Deadlines {
  'call-lifecycle': 'holding-notice' | 'callback' | 'fallback-unit' | 'hold-ends';
  'supervisor-notification': 'climb';
  callback: 'overdue' | 'retry';
  referral: 'opens' | 'unaccepted';
  'bolo-broadcast': 'repeat' | 'expire';
  'unit-watch': 'unacknowledged' | 'welfare-check' | 'check-unanswered';
  'tow-rotation': 'late';
}

export type Machine = keyof Deadlines;

/** How a run can end. Any run can also end as `superseded`: a newer one keeps its deadlines. */
export interface Endings {
  /** `unwatched`: still pending, but the policy sets it no further deadline. */
  'call-lifecycle': 'dispatched' | 'referred' | 'closed' | 'unwatched';
  'supervisor-notification': 'acknowledged' | 'lapsed' | 'top-of-chain';
  /** `escalated`: still owed, and the supervisor has been told so. */
  callback: 'reached' | 'no-answer' | 'no-longer-needed' | 'worse' | 'no-phone' | 'lapsed' | 'escalated';
  referral: 'accepted' | 'returned' | 'closed';
  'bolo-broadcast': 'expired' | 'cancelled';
  'unit-watch': 'clear';
  'tow-rotation': 'arrived' | 'cancelled' | 'exhausted';
}

export type Due<M extends Machine = Machine> = Partial<Record<Deadlines[M], string>>;

/** Names one execution and the record whose deadlines it keeps. */
export interface RunRef<M extends Machine = Machine> {
  tenant: string;
  machine: M;
  subject: string;
  run: string;
}

/** An execution's input, and the answer to each of its steps. */
export interface WatchView<M extends Machine = Machine> extends RunRef<M> {
  /** While this is true, `next` and `nextAt` are present. */
  stands: boolean;
  state: 'waiting' | 'superseded' | Endings[M];
  due: Due<M>;
  next?: Deadlines[M];
  nextAt?: string;
  /** A task whose post is to be paged now. */
  page?: string;
}

export type StepRequest<M extends Machine = Machine> = RunRef<M> &
  (
    | { op: 'fire'; deadline: Deadlines[M] }
    | { op: 'await'; token: string; nextAt?: string }
    | { op: 'renew' }
    | { op: 'look' }
  );

export interface PageRequest {
  tenant: string;
  taskId: string;
}
