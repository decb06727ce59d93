import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { Reason } from '../../ledger/text.ts';
import { after, secondsBetween, spoken } from '../../ledger/time.ts';
import { endWatch, setWatch } from '../../ledger/watches/watch.ts';
import { passGuard } from '../../policy/guards.ts';
import { oneOf } from '../../policy/nearest.ts';
import { duration } from '../../policy/schema/values.ts';
import { type HoldingPlan, holdingPlan } from '../../policy/triage/holding.ts';
import { command, SCENARIO_REASON } from '../command.ts';
import { A_CALL } from '../targets.ts';
import { oweCallback } from '../tasks/callbacks.ts';
import { notify } from '../tasks/notices.ts';
import { subjectInEvent } from './event.ts';
import { Incident } from './incident.ts';
import { count, note } from './note.ts';
import {
  addDecisions,
  hasActedOn,
  headline,
  markActedOn,
  openIncident,
  policyOf,
  subjectOf,
} from './standing.ts';

const CALLBACK = 'holding-callback';
const FALLBACK = 'fallback-unit';
export const WATCH_OVER = 'watch-over';

export const planOf = (ledger: Ledger, incident: Incident) =>
  holdingPlan(policyOf(ledger, incident), subjectInEvent(ledger, incident));

const heldFor = (ledger: Ledger, incident: Incident) =>
  spoken(secondsBetween(incident.times.received, ledger.at));

/** The first time in the plan that is later than the last notice; so however many are past, one is due. */
function nextNotice(
  { times, lastHoldingNotice }: Incident,
  { after: first, every }: NonNullable<HoldingPlan['notify']>,
) {
  const told = lastHoldingNotice ? secondsBetween(times.received, lastHoldingNotice) : -1;
  if (told < first) return after(times.received, first);
  return every ? after(times.received, first + (Math.floor((told - first) / every) + 1) * every) : undefined;
}

/** Derives the call's holding deadlines from how it stands. Call it after any change. */
export function watchHolding(ledger: Ledger, incident: Incident): void {
  const { status, times, hold } = incident;
  if (status !== 'pending') {
    endWatch(
      incident,
      'call-lifecycle',
      status === 'closed' || status === 'referred' ? status : 'dispatched',
    );
    return;
  }
  const plan = planOf(ledger, incident);
  const once = (key: string, seconds: number | undefined) =>
    seconds === undefined || hasActedOn(incident, key) ? undefined : after(times.received, seconds);
  const due = {
    'holding-notice': plan.notify && !hold ? nextNotice(incident, plan.notify) : undefined,
    callback: once(CALLBACK, plan.callback?.after),
    'fallback-unit': once(FALLBACK, plan.fallback?.after),
    'hold-ends': hold?.until ?? once(WATCH_OVER, plan.watch?.lasts),
  };
  setWatch(ledger, incident, 'call-lifecycle', due, 'unwatched');
}

export function giveHoldingNotice(ledger: Ledger, incident: Incident): void {
  const { notify: rule } = planOf(ledger, incident);
  if (!rule) return;
  incident.lastHoldingNotice = ledger.at;
  count(incident, 'holdingNotices');
  const held = heldFor(ledger, incident);
  note(ledger, incident, {
    event: Events.incidentHolding,
    text: `Holding for ${held}. ${rule.reason}`,
    facts: { rule: rule.rule },
  });
  notify(ledger, {
    post: rule.post,
    reason: 'holding',
    rule: rule.rule,
    text: `Holding for ${held}: ${headline(incident)}.`,
    incident,
  });
}

export function oweHoldingCallback(ledger: Ledger, incident: Incident): void {
  const { callback } = planOf(ledger, incident);
  markActedOn(incident, CALLBACK);
  if (callback)
    oweCallback(ledger, incident, {
      why: 'long-wait',
      rule: callback.rule,
      reason: `It has held for ${heldFor(ledger, incident)}.`,
    });
}

export function allowFallbackUnit(ledger: Ledger, incident: Incident): void {
  const { fallback } = planOf(ledger, incident);
  markActedOn(incident, FALLBACK);
  if (!fallback) return;
  addDecisions(incident, [fallback]);
  note(ledger, incident, {
    event: Events.incidentFallbackUnit,
    text: `A ${oneOf(fallback.kinds)} unit may now go. ${fallback.reason}`,
  });
}

/** Quiets the holding notices for a while. The caller is still owed their callback. */
export function authoriseHold(
  ledger: Ledger,
  id: string,
  { minutes, reason }: { minutes: number; reason: string },
): Incident {
  const incident = openIncident(ledger, id);
  if (incident.status !== 'pending') {
    throw new Refusal(
      'conflict',
      `Incident ${incident.number} is ${incident.status}; only a pending call can be held.`,
      { rule: 'pending-calls-only' },
    );
  }
  passGuard(policyOf(ledger, incident), 'hold', subjectOf(incident));
  const until = after(ledger.now, minutes * 60);
  incident.hold = { until, reason, by: ledger.actor.name };
  note(ledger, incident, {
    event: Events.incidentHoldAuthorised,
    text: `May hold for ${spoken(minutes * 60)}: ${reason}`,
    facts: { until },
  });
  watchHolding(ledger, incident);
  return incident;
}

export function endHold(ledger: Ledger, incident: Incident, why: string): void {
  incident.hold = undefined;
  note(ledger, incident, { event: Events.incidentHoldEnded, text: why });
}

export const holdCommand = command({
  name: 'hold',
  route: 'POST /v1/incidents/{id}/hold',
  summary: 'Authorise a call to hold for longer',
  roles: ['supervisor'],
  guard: 'hold',
  on: A_CALL,
  input: z.strictObject({
    minutes: z
      .int()
      .min(1)
      .max(7 * 24 * 60),
    reason: Reason,
  }),
  shorthand: duration.transform((seconds) => ({ minutes: seconds / 60, reason: SCENARIO_REASON })),
  answer: Incident,
  events: [Events.incidentHoldAuthorised],
  run: authoriseHold,
});
