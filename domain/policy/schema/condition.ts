import { z } from 'zod';
import { code, DISCIPLINES, id, oneOrMore, provenance, type Source, sentence, source } from './values.ts';

const range = z
  .strictObject({
    atLeast: z.number().optional(),
    atMost: z.number().optional(),
    over: z.number().optional(),
    under: z.number().optional(),
  })
  .refine((bounds) => Object.keys(bounds).length > 0, 'needs atLeast, atMost, over or under');

export type Range = z.output<typeof range>;
export type FactTest = boolean | number | string | string[] | Range;

/** Every part that is written must hold. A list means any one of its values. */
export interface Condition {
  agency?: string[];
  discipline?: (typeof DISCIPLINES)[number][];
  type?: string[];
  tag?: string[];
  priority?: string[];
  enteredPriority?: string[];
  source?: Source[];
  beat?: string[];
  area?: string[];
  jurisdiction?: string[];
  transferred?: boolean;
  pursuit?: boolean;
  facts?: Record<string, FactTest>;
  anyFact?: string[];
  is?: string[];
  any?: Condition[];
  all?: Condition[];
  not?: Condition;
}

const factTest = z.union([z.boolean(), z.number(), z.string(), z.array(z.string()).min(1), range], {
  error: 'must be true, false, unanswered, a choice, or a range such as { atMost: 5 }',
});

export const condition: z.ZodType<Condition> = z
  .strictObject({
    agency: oneOrMore(id).optional(),
    discipline: oneOrMore(z.enum(DISCIPLINES)).optional(),
    type: oneOrMore(code).optional().describe('Call type codes; a closing * takes every code that starts so'),
    tag: oneOrMore(id).optional().describe('Tags given to call types'),
    priority: oneOrMore(code).optional(),
    enteredPriority: oneOrMore(code).optional().describe('What the call taker entered, or none'),
    source: oneOrMore(source).optional().describe('How the call came in'),
    beat: oneOrMore(code).optional(),
    area: oneOrMore(id).optional(),
    jurisdiction: oneOrMore(id).optional(),
    transferred: z.boolean().optional().describe('The call has been transferred before'),
    pursuit: z.boolean().optional().describe('A pursuit is under way on it'),
    facts: z.record(z.string(), factTest).optional().describe('false means answered no, never unanswered'),
    anyFact: oneOrMore(id).optional().describe('At least one of these facts is answered yes'),
    is: oneOrMore(id).optional().describe('Terms defined under terms; all must hold'),
    get any() {
      return z.array(condition).min(1).optional();
    },
    get all() {
      return z.array(condition).min(1).optional();
    },
    get not() {
      return condition.optional().describe('Holds unless this is known to hold');
    },
  })
  .meta({ id: 'condition' });

const heading = {
  ...provenance,
  says: sentence.optional().describe('The rule in a sentence; shown as the reason for what it decides'),
};

/** A line of the manual: where it is from, when it applies, and what follows. */
export function rule<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject({ id, ...heading, when: condition.optional(), ...shape });
}

/** A line of the manual that sets values and has no condition. */
export function setting<Shape extends z.ZodRawShape>(name: string, shape: Shape) {
  return z.strictObject({ id: id.default(name), ...heading, ...shape });
}

export interface Rule {
  id: string;
  source?: string;
  ours?: boolean | string;
  says?: string;
  when?: Condition;
}
