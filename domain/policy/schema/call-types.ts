import { z } from 'zod';
import { unitsByPriority } from './organisation.ts';
import { code, id, listOf, oneOrMore, provenance, sentence, source } from './values.ts';

export const fact = z.strictObject({
  id: z.string().regex(/^[a-z][A-Za-z0-9]{0,59}$/, 'must be one word such as suspectKnown'),
  ask: sentence.describe('The question, as a call taker would put it'),
  kind: z.enum(['yes-no', 'number', 'choice']).default('yes-no'),
  choices: z.array(code).min(2).optional(),
  max: z.number().optional().describe('The largest number that makes sense; the smallest is 0'),
  ofLocation: z.boolean().optional().describe('The answer is taken back when the call gets another location'),
  ofCaller: z
    .boolean()
    .optional()
    .describe('The answer is taken back by any yes from another caller, or while a unit is on scene'),
  ...provenance,
});

const callTypeTraits = {
  name: sentence,
  agency: id,
  tags: oneOrMore(id).default([]).describe('Groups that conditions can name'),
  ...provenance,
};

export const callType = z.strictObject({
  code,
  ...callTypeTraits,
  priority: code.describe('Where triage starts; none for a record that nobody is sent to'),
  units: unitsByPriority.optional(),
  responders: oneOrMore(id).optional().describe("Unit kinds, best first; the agency's by default"),
  tell: z
    .record(z.string(), oneOrMore(code))
    .optional()
    .describe('For each post, the priorities at which it is told at entry'),
  asks: oneOrMore(id).optional().describe('Facts to ask about after the checklists'),
  aliases: oneOrMore(code).default([]),
  onlyFrom: oneOrMore(source).optional().describe('The only ways this type may come in'),
  provisional: z
    .boolean()
    .optional()
    .describe('Stands in until the call is coded; the code then sets the priority, even a lower one'),
  note: sentence.optional().describe('Shown to the call taker'),
});

/** Determinant codes such as 9E1: a protocol, a letter that gives the priority, and a number. */
export const codeSeries = z.strictObject({
  ...callTypeTraits,
  protocols: z.strictObject({ from: z.int().min(0), to: z.int().max(999) }),
  letters: z.record(z.string().regex(/^[A-Z]$/), code).describe('The priority that each letter gives'),
});

export const serviceAttribute = z.strictObject({
  code: id,
  description: sentence,
  datatype: z
    .enum(['string', 'number', 'datetime', 'text', 'singlevaluelist', 'multivaluelist'])
    .default('string'),
  required: z.boolean().default(false),
  values: listOf(z.strictObject({ key: code, name: sentence })),
});
