import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { after, secondsBetween, spoken } from '../../ledger/time.ts';
import type { StallDeadline } from '../../ledger/watches/contract.ts';
import type { LifecycleRule } from '../../policy/lifecycles.ts';
import { oneOf } from '../../policy/nearest.ts';
import { nextPost } from '../../policy/organisation.ts';
import { NEVER } from '../../policy/schema/lifecycles.ts';
import type { Incident } from '../incidents/incident.ts';
import { note } from '../incidents/note.ts';
import { serving, shortfall } from '../incidents/shortfall.ts';
import { headline, policyOf } from '../incidents/standing.ts';
import { lapse } from '../tasks/lapsing.ts';
import { notify } from '../tasks/notices.ts';
import { Tasks } from '../tasks/task.ts';
import type { Chase, Lifecycle } from './lifecycle.ts';
import { lifecycleOf, stallTime } from './stages.ts';

type Reason = 'short' | 'stalled';

/** Something that is wrong with a call once it has gone on for long enough. */
interface Clock {
  deadline: StallDeadline | 'short';
  since: string;
  seconds: number | typeof NEVER | undefined;
}

const earliest = (instants: (string | undefined)[]) => instants.sort()[0] ?? '';

/** The progress that a call is waiting for. Its clock follows the units that it has now, so a fresh unit has fresh time. */
function stallClock(rule: LifecycleRule, incident: Incident): Clock {
  const { status, times, referral } = incident;
  const seconds = stallTime(rule, incident);
  const units = serving(incident);
  if (status === 'on-scene')
    return { deadline: 'long-on-scene', since: earliest(units.map(({ onScene }) => onScene)), seconds };
  if (status === 'referred' && referral)
    return { deadline: 'long-wait', since: referral.referredAt, seconds };
  if (units.length === 0) return { deadline: 'long-wait', since: times.received, seconds };
  const since = earliest(units.map(({ dispatched }) => dispatched));
  return status === 'dispatched' && rule.turnOutWithin
    ? { deadline: 'no-turnout', since, seconds: rule.turnOutWithin }
    : { deadline: 'no-arrival', since, seconds };
}

/** A call that has had all its units on scene may let them go, until it needs more or becomes more urgent. */
function shortClock(ledger: Ledger, rule: LifecycleRule, incident: Incident, state: Lifecycle) {
  const { unitsRequired, rank } = incident;
  const units = serving(incident);
  const arrived = units.filter(({ onScene }) => onScene);
  const { filled } = state;
  if (units.length === 0 || (filled && (unitsRequired > filled.units || rank < filled.rank)))
    state.filled = undefined;
  if (arrived.length > 0 && !shortfall(incident, arrived)) state.filled = { units: unitsRequired, rank };

  const isShort = units.length > 0 && !state.filled && shortfall(incident, units);
  state.shortSince = isShort ? (state.shortSince ?? ledger.at) : undefined;
  const since = state.shortSince;
  return since ? ({ deadline: 'short', since, seconds: rule.shortAfter } satisfies Clock) : undefined;
}

function lapseLast(ledger: Ledger, last: Chase | undefined): void {
  const task = last && ledger.get(Tasks, last.taskId);
  if (task) lapse(ledger, task);
}

/**
 * When a call is next to be chased, for units and, if it `mayStall`, for progress. A notice about what has since
 * been put right lapses.
 */
export function chaseDeadlines(
  ledger: Ledger,
  rule: LifecycleRule,
  incident: Incident,
  state: Lifecycle,
  mayStall: boolean,
) {
  const dueBy = (reason: Reason, clock: Clock | undefined) => {
    const last = state[reason];
    const goesOn = last && last.deadline === clock?.deadline && clock.since < last.at;
    if (!goesOn) {
      lapseLast(ledger, last);
      state[reason] = undefined;
    }
    if (!clock?.seconds || clock.seconds === NEVER) return {};
    const { deadline, since, seconds } = clock;
    return { [deadline]: goesOn ? after(last.at, Math.max(seconds, rule.every)) : after(since, seconds) };
  };
  return {
    ...dueBy('short', shortClock(ledger, rule, incident, state)),
    ...dueBy('stalled', mayStall ? stallClock(rule, incident) : undefined),
  };
}

/** The dispatcher hears first. A repeat takes the place of the last notice, one post higher if that went unanswered. */
function chase(ledger: Ledger, incident: Incident, reason: Reason, deadline: string, what: string): void {
  const { lifecycle } = incident;
  if (!lifecycle) return;
  const last = lifecycle[reason] && ledger.get(Tasks, lifecycle[reason].taskId);
  const above = last?.status === 'open' && nextPost(policyOf(ledger, incident), last.role, incident.agency);
  lapseLast(ledger, lifecycle[reason]);
  const event = reason === 'short' ? Events.incidentShort : Events.incidentStalled;
  note(ledger, incident, { event, text: `${what}.`, facts: { deadline } });
  const task = notify(ledger, {
    post: above || (last?.role ?? 'dispatcher'),
    reason,
    rule: lifecycle.name,
    text: `${what}: ${headline(incident)}.`,
    incident,
    climbs: false,
  });
  lifecycle[reason] = { deadline, at: ledger.at, taskId: task.id };
}

export function chaseUnits(ledger: Ledger, incident: Incident): void {
  const lasted = spoken(secondsBetween(incident.lifecycle?.shortSince ?? ledger.at, ledger.at));
  const what = `Still short of ${shortfall(incident, serving(incident)) ?? 'units'} after ${lasted}`;
  chase(ledger, incident, 'short', 'short', what);
}

export function chaseProgress(ledger: Ledger, incident: Incident): void {
  const { deadline, since } = stallClock(lifecycleOf(policyOf(ledger, incident), incident), incident);
  const lasted = spoken(secondsBetween(since, ledger.at));
  const units = oneOf(incident.units, 'and');
  const words: Record<string, string> = {
    'no-turnout': `Nobody is en route ${lasted} after sending ${units}`,
    'no-arrival': `Nobody has arrived ${lasted} after sending ${units}`,
    'long-on-scene': `Still open after ${lasted} on scene, with ${units}`,
  };
  const waited = `Still waiting for ${incident.status === 'referred' ? incident.referral?.channel : 'a unit'} after ${lasted}`;
  chase(ledger, incident, 'stalled', deadline, words[deadline] ?? waited);
}
