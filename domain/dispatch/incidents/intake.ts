import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { dangerWordsIn } from '../../policy/danger-words.ts';
import { policyIn } from '../../policy/policy-version.ts';
import type { Call } from '../../policy/triage/call.ts';
import { standingOf } from '../../policy/triage/standing.ts';
import { type Triage, triage } from '../../policy/triage/triage.ts';
import { command } from '../command.ts';
import { otherDesk, startHandover } from '../lifecycles/handover.ts';
import { checkDispatch } from '../recommendation/may-dispatch.ts';
import { refer } from '../referrals/referral.ts';
import { isDangerous } from '../safety/judging.ts';
import { lookForHazards, readForDanger, wordsOn } from '../safety/warning-signs.ts';
import { A_CALL, A_UNIT } from '../targets.ts';
import { oweCallback } from '../tasks/callbacks.ts';
import { notify } from '../tasks/notices.ts';
import { type Unit, Units } from '../units/unit.ts';
import { markBoloMatches } from './bolo-matches.ts';
import { NewCall } from './call.ts';
import { closeAsAdvised, followPolicy } from './consequences.ts';
import { sendAutomaticCover } from './cover.ts';
import { requireOnDuty, signedOn } from './dispatching.ts';
import { followPolicyForEvent, joinEvent } from './editing.ts';
import { openInEvent } from './event.ts';
import { fileIncident } from './filing.ts';
import { Incident, Incidents } from './incident.ts';
import { absorb, originalFor } from './merging.ts';
import { note } from './note.ts';
import { joinCall, recomputeStatus } from './staffing.ts';
import { headline } from './standing.ts';

const LONGEST_ENTRY_MS = 3_600_000;

export type TriageInput = Call & Pick<NewCall, 'unit' | 'narrative' | 'people'>;

/** No rule closes or refers a call whose words tell of danger, whatever its answers. A person who has read it still may. */
export function triageCall(ledger: Ledger, call: TriageInput): Triage {
  const policy = policyIn(ledger);
  const alarming = dangerWordsIn(policy, wordsOn({ narrative: '', ...call }), true).length > 0;
  const triaged = triage(
    policy,
    { ...call, alarming, source: call.unit ? 'field' : call.source },
    ledger.now,
  );
  const leaves = triaged.advised ?? (triaged.referral?.kind === 'referral' ? triaged.referral : undefined);
  if (!leaves || !alarming) return triaged;
  const kept = { rule: 'danger-words', reason: 'It has words of danger, so it stays in the queue.' };
  const decisions = [...triaged.decisions.filter(({ rule }) => rule !== leaves.rule), kept];
  return { ...triaged, ...standingOf(policy, triaged), advised: undefined, referral: undefined, decisions };
}

/** What would be refused of an ordinary call is only left out of a dangerous one, and the dispatcher told. */
function unlessDangerous<T>(dangerous: boolean, leftOut: string[], attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!dangerous || !(error instanceof Refusal)) throw error;
    leftOut.push(error.message);
    return undefined;
  }
}

/** Takes a call. When this commits, the call is on its agency's board and everyone owed a notice has one. A ticket's words are read apart. */
export function takeCall(ledger: Ledger, call: NewCall, isTicket = false): Incident {
  const policy = policyIn(ledger);
  const reporter = call.unit ? signedOn(ledger, call.unit, 'unit') : undefined;
  // The beat can decide the agency, and a unit is most likely on its own.
  const location = reporter ? { ...call.location, beat: call.location.beat || reporter.beat } : call.location;
  const triaged = triageCall(ledger, { ...call, location });

  const dangerous = isDangerous(policy, triaged, call.narrative);
  const leftOut: string[] = [];
  const unit =
    reporter &&
    unlessDangerous(dangerous, leftOut, () => {
      // It is there already, so nobody's approval is waited for; but it must be a unit that may take the call.
      checkDispatch(policy, triaged, freeUnit(ledger, reporter.callSign));
      return reporter;
    });
  const original =
    call.duplicateOf &&
    unlessDangerous(dangerous, leftOut, () =>
      originalFor(ledger, triaged, policy, call.duplicateOf ?? '', 'duplicateOf'),
    );

  // A console's clock may be wrong, which is no reason to refuse a call.
  const answered = call.answeredAt ? Date.parse(call.answeredAt) : ledger.now;
  const received = Math.min(ledger.now, Math.max(answered, ledger.now - LONGEST_ENTRY_MS));
  const incident = fileIncident(ledger, triaged, { ...call, location }, received);
  markBoloMatches(ledger, incident);
  if (unit) {
    joinCall(ledger, incident, unit, true);
    if (call.cover ?? true) sendAutomaticCover(ledger, incident);
    recomputeStatus(ledger, incident);
  }
  if (original) absorb(ledger, incident, original);
  else {
    if (leftOut.length > 0) enterAlone(ledger, incident, call, leftOut);
    place(ledger, incident, triaged);
  }
  if (!isTicket) readForDanger(ledger, original || incident, wordsOn(incident));
  return incident;
}

/** It joins the event that it was said to be part of, so that the units already there hear of the danger. */
function enterAlone(
  ledger: Ledger,
  incident: Incident,
  { unit, duplicateOf }: NewCall,
  leftOut: string[],
): void {
  const relatedId = duplicateOf ?? ledger.peek(Units, unit ?? '')?.incidentId;
  const related = relatedId && relatedId !== incident.id ? ledger.get(Incidents, relatedId) : undefined;
  const text = `Entered as a call of its own${unit ? `, reported by ${unit}, which is there` : ''}. ${leftOut.join(' ')}`;
  note(ledger, incident, { event: Events.incidentWarning, text });
  notify(ledger, { post: 'dispatcher', reason: 'entry', text: `${headline(incident)}. ${text}`, incident });
  if (related && (related.status !== 'closed' || openInEvent(ledger, related).length > 0))
    joinEvent(ledger, incident, related);
}

/** Sends a newly filed call where triage said. One that a unit is already on goes nowhere else. */
export function place(
  ledger: Ledger,
  incident: Incident,
  { advised, referral, callBackFirst }: Triage,
): void {
  if (incident.status === 'pending') {
    if (advised) {
      closeAsAdvised(ledger, incident, advised);
      return;
    }
    if (referral) refer(ledger, incident, referral);
    // No desk stands behind a 311 request, to ring it through.
    if (incident.source !== '311')
      startHandover(ledger, incident, otherDesk(ledger, incident) ?? incident.entered.agency);
    if (callBackFirst) oweCallback(ledger, incident, { why: 'hang-up', ...callBackFirst });
  }
  lookForHazards(ledger, incident);
  if (incident.linked.length > 0) followPolicyForEvent(ledger, incident);
  else followPolicy(ledger, incident);
}

export function freeUnit(ledger: Ledger, callSign: string, field = 'unit'): Unit {
  const unit = signedOn(ledger, callSign, field);
  requireOnDuty(unit);
  if (!unit.incidentId) return unit;
  throw new Refusal('conflict', `${unit.callSign} is on ${unit.incidentNumber}, and must clear it first.`, {
    rule: 'one-call-a-unit',
    allowedBy: 'dispatcher',
  });
}

export const callCommand = command({
  name: 'call',
  route: 'POST /v1/incidents',
  summary: 'Take a call',
  roles: ['call-taker', 'responder'],
  input: NewCall,
  streets: 'if-in-memory',
  names: { unit: A_UNIT, duplicateOf: A_CALL },
  status: 201,
  answer: Incident,
  events: [Events.incidentCreated],
  informs: () => true,
  run: (ledger, _, call) => takeCall(ledger, call),
});
