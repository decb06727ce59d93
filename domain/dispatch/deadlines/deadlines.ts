import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import type { Deadlines, Machine } from '../../ledger/watches/contract.ts';
import type { Watched } from '../../ledger/watches/watch.ts';
import { mustBeAnswered } from '../../policy/guards.ts';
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
  watchHolding,
} from '../incidents/holding.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { markActedOn, policyOf } from '../incidents/standing.ts';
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

const whileHolding =
  (action: Action<Incident>): Action<Incident> =>
  (ledger, incident) => {
    action(ledger, incident);
    watchHolding(ledger, incident);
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

/** What each deadline of each machine does. */
export const KEEPERS: { [M in Machine]: Keeper<M> } = {
  'call-lifecycle': keeper(Incidents, {
    'holding-notice': whileHolding(giveHoldingNotice),
    callback: whileHolding(oweHoldingCallback),
    'fallback-unit': whileHolding(allowFallbackUnit),
    'hold-ends': whileHolding(holdEnds),
  }),
  'supervisor-notification': keeper(Tasks, { climb }),
  callback: keeper(Tasks, { overdue: callbackOverdue, retry: retryCallback }),
  referral: keeper(Incidents, {
    opens: handOver,
    unaccepted: returnUnaccepted,
  }),
  'bolo-broadcast': keeper(Bolos, { repeat: broadcast, expire: expireBolo }),
  'unit-watch': keeper(Units, {
    unacknowledged: raiseUnacknowledged,
    'welfare-check': checkWelfare,
    'check-unanswered': checkUnanswered,
  }),
  'tow-rotation': keeper(Tows, { late: (ledger, tow) => recordTow(ledger, tow.id, 'late') }),
};
