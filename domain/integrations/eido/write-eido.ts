import { type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { type LogEntry, LogItems, logOf } from '../../ledger/log-entry.ts';
import type { Policy } from '../../policy/policy.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { escaped } from '../xml.ts';
import { agencyIdOf, trackingId } from './common-codes.ts';
import { locationOf, type Part, partiesOf, references, resourceOf, summaryOf } from './eido-components.ts';

/** Keeps the document within what another centre will take. The latest comments matter most. */
const COMMENTS = { commands: 500, characters: 100_000 };

/** An incident as a NENA EIDO (STA-021). */
export function exportEido(ledger: Ledger, id: string) {
  const incident = ledger.need(Incidents, id);
  const latestFirst = ledger
    .list(LogItems, { ...logOf(Incidents.key(id)), descending: true, limit: COMMENTS.commands })
    .flatMap(({ entries }) => entries.toReversed());
  let characters = 0;
  const comments = latestFirst.filter(({ type, text }) => {
    if (type !== 'incident.commented' && type !== 'incident.linked-comment') return false;
    characters += text.length;
    return characters <= COMMENTS.characters;
  });
  const updatedAt = latestFirst[0]?.at ?? incident.times.entered;
  // The incident's own policy gives its scale of priorities; how it is exchanged is today's business.
  const policy = { ...policyIn(ledger, incident.policyVersion), exchange: policyIn(ledger).exchange };
  return eidoOf(policy, ledger.tenantId, incident, comments.reverse(), updatedAt);
}

function eidoOf(
  policy: Policy,
  tenantId: string,
  incident: Incident,
  comments: LogEntry[],
  updatedAt: string,
) {
  const agencyId = agencyIdOf(policy, tenantId);
  const prologue = ($id: string, lastUpdateTimeStamp = updatedAt) => ({
    $id,
    lastUpdateTimeStamp,
    updatedByAgencyReference: { $ref: agencyId },
  });
  const part: Part = (name, at) => prologue(`${incident.id}.${name}@${agencyId}`, at);
  const written = [{ id: 'narrative', at: incident.times.entered, text: incident.narrative }, ...comments];
  const notes = written
    .filter(({ text }) => text)
    .map(({ id, at, text }) => ({
      ...part(id, at),
      notesActionComments: escaped(text).replaceAll('\n', '<br>'),
    }));
  const locations = [locationOf(incident, part, `${incident.id}@${agencyId}`)];
  const { callbacks, callers, people, vehicles } = partiesOf(incident, part);
  const resources = incident.assignments.map((it, index) => ({
    ...part(`unit-${index}`),
    ...resourceOf(incident, it),
  }));
  const call = {
    ...prologue(`urn:emergency:uid:callid:${incident.id}:${agencyId}`),
    standardPrimaryCallType: incident.source === '911' ? 'emergency' : 'nonEmergency',
    direction: 'incoming',
    callStartTimestamp: incident.times.received,
    callStateRegistryText: 'callAnswered',
    callBackReference: references(callbacks)[0],
    personReference: references(callers),
  };
  return {
    '@context': { '@vocab': './JSON-LD_Contexts/EmergencyIncidentDataObjectType.jsonld' },
    ...prologue(trackingId(incident.id, agencyId)),
    eidoVersion: '1.0',
    issuingElementIdentification: `cad.${agencyId}`,
    agencyComponent: [
      {
        ...prologue(agencyId),
        agencyRoleDescriptionRegistryText: ['CallReceiving', 'Dispatching'],
        agencyType: ['psap'],
        incidentOwningAgencyIndicator: true,
      },
    ],
    incidentComponent: {
      ...part('incident'),
      ...summaryOf(policy, incident, part),
      locationReference: references(locations),
      personReference: references([...callers, ...people]),
      vehicleReference: references(vehicles),
      notesReference: references(notes),
    },
    callComponent: ['911', 'non-emergency'].includes(incident.source) ? [call] : [],
    callbackComponent: callbacks,
    locationComponent: locations,
    personComponent: [...callers, ...people],
    vehicleComponent: vehicles,
    notesComponent: notes,
    emergencyResourceComponent: resources,
    dispatchComponent: incident.assignments.map(({ dispatched }, index) => ({
      ...part(`dispatch-${index}`, dispatched),
      agencyReference: { $ref: agencyId },
      emergencyResourceReference: references(resources.slice(index, index + 1)),
    })),
    linkComponent: incident.linked.map((id) => ({
      ...part(`link-${id}`),
      incidentTrackingIdentifier: trackingId(id, agencyId),
      linkDirectionCode: 'RELATED',
    })),
    mergeComponent: [incident.mergedInto ?? []].flat().map((id) => ({
      ...part('merge'),
      incidentTrackingIdentifier: trackingId(id, agencyId),
      incidentMergeDirectionCode: 'REPLACED',
    })),
  };
}
