import { z } from 'zod';
import { remark, squashed } from '../../ledger/text.ts';

const part = remark(200);
const partOrNumber = z.union([z.number(), z.string().trim().max(40)]).optional();

/** The fields are in the order in which they are read out. */
export const Person = z
  .strictObject({
    name: part,
    sex: part,
    race: part,
    age: partOrNumber,
    height: partOrNumber,
    weight: partOrNumber,
    hair: part,
    eyes: part,
    clothing: part,
    marks: part,
  })
  .meta({ id: 'PersonDescription' });
export type Person = z.infer<typeof Person>;

export const Vehicle = z
  .strictObject({
    colour: part,
    year: partOrNumber,
    make: part,
    body: part,
    additional: part,
    licence: remark(20).describe('The plate.'),
    state: part,
  })
  .meta({ id: 'Vehicle' });
export type Vehicle = z.infer<typeof Vehicle>;

export const InvolvedPerson = Person.extend({
  involvement: z
    .enum(['suspect', 'victim', 'witness', 'missing'])
    .describe('Victims and witnesses cannot be searched for.'),
}).meta({ id: 'InvolvedPerson' });
export type InvolvedPerson = z.infer<typeof InvolvedPerson>;

const inOrder = (fields: object, description: Record<string, unknown>) =>
  Object.keys(fields)
    .map((field) => description[field])
    .filter(Boolean)
    .join(', ');

export const describePerson = (person: Person) => inOrder(Person.shape, person);
export const describeVehicle = (vehicle: Vehicle) => inOrder(Vehicle.shape, vehicle);

export const plateOf = (vehicle: Vehicle | undefined) => squashed(vehicle?.licence ?? '');
