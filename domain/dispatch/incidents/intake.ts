import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { policyIn } from '../../policy/policy-version.ts';
import type { Call } from '../../policy/triage/call.ts';
import { type Triage, triage } from '../../policy/triage/triage.ts';
import { command } from '../command.ts';
import { checkDispatch } from '../recommendation/may-dispatch.ts';
import { automaticCover } from '../recommendation/recommend.ts';
import { refer } from '../referrals/referral.ts';
import { A_CALL, A_UNIT } from '../targets.ts';
import { oweCallback } from '../tasks/callbacks.ts';
import { type Unit, Units } from '../units/unit.ts';
import { markBoloMatches } from './bolo-matches.ts';
import { NewCall } from './call.ts';
import { closeAsAdvised, followPolicy } from './consequences.ts';
import { requireOnDuty, signedOn } from './dispatching.ts';
import { fileIncident } from './filing.ts';
import { Incident } from './incident.ts';
import { absorb, requireMergeable } from './merging.ts';
import { recommendationFor } from './recommending.ts';
import { joinCall, recomputeStatus } from './staffing.ts';
import { addDecisions, openIncident, policyOf, subjectOf } from './standing.ts';

const LONGEST_ENTRY_MS = 3_600_000;

export type TriageInput = Call & Pick<NewCall, 'unit'>;

export const triageCall = (ledger: Ledger, call: TriageInput) =>
  triage(policyIn(ledger), { ...call, source: call.unit ? 'field' : call.source }, ledger.now);

/** Takes a call. When this commits, the call is on its agency's board and everyone owed a notice has one. */
export function takeCall(ledger: Ledger, call: NewCall): Incident {
  const unit = call.unit ? freeUnit(ledger, call.unit) : undefined;
  // The beat can decide the agency, and a unit is most likely on its own.
  const location = unit ? { ...call.location, beat: call.location.beat || unit.beat } : call.location;
  const triaged = triageCall(ledger, { ...call, location });
  // It is there already, so nobody's approval is waited for; but it must be a unit that may take the call.
  if (unit) checkDispatch(policyIn(ledger), triaged, unit);
  const original = call.duplicateOf ? openIncident(ledger, call.duplicateOf) : undefined;
  if (original) requireMergeable(triaged, original, 'duplicateOf');

  // A console's clock may be wrong, which is no reason to refuse a call.
  const answered = call.answeredAt ? Date.parse(call.answeredAt) : ledger.now;
  const received = Math.min(ledger.now, Math.max(answered, ledger.now - LONGEST_ENTRY_MS));
  const incident = fileIncident(ledger, triaged, { ...call, location }, received);
  markBoloMatches(ledger, incident);
  if (unit) startedBy(ledger, incident, unit, call.cover ?? true);
  if (original) absorb(ledger, incident, original);
  else place(ledger, incident, triaged);
  return incident;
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
    if (callBackFirst) oweCallback(ledger, incident, { why: 'hang-up', ...callBackFirst });
  }
  followPolicy(ledger, incident);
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

function startedBy(ledger: Ledger, incident: Incident, unit: Unit, coverWanted: boolean): void {
  joinCall(ledger, incident, unit, true);
  const cover = coverWanted && automaticCover(policyOf(ledger, incident), subjectOf(incident));
  if (cover) {
    addDecisions(incident, [cover]);
    const free = recommendationFor(ledger, incident).items.filter(
      ({ pullFrom, approval }) => !pullFrom && !approval,
    );
    for (const other of ledger.getAll(
      Units,
      free.map(({ callSign }) => callSign),
    )) {
      if (other.status === 'available') joinCall(ledger, incident, other);
    }
  }
  recomputeStatus(ledger, incident);
}

export const callCommand = command({
  name: 'call',
  route: 'POST /v1/incidents',
  summary: 'Take a call',
  roles: ['call-taker', 'responder'],
  input: NewCall,
  names: { unit: A_UNIT, duplicateOf: A_CALL },
  status: 201,
  answer: Incident,
  events: [Events.incidentCreated],
  run: (ledger, _, call) => takeCall(ledger, call),
});
