import { z } from 'zod';
import { type Location, Position, placeName } from '../../geography/location.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { remark } from '../../ledger/text.ts';
import { supervisorOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { triage } from '../../policy/triage/triage.ts';
import { command } from '../command.ts';
import { followPolicy, link } from '../incidents/consequences.ts';
import { fileIncident } from '../incidents/filing.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { A_UNIT } from '../targets.ts';
import { notify } from '../tasks/notices.ts';
import { Unit, Units } from './unit.ts';
import { logUnit } from './unit-status.ts';

export function pressEmergency(ledger: Ledger, callSign: string, position: Unit['position']): Unit {
  const unit = ledger.need(Units, callSign);
  if (position) unit.position = position;
  raiseEmergency(ledger, unit, 'pressed the emergency button', position);
  return unit;
}

/** A position sent with the alarm is best; then the scene it is at; then wherever it last was. */
function whereIs(unit: Unit, call: Incident | undefined, fresh: Unit['position']): Location {
  const scene = unit.status === 'on-scene' ? call?.location : undefined;
  if (scene) return { ...scene, ...fresh };
  if (unit.position || unit.beat) return { ...unit.position, beat: unit.beat };
  return call?.location ?? { address: `Whereabouts of ${unit.callSign} unknown` };
}

/** Alerts every console and opens the policy's call for help; pressed again, it alerts again and opens no second one. */
export function raiseEmergency(ledger: Ledger, unit: Unit, how: string, position?: Unit['position']): void {
  const policy = policyIn(ledger);
  const call = unit.incidentId ? ledger.get(Incidents, unit.incidentId) : undefined;
  const location = whereIs(unit, call, position);
  const text = `EMERGENCY: ${unit.callSign} ${how}, at ${placeName(location)}.`;
  const earlier = unit.emergency?.incidentId ? ledger.get(Incidents, unit.emergency.incidentId) : undefined;
  let help = earlier?.status === 'closed' ? undefined : earlier;
  if (!help) {
    const type = policy.unitWatch.emergency?.type;
    help = type
      ? fileIncident(ledger, triage(policy, { type, source: 'field', location }, ledger.now), {
          location,
          narrative: text,
        })
      : undefined;
    unit.emergency = { since: ledger.at, incidentId: help?.id };
    if (help && call) link(ledger, help, call);
    if (help) followPolicy(ledger, help);
    notify(ledger, {
      post: supervisorOf(policy, unit.agency),
      reason: 'emergency',
      rule: policy.unitWatch.emergency?.id,
      text,
      unit,
      incident: help ?? call,
    });
  }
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
