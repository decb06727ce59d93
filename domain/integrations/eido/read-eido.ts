import type { Location } from '../../geography/location.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { cut, oneLine } from '../../ledger/text.ts';
import { plainText, readXml, textNamed, valuesNamed } from '../xml.ts';
import type { Eido } from './eido.ts';
import { readPidf } from './pidf.ts';

/** What a dispatcher needs from another centre's EIDO. */
export interface Transfer {
  trackingId: string;
  sender: string;
  summary: Eido['incidentComponent'];
  location: Location;
  caller: { name?: string; phone?: string } | undefined;
  /** Everything that has no field of its own here. */
  lines: string[];
  /** What a person must look into. */
  doubts: string[];
}

export function readEido(eido: Eido): Transfer {
  const summary = eido.incidentComponent;
  const sender = cut(
    eido.updatedByAgencyReference?.$ref ?? eido.issuingElementIdentification ?? 'another centre',
    100,
  );
  const { location, lines, doubts } = placeOf(eido);
  const over = summary?.incidentStatusCommonRegistryText?.find((it) => /^(closed|cancelled)$/i.test(it));
  const theirs = [
    summary?.internalIncidentId,
    summary?.incidentTypeCommonRegistryText,
    summary?.incidentTypeInternalText,
  ];
  const priority = summary?.incidentCommonPriorityNumber;
  return {
    trackingId: eido.$id,
    sender,
    summary,
    location,
    caller: callerOf(eido),
    lines: [
      [`From ${sender}`, ...theirs, typeof priority === 'number' && `priority ${priority} of 10`, over]
        .filter(Boolean)
        .join(', '),
      ...detailsOf(eido),
      ...lines,
    ],
    doubts: [...doubts, ...(over ? [`the sender has it as ${over.toLowerCase()}`] : [])],
  };
}

type Place = NonNullable<Eido['locationComponent']>[number];

/** A routing location is the cell tower's, and may be miles from the caller. */
const isTower = (place: Place) => /routing|tower/i.test(place.locationTypeDescriptionRegistryText ?? '');

function placeOf({ locationComponent = [], incidentComponent, callComponent = [] }: Eido) {
  const ofIncident = incidentComponent?.locationReference ?? [];
  const ofCalls = callComponent.flatMap((call) => call.locationReference ?? []);
  const merit = (place: Place) =>
    (isTower(place) ? -16 : 0) +
    (/incident/i.test(place.locationTypeDescriptionRegistryText ?? '') ? 8 : 0) +
    (ofIncident.some(({ $ref }) => $ref === place.$id) ? 4 : 0) +
    (/initial|caller/i.test(place.locationTypeDescriptionRegistryText ?? '') ? 2 : 0) +
    (ofCalls.some(({ $ref }) => $ref === place.$id) ? 1 : 0);
  const [best] = locationComponent
    .toSorted((a, b) => merit(b) - merit(a))
    .map((place) => {
      const { address = place.locationDescriptionText?.trim(), ...position } = readPidf(
        place.locationByValue ?? '',
      );
      return { place, location: { address: cut(oneLine(address ?? ''), 300) || undefined, ...position } };
    })
    .filter(({ location }) => location.address || location.lat !== undefined);
  const described = best?.place.locationDescriptionText?.trim();
  // Tenfour fetches nothing that a document points to.
  const lines = [
    ...(described && described !== best?.location.address ? [`Location: ${described}`] : []),
    ...locationComponent.flatMap(({ locationByReferenceUrl: url }) =>
      url ? `Location by reference: ${url}` : [],
    ),
  ];
  if (best)
    return {
      location: best.location,
      lines,
      doubts: isTower(best.place) ? ['its only location is the one it was routed by'] : [],
    };
  if (locationComponent.length === 0) {
    throw new Refusal('invalid', 'The EIDO has no locationComponent, and a call needs some location.', {
      field: 'locationComponent',
    });
  }
  return {
    location: { address: 'Location unknown' },
    lines,
    doubts: ['its location is by reference only, or cannot be read'],
  };
}

/** NIEM wraps every word in `{ value }`. */
const wordsIn = (tree: unknown) => valuesNamed(tree, 'value').filter((value) => typeof value !== 'object');

const isCaller = ({ personIncidentRoleRegistryText: roles }: NonNullable<Eido['personComponent']>[number]) =>
  roles?.some((role) => /caller|reporting/i.test(role));

function callerOf({ personComponent = [], callbackComponent = [] }: Eido): Transfer['caller'] {
  const person = personComponent.find(isCaller);
  const partOf = (part: string) => wordsIn(valuesNamed(person?.ncPersonComponent, part))[0];
  const name =
    partOf('personFullName') ??
    [partOf('personGivenName'), partOf('personSurName')].filter(Boolean).join(' ');
  const callback =
    callbackComponent.find(({ $id }) => $id === person?.callBackReference?.$ref) ?? callbackComponent[0];
  const phone = [callback?.updatedCbn?.updatedCbnIdentifierUri, ...(callback?.callBackInformationUri ?? [])]
    .map((uri) => /^(?:tel|sips?):(\+?[\d().-]{3,30})(?:[@;]|$)/i.exec(uri ?? '')?.[1])
    .find(Boolean);
  return name || phone ? { name: cut(String(name), 200) || undefined, phone } : undefined;
}

function detailsOf(eido: Eido): string[] {
  const { cautionComponent = [], notesComponent = [], personComponent = [], vehicleComponent = [] } = eido;
  const described = (what: string, tree: unknown) =>
    wordsIn(tree).length > 0 ? `${what}: ${wordsIn(tree).join(', ')}` : '';
  return [
    ...cautionComponent.map(
      (it) => `CAUTION: ${it.cautionTypeInternalText ?? it.cautionTypeCommonRegistryText ?? 'unspecified'}`,
    ),
    ...notesComponent.map(({ notesActionComments }) => plainText(notesActionComments ?? '')),
    ...personComponent
      .filter((person) => person !== personComponent.find(isCaller))
      .map((it) =>
        described(it.personIncidentRoleRegistryText?.join(', ') || 'Person', it.ncPersonComponent),
      ),
    ...vehicleComponent.map(({ ncVehicleComponent }) => described('Vehicle', ncVehicleComponent)),
    ...(eido.additionalDataComponent ?? []).map(
      (it) => textNamed(readXml(it.additionalDataByValue ?? ''), 'Comment') ?? '',
    ),
  ].filter(Boolean);
}
