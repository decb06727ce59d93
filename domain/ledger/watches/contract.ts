/**
 * What the state machines and the step function say to each other. Executions in flight outlive a
 * deployment, so names here are only ever added.
 */

export type CallStage = 'taken' | 'handed-over' | 'holding' | 'referred' | 'assigned' | 'on-scene' | 'closed';

export type StallDeadline = 'long-wait' | 'no-turnout' | 'no-arrival' | 'long-on-scene';

type HoldingDeadline = 'holding-notice' | 'callback' | 'fallback-unit' | 'hold-ends';
type CallDeadline = 'unseen' | HoldingDeadline | 'opens' | 'unaccepted' | 'short' | StallDeadline;

/** The machines that follow a call from entry to close. */
interface LifecycleDeadlines {
  'police-lifecycle': Exclude<CallDeadline, 'no-turnout'>;
  'fire-medical-lifecycle': CallDeadline;
  'community-lifecycle': Exclude<CallDeadline, 'no-turnout'>;
  '311-job-lifecycle': Exclude<CallDeadline, 'no-turnout' | 'short'>;
}

export type LifecycleMachine = keyof LifecycleDeadlines;

export interface Deadlines extends LifecycleDeadlines {
  'call-lifecycle': HoldingDeadline;
  'supervisor-notification': 'climb';
  'combined-pages': 'combine';
  callback: 'overdue' | 'retry';
  referral: 'opens' | 'unaccepted';
  'bolo-broadcast': 'repeat' | 'expire';
  'unit-watch': 'unacknowledged' | 'welfare-check' | 'check-unanswered';
  'tow-rotation': 'late';
  'mutual-aid': 'aid-unanswered';
}

export type Machine = keyof Deadlines;

/** How a run can end. Any run can also end as `superseded`: a newer one keeps its deadlines. */
export interface Endings extends Record<LifecycleMachine, 'closed' | 'accepted'> {
  /** `unwatched`: still pending, but the policy sets it no further deadline. */
  'call-lifecycle': 'dispatched' | 'referred' | 'closed' | 'unwatched';
  'supervisor-notification': 'acknowledged' | 'lapsed' | 'top-of-chain';
  'combined-pages': 'quiet';
  /** `escalated`: still owed, and the supervisor has been told so. */
  callback: 'reached' | 'no-answer' | 'no-longer-needed' | 'worse' | 'no-phone' | 'lapsed' | 'escalated';
  referral: 'accepted' | 'returned' | 'closed';
  'bolo-broadcast': 'expired' | 'cancelled';
  'unit-watch': 'clear';
  'tow-rotation': 'arrived' | 'cancelled' | 'exhausted';
  'mutual-aid': 'answered' | 'unanswered' | 'withdrawn';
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
  /** While this is true, `next` and `nextAt` are present, unless a call is in a stage that needs no deadline. */
  stands: boolean;
  state: 'waiting' | 'superseded' | Endings[M];
  stage?: CallStage;
  due: Due<M>;
  next?: Deadlines[M];
  nextAt?: string;
  /** A task whose post is to be paged now; in `combined-pages`, the time of the page that is to go. */
  page?: string;
}

export type StepRequest<M extends Machine = Machine> = RunRef<M> &
  (
    | { op: 'fire'; deadline: Deadlines[M] }
    // `nextAt` and `stage` are what the run believes; `nextAt` is empty where it knows of no deadline.
    | { op: 'await'; token: string; nextAt?: string; stage?: CallStage }
    | { op: 'renew' }
    | { op: 'look' }
  );

export interface PageRequest {
  tenant: string;
  taskId: string;
}

export interface CombinedPageRequest {
  tenant: string;
  post: string;
}
