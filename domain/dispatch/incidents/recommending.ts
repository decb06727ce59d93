import type { Ledger } from '../../ledger/ledger.ts';
import { secondsBetween } from '../../ledger/time.ts';
import { isCallForHelp } from '../../policy/guarantees/applying.ts';
import { agencyOf, unitKindOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { roadsNow } from '../closures/roads-now.ts';
import { policeAgencies } from '../recommendation/help.ts';
import { radioScript } from '../recommendation/radio.ts';
import { recommend, workFor } from '../recommendation/recommend.ts';
import type { OpenCall } from '../recommendation/roster.ts';
import { cautionsOfPlace } from '../safety/same-place.ts';
import { dangerousHazardsAt, hazardCautions } from '../safety/warning-signs.ts';
import { EVERY_UNIT, Units } from '../units/unit.ts';
import { subjectInEvent } from './event.ts';
import { BOARD, type Incident, Incidents, queueOf } from './incident.ts';
import { policyOf, subjectOf } from './standing.ts';

/** The head of the queue is all that can have a better claim to a unit. */
const CALLS_AHEAD = 100;

export const roster = (ledger: Ledger) =>
  ledger.list(Units, EVERY_UNIT).filter(({ status }) => status !== 'off-duty');

/** Those on duty that answer their radio and are not themselves in trouble. */
export const dependableUnits = (ledger: Ledger) =>
  roster(ledger)
    .map((unit) => ledger.latest(Units, unit))
    .filter(({ silent, emergency }) => !silent && !emergency);

const openCall = (ledger: Ledger, call: Incident): OpenCall => ({
  ...subjectOf(call),
  id: call.id,
  number: call.number,
  status: call.status,
  heldFor: secondsBetween(call.times.received, ledger.at),
});

export function workOfKind(ledger: Ledger, agency: string, kind: string, queue: Incident[]): Incident[] {
  const policy = policyIn(ledger);
  const unit = { callSign: '', agency, kind: unitKindOf(policy, agency, kind), status: 'available' };
  const calls = queue.map((incident) => ({ ...openCall(ledger, incident), incident }));
  return workFor(policy, unit, calls).map(({ incident }) => incident);
}

export function recommendationFor(ledger: Ledger, incident: Incident) {
  const policy = policyOf(ledger, incident);
  const subject = subjectInEvent(ledger, incident);
  const agencies = isCallForHelp(policy, subject)
    ? [...new Set([incident.agency, ...policeAgencies(policy)])]
    : [incident.agency, ...agencyOf(policy, incident.agency).borrowsFrom];
  const asCall = (call: Incident) => openCall(ledger, call);
  const units = dependableUnits(ledger).filter(({ agency }) => agencies.includes(agency));
  const others = [
    ...ledger.list(Incidents, { ...queueOf(incident.agency), limit: CALLS_AHEAD }),
    ...agencies.flatMap((agency) =>
      ledger.list(Incidents, { partition: BOARD, prefix: `${agency}#working#` }),
    ),
  ];
  const { items, warnings } = recommend(
    policy,
    { ...asCall(incident), ...subject },
    units,
    others.map(asCall),
    { roads: roadsNow(ledger), now: ledger.now },
  );
  const callSigns = items.length > 0 ? items.map(({ callSign }) => callSign) : incident.units;
  const known = [...(incident.cautions ?? []), ...cautionsOfPlace(ledger, incident)];
  const hazards = hazardCautions(policy, dangerousHazardsAt(ledger, incident.location));
  const cautions = [...known, ...hazards.filter(({ reason }) => !known.some((it) => it.reason === reason))];
  const { text: script, voiced, tone } = radioScript(policy, subject, callSigns, cautions);
  return { items, warnings: [...cautions, ...warnings], cautions, script, voiced, tone };
}
