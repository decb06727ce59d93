import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { followLifecycle } from '../lifecycles/following.ts';
import { dropReferral } from '../referrals/referral.ts';
import type { Unit } from '../units/unit.ts';
import { setStatus } from '../units/unit-status.ts';
import { endHold } from './holding.ts';
import type { Incident } from './incident.ts';
import { note, standingFacts } from './note.ts';
import { serving } from './shortfall.ts';
import { subjectOf } from './standing.ts';

/** Closing frees them all in one transaction, which holds 100 items. */
export const MAX_UNITS_ON_CALL = 80;
const MAX_ASSIGNMENTS = 500;

const BECOMING = {
  pending: { event: Events.incidentPending, text: 'Back in the queue, with its original clock.' },
  dispatched: { event: Events.incidentDispatched, text: 'The call is dispatched.' },
  'en-route': { event: Events.incidentEnRoute, text: 'A unit is en route.' },
  'on-scene': { event: Events.incidentOnScene, text: 'A unit is on scene.' },
};

const current = (incident: Incident) => incident.assignments.filter(({ cleared }) => !cleared);

const assignmentOf = (incident: Incident, unit: Unit) =>
  current(incident).find(({ callSign }) => callSign === unit.callSign);

/** The kinds of unit that count as having answered a call if it ends now. One that is holding back has not. */
export const kindsAnswering = (incident: Incident, callSign?: string) =>
  current(incident).flatMap((it) =>
    (callSign ?? it.callSign) === it.callSign && (it.onScene || !it.heldBack) ? it.kind : [],
  );

export function recordAttendance(incident: Incident, kinds: string[]): void {
  if (kinds.length > 0)
    incident.attendedBy = [...new Set([...(subjectOf(incident).attendedBy ?? []), ...kinds])];
}

/** These three keep a unit and its call telling the same story; `recomputeStatus` then says what the call has become. */
export function joinCall(ledger: Ledger, incident: Incident, unit: Unit, selfInitiated?: true): void {
  if (incident.units.length >= MAX_UNITS_ON_CALL || incident.assignments.length >= MAX_ASSIGNMENTS) {
    const detail = `A call has at most ${MAX_UNITS_ON_CALL} units at once and ${MAX_ASSIGNMENTS} in all; open a linked call for the rest.`;
    throw new Refusal('conflict', detail, { field: 'units', rule: 'units-on-a-call' });
  }
  incident.units.push(unit.callSign);
  const agency = unit.agency === incident.agency ? undefined : unit.agency;
  incident.assignments.push({ callSign: unit.callSign, kind: unit.kind, agency, dispatched: ledger.at });
  incident.times.dispatched ??= ledger.at;
  Object.assign(unit, { incidentId: incident.id, incidentNumber: incident.number, selfInitiated });
  if (selfInitiated) reachStage(ledger, incident, unit, 'on-scene');
  else setStatus(ledger, unit, 'dispatched', incident);
}

export function reachStage(
  ledger: Ledger,
  incident: Incident,
  unit: Unit,
  status: 'en-route' | 'on-scene',
): void {
  const stage = status === 'en-route' ? 'enRoute' : 'onScene';
  const assignment = assignmentOf(incident, unit);
  // Going en route from the scene, as with a prisoner, is no part of the response.
  if (assignment && !assignment.onScene) assignment[stage] ??= ledger.at;
  if (status === 'on-scene') recordAttendance(incident, [unit.kind]);
  if (!incident.times.onScene) incident.times[stage] ??= ledger.at;
  setStatus(ledger, unit, status, incident);
}

export function leaveCall(
  ledger: Ledger,
  incident: Incident,
  unit: Unit,
  status: Unit['status'],
  why = '',
): void {
  const assignment = assignmentOf(incident, unit);
  if (assignment) assignment.cleared = ledger.at;
  incident.units = incident.units.filter((callSign) => callSign !== unit.callSign);
  Object.assign(unit, { incidentId: undefined, incidentNumber: undefined, selfInitiated: undefined });
  setStatus(ledger, unit, status, incident, why);
}

/** A call is as far along as its furthest unit, and back in the queue with its first clock when it has none. */
export function recomputeStatus(ledger: Ledger, incident: Incident): void {
  const units = serving(incident);
  const was = incident.status;
  if (units.some(({ onScene }) => onScene)) incident.status = 'on-scene';
  else if (units.some(({ enRoute }) => enRoute)) incident.status = 'en-route';
  else incident.status = units.length > 0 ? 'dispatched' : 'pending';
  if (incident.status === was) {
    followLifecycle(ledger, incident);
    return;
  }
  if (was === 'referred') dropReferral(ledger, incident, 'withdrawn');
  if (incident.hold) endHold(ledger, incident, 'The authorised hold ends, because a unit is sent.');
  // A call that goes back to the queue is not finished, whatever a unit that left earlier thought.
  if (incident.status === 'pending') incident.dispositionGiven = undefined;
  followLifecycle(ledger, incident);
  note(ledger, incident, { ...BECOMING[incident.status], facts: standingFacts(incident) });
}
