import { z } from 'zod';
import { Role } from '../../ledger/actor.ts';
import { code, id, oneOrMore, sentence } from '../../policy/schema/values.ts';
import { ACTIONS, UnitsByCallSign } from './actions.ts';

const LOCAL_TIME = 'must be a local time such as 2026-03-03 10:00';
const localTime = z
  .string({ error: LOCAL_TIME })
  .transform((text) => text.replace(' ', 'T'))
  .pipe(z.iso.datetime({ local: true, precision: -1, error: LOCAL_TIME }));

const list = z.array(code);

/** What a step can expect afterwards. Where there is nothing, a word is `none`. */
export const expectations = z
  .strictObject({
    number: code,
    agency: code,
    type: code,
    priority: code,
    initialPriority: code,
    status: code,
    lifecycle: code,
    stage: code,
    next: code,
    unitsRequired: z.int(),
    units: list,
    disposition: code,
    referral: code,
    referralStatus: code,
    offers: list,
    linked: list,
    tone: code,
    marks: list,
    told: list,
    guarantees: list,
    broken: list,
    cautions: list,
    heldBack: list,
    facts: z.record(z.string(), z.union([z.boolean(), z.number(), z.string()])),
    people: z.int(),
    pursuit: code,
    location: sentence,
    tasks: z.record(z.string(), z.int()),
    rules: list,
    log: list,
    recommend: list,
    warnings: list,
    script: sentence,
    voiced: z.boolean(),
    asks: list,
    targets: list,
    major: z.boolean(),
    kept: z.boolean(),
    hazards: list,
    earlier: list,
    duplicates: list,
    tows: list,
    bolos: list,
    queue: z.record(z.string(), list),
    work: z.record(z.string(), list),
    unitStatus: z.record(z.string(), code),
    search: z.record(z.string(), list),
  })
  .partial();
export type Expectations = Required<z.output<typeof expectations>>;

export const step = z
  .strictObject({
    ...Object.fromEntries([...ACTIONS].map(([name, { schema }]) => [name, schema.optional()])),
    name: id.optional().describe('A name for the call that this step enters'),
    on: id
      .optional()
      .describe(
        'Turn to this call; "linked" is the latest one linked to the present call, and an agency is its call in the event',
      ),
    by: Role.optional(),
    refused: z
      .union([z.literal(true), code])
      .optional()
      .describe('It must be refused, by this rule if one is named'),
    expect: expectations.optional(),
  })
  .refine(
    (written) => Object.keys(written).filter((key) => ACTIONS.has(key)).length <= 1,
    'must do only one thing; start a new step with a dash',
  );
export type Step = z.output<typeof step>;

const scenario = z.strictObject({
  name: sentence,
  covers: oneOrMore(id).default([]).describe('Rules without which this scenario would fail'),
  at: localTime.optional(),
  units: UnitsByCallSign.default({}),
  steps: z
    .array(step)
    .min(1)
    .max(200)
    .refine(
      (steps) => steps.some(({ expect, refused }) => expect ?? refused),
      'needs a step with expect or refused',
    ),
});
export type Scenario = z.output<typeof scenario>;

export const scenarioFile = z.strictObject({
  format: z.literal(1, { error: 'must be 1' }),
  at: localTime.describe('When each scenario starts, unless it has its own'),
  scenarios: z.array(scenario).min(1).max(2_000),
});
