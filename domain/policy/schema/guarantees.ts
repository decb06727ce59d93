import { z } from 'zod';
import { condition, rule } from './condition.ts';
import { code, DISCIPLINES, id, oneOrMore } from './values.ts';

const units = oneOrMore(
  z.strictObject({
    agency: oneOrMore(id).optional(),
    discipline: oneOrMore(z.enum(DISCIPLINES)).optional(),
    kind: oneOrMore(id).optional(),
  }),
);

/** What must hold for every call that meets `when`, or ever has. */
export const guarantee = rule({
  except: condition.optional().describe("The manual's own exceptions"),
  keepOut: units.optional().describe('Units that are not sent, and are told to hold back if they are going'),
  stage: units.optional().describe('Units that may be sent, and are told to wait nearby'),
  until: condition.optional().describe('Ends keepOut and stage. Worse news takes its answers back'),
  priority: z.record(z.string(), code).optional().describe('For each agency, the lowest priority allowed'),
  needs: condition
    .optional()
    .describe('A call of the event that meets this stays until a unit has been to it'),
  orTransfer: oneOrMore(id).optional().describe('Channels that may take that call over'),
  neverRefused: z.boolean().optional().describe('Any police unit may go, whatever another rule says'),
  mayDecide: id.optional().describe('The post that may set priority or needs aside for one call'),
})
  .refine(
    (it) => [it.keepOut ?? it.stage, it.priority, it.needs, it.neverRefused].filter(Boolean).length === 1,
    'needs exactly one of keepOut (with or without stage), stage, priority, needs and neverRefused',
  )
  .refine(
    (it) => !it.until === !(it.keepOut ?? it.stage),
    'needs until with keepOut or stage, and only with them',
  )
  .refine((it) => !it.mayDecide || (it.priority ?? it.needs), 'needs priority or needs, to have mayDecide')
  .refine((it) => !it.orTransfer || it.needs, 'needs the key needs, to have orTransfer');
