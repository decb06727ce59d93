import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { placeName, positionOf } from '../../domain/geography/location.ts';
import type { Policy } from '../../domain/policy/policy.ts';
import { selectIncident, selectUnit } from '../incident/selection.ts';
import { gradeOf, STATUSES } from '../incident/wording.ts';
import type { Pin } from './scene.ts';

function callPin(policy: Policy, call: Incident, marked: boolean): Pin | undefined {
  const position = positionOf(call.location);
  const pending = call.status === 'pending';
  const grade = gradeOf(policy, call);
  return (
    position && {
      ...position,
      text: call.priority.slice(0, 2),
      title: `${call.number} ${call.typeName}, ${placeName(call.location)}`,
      shape: pending ? 'pending' : 'active',
      looks: { grade: String(grade) },
      marked,
      layer: marked ? 9 : pending ? 6 - grade : 1,
      choose: () => selectIncident(call.id),
    }
  );
}

function unitPin(unit: Unit, onSelected: boolean): Pin | undefined {
  const { name, tone } = STATUSES[unit.status];
  const marked = onSelected || unit.emergency !== undefined;
  return (
    unit.position && {
      ...unit.position,
      text: unit.callSign,
      title: `${unit.callSign}: ${unit.emergency ? 'Emergency' : name}`,
      shape: unit.status === 'available' ? 'free' : 'busy',
      looks: { tone: unit.emergency ? 'danger' : tone },
      marked,
      layer: marked ? 8 : 0,
      choose: () => selectUnit(unit),
    }
  );
}

export const pinsFor = (policy: Policy, calls: Incident[], units: Unit[], selectedId = '') =>
  [
    ...calls.map((call) => callPin(policy, call, call.id === selectedId)),
    ...units.map((unit) => unitPin(unit, unit.incidentId === selectedId)),
  ].filter((pin) => pin !== undefined);
