import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import type { Deadlines, Machine } from '../../ledger/watches/contract.ts';
import type { Watched } from '../../ledger/watches/watch.ts';
import { mustBeAnswered } from '../../policy/guards.ts';
import { Aids } from '../aid/aid.ts';
import { reportUnanswered } from '../aid/asking.ts';
import { Bolos } from '../bolos/bolo.ts';
import { broadcast, expireBolo } from '../bolos/broadcasting.ts';
import { subjectInEvent } from '../incidents/event.ts';
import { finish } from '../incidents/finishing.ts';
import {
  allowFallbackUnit,
  endHold,
  giveHoldingNotice,
  oweHoldingCallback,
  WATCH_OVER,
} from '../incidents/holding.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { markActedOn, policyOf } from '../incidents/standing.ts';
import { chaseProgress, chaseUnits } from '../lifecycles/chasing.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { tellToRingThrough } from '../lifecycles/handover.ts';
import { PagedPosts } from '../paging/paged-post.ts';
import { combinePages } from '../paging/rate.ts';
import { handOver, returnUnaccepted } from '../referrals/referral.ts';
import { callbackOverdue, retryCallback } from '../tasks/callbacks.ts';
import { climb } from '../tasks/notices.ts';
import { Tasks } from '../tasks/task.ts';
import { recordTow } from '../tows/rotation.ts';
import { Tows } from '../tows/tow.ts';
import { checkUnanswered, checkWelfare, raiseUnacknowledged } from '../units/checks.ts';
import { Units } from '../units/unit.ts';

type Action<T> = (ledger: Ledger, record: T) => void;

export interface Keeper<M extends Machine = Machine, T = Watched> {
  kind: RecordKind<T>;
  /** Each must move or remove its own deadline; that is what makes it happen once. */
  actions: Record<Deadlines[M], Action<T>>;
}

const keeper = <T extends Watched, Name extends string>(
  kind: RecordKind<T>,
  actions: Record<Name, Action<T>>,
) => ({ kind, actions }) as unknown as { kind: RecordKind<Watched>; actions: Record<Name, Action<Watched>> };

const thenFollow =
  (action: Action<Incident>): Action<Incident> =>
  (ledger, incident) => {
    action(ledger, incident);
    followLifecycle(ledger, incident);
  };

function holdEnds(ledger: Ledger, incident: Incident): void {
  if (incident.hold) {
    endHold(ledger, incident, 'The authorised hold is over.');
    return;
  }
  markActedOn(incident, WATCH_OVER);
  if (mustBeAnswered(policyOf(ledger, incident), subjectInEvent(ledger, incident))) return;
  finish(ledger, incident, 'no-report', 'The periodic watch has run its time.');
}

const CALLS = keeper(Incidents, {
  unseen: thenFollow(tellToRingThrough),
  'holding-notice': thenFollow(giveHoldingNotice),
  callback: thenFollow(oweHoldingCallback),
  'fallback-unit': thenFollow(allowFallbackUnit),
  'hold-ends': thenFollow(holdEnds),
  opens: handOver,
  unaccepted: returnUnaccepted,
  short: thenFollow(chaseUnits),
  'long-wait': thenFollow(chaseProgress),
  'no-turnout': thenFollow(chaseProgress),
  'no-arrival': thenFollow(chaseProgress),
  'long-on-scene': thenFollow(chaseProgress),
});

/** What each deadline of each machine does. */
export const KEEPERS: { [M in Machine]: Keeper<M> } = {
  'police-lifecycle': CALLS,
  'fire-medical-lifecycle': CALLS,
  'community-lifecycle': CALLS,
  '311-job-lifecycle': CALLS,
  'call-lifecycle': CALLS,
  'supervisor-notification': keeper(Tasks, { climb }),
  'combined-pages': keeper(PagedPosts, { combine: combinePages }),
  callback: keeper(Tasks, { overdue: callbackOverdue, retry: retryCallback }),
  referral: CALLS,
  'bolo-broadcast': keeper(Bolos, { repeat: broadcast, expire: expireBolo }),
  'unit-watch': keeper(Units, {
    unacknowledged: raiseUnacknowledged,
    'welfare-check': checkWelfare,
    'check-unanswered': checkUnanswered,
  }),
  'tow-rotation': keeper(Tows, { late: (ledger, tow) => recordTow(ledger, tow.id, 'late') }),
  'mutual-aid': keeper(Aids, { 'aid-unanswered': reportUnanswered }),
};
