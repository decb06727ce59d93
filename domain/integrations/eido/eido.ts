import { z } from 'zod';

/** The standard's writers send `null` for what they do not know, and early ones a lone item for a list. */
const listOf = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((value) => [value ?? []].flat(), z.array(item).max(500)).optional();
const text = z.string().nullish();
const Reference = z.object({ $ref: z.string() });
const component = <Shape extends z.ZodRawShape>(shape: Shape) => z.looseObject({ $id: text, ...shape });

/** As much of a NENA EIDO as Tenfour reads. The rest is let through, so that no call is refused for an extra. */
export const Eido = z
  .looseObject({
    $id: z.string().trim().min(1).max(300).describe('The incident tracking identifier.'),
    eidoVersion: z.string().regex(/^1(\.|$)/, 'Tenfour reads version 1.0'),
    updatedByAgencyReference: Reference.nullish(),
    issuingElementIdentification: text,
    incidentComponent: component({
      incidentTypeCommonRegistryText: text,
      incidentTypeInternalCode: text,
      incidentTypeInternalText: text,
      incidentStatusCommonRegistryText: listOf(z.string()),
      incidentCommonPriorityNumber: z.number().min(0).max(10).nullish(),
      internalIncidentId: text,
      locationReference: listOf(Reference),
    }).nullish(),
    callComponent: listOf(component({ locationReference: listOf(Reference) })),
    callbackComponent: listOf(
      component({
        callBackInformationUri: listOf(z.string()),
        updatedCbn: z.looseObject({ updatedCbnIdentifierUri: text }).nullish(),
      }),
    ),
    locationComponent: listOf(
      component({
        locationTypeDescriptionRegistryText: text,
        locationByValue: text.describe('A PIDF-LO.'),
        locationByReferenceUrl: text,
        locationDescriptionText: text,
      }),
    ),
    personComponent: listOf(
      component({
        personIncidentRoleRegistryText: listOf(z.string()),
        ncPersonComponent: z.unknown().optional(),
        callBackReference: Reference.nullish(),
      }),
    ),
    vehicleComponent: listOf(component({ ncVehicleComponent: z.unknown().optional() })),
    notesComponent: listOf(component({ notesActionComments: text })),
    cautionComponent: listOf(
      component({ cautionTypeInternalText: text, cautionTypeCommonRegistryText: text }),
    ),
    additionalDataComponent: listOf(component({ additionalDataByValue: text })),
  })
  .meta({
    id: 'Eido',
    description: 'What is read of a NENA EIDO. Its `$id` is required, and ties updates to the call.',
  });
export type Eido = z.output<typeof Eido>;
