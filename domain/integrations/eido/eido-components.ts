import { describePerson, describeVehicle } from '../../dispatch/incidents/descriptions.ts';
import type { Assignment, Incident } from '../../dispatch/incidents/incident.ts';
import { placeName } from '../../geography/location.ts';
import { commonPriorityOf, commonTypeOf } from '../../policy/common-codes.ts';
import type { Policy } from '../../policy/policy.ts';
import { commonDispositionOf, commonStatusOf } from './common-codes.ts';
import { pidfOf } from './pidf.ts';

/** The centre's own kinds of unit go in the internal field; this is the registry's nearest for each discipline. */
const RESOURCE_TYPES: Record<string, string> = {
  police: 'PatrolUnit',
  fire: 'StructureFireEngineType1',
  community: 'CrisisInterventionUnit',
};
const PERSON_ROLES = { suspect: 'Suspect', victim: 'Victim', witness: 'Witness', missing: 'Subject' };

export const references = (components: { $id: string }[]) => components.map(({ $id }) => ({ $ref: $id }));
const niem = (value: string | undefined) => (value ? [{ value }] : undefined);
const named = (name: string | undefined) => (name ? [{ personFullName: niem(name) }] : undefined);

/** The start that every component has. */
export type Part = (name: string, at?: string) => { $id: string };

export function summaryOf(policy: Policy, incident: Incident, part: Part) {
  return {
    internalIncidentId: incident.number,
    incidentTypeCommonRegistryText: commonTypeOf(policy, incident.type),
    incidentTypeInternalCode: incident.type,
    incidentTypeInternalText: incident.typeName,
    incidentStatusCommonRegistryText: commonStatusOf(incident),
    incidentStatusInternalText: [incident.status],
    incidentCommonPriorityNumber: commonPriorityOf(policy, incident),
    incidentPriorityInternalText: incident.priority,
    beatOrDispatchGroupText: incident.location.beat,
    documentIdentification: incident.caseNumber ? [incident.caseNumber] : undefined,
    dispositionComponent: [incident.disposition ?? []].flat().map((id) => ({
      ...part('disposition'),
      dispositionCommonRegistryCode: commonDispositionOf(policy, id),
      dispositionPrimaryIndicator: true,
      dispositionDescriptionText: policy.dispositions.find((it) => it.id === id)?.name ?? id,
    })),
  };
}

export const locationOf = ({ location }: Incident, part: Part, entity: string) => ({
  ...part('location'),
  locationTypeDescriptionRegistryText: 'CurrentIncident',
  locationByValue: pidfOf(location, entity),
  locationDescriptionText:
    location.address || location.place
      ? placeName(location)
      : location.lat === undefined
        ? `Beat ${location.beat}`
        : undefined,
});

/** A caller who asked not to be named is not named to another centre either. */
export function partiesOf({ caller, people = [], vehicles = [], times }: Incident, part: Part) {
  const known = caller?.anonymous ? undefined : caller;
  const number = known?.phone?.replace(/\s*(x|ext).*/i, '').replace(/[^\d+]/g, '');
  const callbacks = number ? [{ ...part('callback'), callBackInformationUri: [`tel:${number}`] }] : [];
  const asCaller = {
    ...part('caller'),
    personIncidentRoleRegistryText: ['Caller'],
    ncPersonComponent: { name: named(known?.name) },
    callBackReference: references(callbacks)[0],
  };
  return {
    callbacks,
    callers: known?.name || number ? [asCaller] : [],
    people: people.map(({ involvement, name, ...looks }, index) => ({
      ...part(`person-${index}`),
      personIncidentRoleRegistryText: [PERSON_ROLES[involvement]],
      ncPersonComponent: { name: named(name), description: niem(describePerson(looks)) },
    })),
    vehicles: vehicles.map((vehicle, index) => ({
      ...part(`vehicle-${index}`),
      vehicleRelationshipType: ['InvolvedVehicle'],
      vehicleRelationshipTimeStamp: times.entered,
      ncVehicleComponent: { description: niem(describeVehicle(vehicle)) },
    })),
  };
}

export function resourceOf(
  { discipline }: Incident,
  { callSign, kind, enRoute, onScene, cleared }: Assignment,
) {
  return {
    emergencyResourceName: callSign,
    emergencyResourceTypeCommonRegistryText: RESOURCE_TYPES[discipline],
    emergencyResourceTypeInternalText: kind,
    primaryUnitStatusRegistryText: cleared ? 'Available' : 'NotAvailable',
    secondaryUnitStatusRegistryText: [
      cleared ? 'Cleared' : onScene ? 'OnScene' : enRoute ? 'EnRoute' : 'Dispatched',
    ],
    resourceAttributeRegistryText: [],
    agentReference: [],
  };
}
