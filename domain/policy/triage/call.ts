import { z } from 'zod';
import { Refusal } from '../../ledger/refusal.ts';
import { didYouMean, nearest, oneOf } from '../nearest.ts';
import type { Fact, Policy } from '../policy.ts';
import { fold, oncePerPolicy } from '../policy-index.ts';
import { SOURCES, type Source } from '../schema/values.ts';
import type { Facts, FactValue, Whereabouts } from '../subject.ts';

const textOrNumber = (what: string) =>
  z.union([z.string().trim().min(1).max(80), z.number()], { error: `must be ${what}` }).transform(String);

export const typeSchema = textOrNumber("a call type's code");
export const prioritySchema = textOrNumber('a priority, such as "2"');
export const beatSchema = textOrNumber('a beat');
export const jurisdictionSchema = z.string().trim().min(1).max(80);
export const sourceSchema = z.enum(SOURCES);

/** null takes an answer back. */
export const factsSchema = z.record(
  z.string().max(80),
  z.union([z.boolean(), z.number(), z.string().max(80), z.null()], {
    error: 'must be true, false, a number or one of the choices',
  }),
);

/** The fields of a call that decide it, for the schemas of requests to spread. */
export const decisionFields = {
  type: typeSchema,
  priority: prioritySchema.optional(),
  source: sourceSchema.optional(),
  facts: factsSchema.optional(),
};

export interface Call {
  /** Its words tell of danger, so a call for a fire or ambulance crew is not handed to a civilian team. */
  alarming?: boolean | undefined;
  type: string;
  priority?: string;
  source?: Source;
  facts?: Record<string, FactValue | null>;
  location?: Whereabouts;
  transferred?: boolean;
}

const declared = oncePerPolicy((policy) => new Map(policy.facts.map((fact) => [fact.id, fact])));

/** The answer in the fact's own spelling, or undefined if the fact cannot have it. */
export function answerTo(fact: Fact, value: FactValue): FactValue | undefined {
  if (fact.kind === 'choice') return fact.choices?.find((choice) => fold(choice) === fold(String(value)));
  if (fact.kind === 'yes-no') return typeof value === 'boolean' ? value : undefined;
  return typeof value === 'number' && value >= 0 && value <= (fact.max ?? Infinity) ? value : undefined;
}

export function answersAllowed(fact: Fact): string {
  if (fact.kind === 'choice') return oneOf(fact.choices ?? []);
  if (fact.kind === 'yes-no') return 'true or false';
  return fact.max === undefined ? 'a number, 0 or more' : `a number from 0 to ${fact.max}`;
}

/** The answers that were given, refused if the policy does not ask them or they make no sense. */
export function checkFacts(policy: Policy, given: Call['facts'] = {}): Facts {
  const facts: Facts = {};
  for (const [name, value] of Object.entries(given)) {
    const field = `facts.${name}`;
    const fact = declared(policy).get(name);
    if (!fact) {
      const suggestions = nearest(name, declared(policy).keys());
      const detail = `"${name}" is not a fact that ${policy.name} asks about.${didYouMean(suggestions)}`;
      throw new Refusal('invalid', detail, { field, suggestions });
    }
    if (value === null) continue;
    const answer = answerTo(fact, value);
    if (answer === undefined) {
      throw new Refusal(
        'invalid',
        `${field} must be ${answersAllowed(fact)}, not ${JSON.stringify(value)}.`,
        { field },
      );
    }
    facts[name] = answer;
  }
  return facts;
}
