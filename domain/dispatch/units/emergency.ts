import { z } from 'zod';
import { isFar, type Location, Position, placeName, positionOf } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { remark } from '../../ledger/text.ts';
import { supervisorOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { triage } from '../../policy/triage/triage.ts';
import { command } from '../command.ts';
import { editCall, followPolicyForEvent, joinEvent } from '../incidents/editing.ts';
import { openInEvent, survivorOf } from '../incidents/event.ts';
import { fileIncident } from '../incidents/filing.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { A_UNIT } from '../targets.ts';
import { notify } from '../tasks/notices.ts';
import { Unit, Units } from './unit.ts';
import { logUnit } from './unit-status.ts';

export function pressEmergency(ledger: Ledger, callSign: string, position: Unit['position']): Unit {
  const unit = ledger.need(Units, callSign);
  if (position) Object.assign(unit, { position, positionAt: ledger.at });
  raiseEmergency(ledger, unit, 'pressed the emergency button', position);
  return unit;
}

/** A position sent with the alarm is best; then the scene it is at; then wherever it last was. */
function whereIs(unit: Unit, call: Incident | undefined, fresh: Unit['position']): Location {
  const scene = unit.status === 'on-scene' ? call?.location : undefined;
  if (scene && !isFar(scene, fresh)) return { ...scene, ...fresh };
  if (unit.position || unit.beat) return { ...unit.position, beat: unit.beat };
  return call?.location ?? { address: `Whereabouts of ${unit.callSign} unknown` };
}

function callForHelp(ledger: Ledger, unit: Unit): Incident | undefined {
  const opened = unit.emergency?.incidentId && ledger.get(Incidents, unit.emergency.incidentId);
  const help = opened ? survivorOf(ledger, opened) : undefined;
  return help?.status === 'closed' ? undefined : help;
}

/** Moves a unit's call for help to where it now is, with the calls opened for it. The call that it was on stays put. */
export function followUnit(ledger: Ledger, unit: Unit, position: Unit['position']): void {
  const help = callForHelp(ledger, unit);
  if (!help || !position || (positionOf(help.location) && !isFar(help.location, position))) return;
  const location = positionOf(help.location)
    ? { ...position, beat: help.location.beat }
    : { ...help.location, ...position };
  if (isFar(help.location, position) && unit.incidentId !== help.id) help.apartFrom ??= unit.incidentId;
  const opened = openInEvent(ledger, help).filter(({ origin }) => origin?.incidentId === help.id);
  for (const call of [help, ...opened]) editCall(ledger, call, { location }, `${unit.callSign} has moved.`);
}

/** Alerts every console and opens the policy's call for help. Pressed again, it alerts again, and that call follows the unit. */
export function raiseEmergency(ledger: Ledger, unit: Unit, how: string, position?: Unit['position']): void {
  const policy = policyIn(ledger);
  const call = unit.incidentId ? ledger.get(Incidents, unit.incidentId) : undefined;
  followUnit(ledger, unit, position);
  let help = callForHelp(ledger, unit);
  const location = help?.location ?? whereIs(unit, call, position);
  const text = `EMERGENCY: ${unit.callSign} ${how}${unit.emergency ? ' again' : ''}, at ${placeName(location)}.`;

  const type = policy.unitWatch.emergency?.type;
  const opens = !help && type;
  if (opens)
    help = fileIncident(ledger, triage(policy, { type, source: 'field', location }, ledger.now), {
      location,
      narrative: text,
    });
  const { since = ledger.at, alarms = unit.emergency ? 1 : 0 } = unit.emergency ?? {};
  unit.emergency = { since, incidentId: help?.id, alarms: alarms + 1 };
  if (opens && help && call) {
    // On the way to a call, or far from it, a unit has its own scene: its own ambulance, and its own all clear.
    if (
      placeName(location) !== placeName(call.location) &&
      (unit.status !== 'on-scene' || isFar(call.location, position))
    )
      help.apartFrom = call.id;
    joinEvent(ledger, help, call);
  }
  if (opens && help) followPolicyForEvent(ledger, help);

  const [post, rule] = [supervisorOf(policy, unit.agency), policy.unitWatch.emergency?.id];
  notify(ledger, { post, reason: 'emergency', rule, text, unit, incident: help ?? call });
  logUnit(ledger, unit, help ?? call, { event: Events.unitEmergency, text, discipline: 'all' });
}

/** The call for help stays open until it is closed like any other. */
export function resetEmergency(ledger: Ledger, callSign: string, reason: string | undefined): Unit {
  const unit = ledger.need(Units, callSign);
  if (!unit.emergency) throw new Refusal('conflict', `${unit.callSign} has no emergency standing.`);
  const help = unit.emergency.incidentId ? ledger.get(Incidents, unit.emergency.incidentId) : undefined;
  unit.emergency = undefined;
  const text = `The emergency of ${unit.callSign} is reset.${reason ? ` ${reason}` : ''}`;
  logUnit(ledger, unit, help, { event: Events.unitEmergencyReset, text, discipline: 'all' });
  return unit;
}

export const emergencyCommand = command({
  name: 'emergency',
  route: 'POST /v1/units/{callSign}/emergency',
  summary: 'Press the emergency button',
  roles: ['dispatcher', 'responder'],
  on: A_UNIT,
  input: z.object({ position: Position.optional().catch(undefined) }),
  answer: Unit,
  events: [Events.unitEmergency],
  informs: () => true,
  run: (ledger, callSign, { position }) => pressEmergency(ledger, callSign, position),
});

export const resetEmergencyCommand = command({
  name: 'resetEmergency',
  route: 'POST /v1/units/{callSign}/emergency/reset',
  summary: 'Reset a unit’s emergency',
  roles: ['dispatcher'],
  on: A_UNIT,
  input: z.strictObject({ reason: remark(1000) }),
  answer: Unit,
  events: [Events.unitEmergencyReset],
  run: (ledger, callSign, { reason }) => resetEmergency(ledger, callSign, reason),
});
