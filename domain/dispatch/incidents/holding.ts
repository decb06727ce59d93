import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { after, secondsBetween, spoken } from '../../ledger/time.ts';
import { oneOf } from '../../policy/nearest.ts';
import { type HoldingPlan, holdingPlan } from '../../policy/triage/holding.ts';
import { oweCallback } from '../tasks/callbacks.ts';
import { notify } from '../tasks/notices.ts';
import { subjectInEvent } from './event.ts';
import type { Incident } from './incident.ts';
import { count, note } from './note.ts';
import { addDecisions, hasActedOn, headline, markActedOn, policyOf } from './standing.ts';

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

/** What a pending call is owed, and when. */
export function holdingDeadlines(ledger: Ledger, incident: Incident) {
  const { times, hold } = incident;
  const plan = planOf(ledger, incident);
  const once = (key: string, seconds: number | undefined) =>
    seconds === undefined || hasActedOn(incident, key) ? undefined : after(times.received, seconds);
  return {
    'holding-notice': plan.notify && !hold ? nextNotice(incident, plan.notify) : undefined,
    callback: once(CALLBACK, plan.callback?.after),
    'fallback-unit': once(FALLBACK, plan.fallback?.after),
    'hold-ends': hold?.until ?? once(WATCH_OVER, plan.watch?.lasts),
  };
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

export function endHold(ledger: Ledger, incident: Incident, why: string): void {
  incident.hold = undefined;
  note(ledger, incident, { event: Events.incidentHoldEnded, text: why });
}
