import { type Location, placeName } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { cut } from '../../ledger/text.ts';
import { findCallType } from '../../policy/call-types.ts';
import { commonPriorityOf, commonTypeOf } from '../../policy/common-codes.ts';
import { MAX_NARRATIVE } from '../incidents/call.ts';
import { describePerson, describeVehicle } from '../incidents/descriptions.ts';
import type { Incident } from '../incidents/incident.ts';
import { policyOf } from '../incidents/standing.ts';
import type { Aid } from './aid.ts';
import { dangerOn } from './danger.ts';
import type { Request } from './message.ts';
import type { Partner } from './partner.ts';
import type { AidSummary } from './summary.ts';

/** Our beats and jurisdictions would be read as theirs, and could have their rules send the call back. */
function placeOf(location: Location, centre: string): Location {
  const { beat: _beat, jurisdiction: _jurisdiction, verified: _verified, ...place } = location;
  return place.address || place.lat !== undefined ? place : { address: `${centre}, ${placeName(location)}` };
}

/** A victim or a witness is often the caller, and so is not described. */
function storyOf({ narrative, people = [], vehicles = [] }: Incident): string {
  const sought = people.filter(({ involvement }) => involvement === 'suspect' || involvement === 'missing');
  return [
    narrative,
    ...sought.map((person) => `${person.involvement}: ${describePerson(person)}.`),
    ...vehicles.map((vehicle) => `Vehicle: ${describeVehicle(vehicle)}.`),
  ].join('\n');
}

/** All that leaves the asking centre, but comments. Fields are picked by name, so that a new one stays here. */
export function requestFor(
  ledger: Ledger,
  incident: Incident,
  { aid, summary, share }: { aid: Aid; summary: AidSummary; share: Partner['share'] },
  clean: (text: string) => string,
): Request {
  const policy = policyOf(ledger, incident);
  const sent = aid.sent.state?.is === 'request' ? aid.sent.state : undefined;
  const meant = findCallType(policy, summary.type);
  const wanted = meant && meant.code !== incident.type ? ` It asks for: ${meant.name}.` : '';
  const heading = `Mutual aid to ${policy.name}, whose call ${incident.number} is ${incident.typeName}.${wanted}`;
  const story = share.includes('narrative') ? clean(storyOf(incident)) : '';
  return {
    is: 'request',
    name: policy.name,
    number: incident.number,
    agency: summary.agency,
    type: { code: summary.type, name: meant?.name, common: meant && commonTypeOf(policy, meant.code) },
    priority: Math.max(sent?.priority ?? 0, commonPriorityOf(policy, incident) ?? 0),
    location: placeOf(incident.location, policy.name),
    narrative: cut(`${heading}\n${story}`.trim(), MAX_NARRATIVE),
    caller: share.includes('caller') && !incident.caller?.anonymous ? incident.caller : undefined,
    danger: dangerOn(ledger, incident, aid, clean),
    closed: sent?.closed ?? (incident.status === 'closed' ? incident.disposition : undefined),
    reopened: sent?.closed && incident.status !== 'closed' ? true : undefined,
  };
}
