import { z } from 'zod';
import { NewBolo } from '../../dispatch/bolos/bolo.ts';
import { NewHazard } from '../../dispatch/hazards/keeping.ts';
import { NewCall } from '../../dispatch/incidents/call.ts';
import { Card } from '../../dispatch/incidents/catch-up.ts';
import { Changes } from '../../dispatch/incidents/changing.ts';
import { SignOn } from '../../dispatch/units/signing-on.ts';
import { GivenLocation } from '../../geography/location.ts';
import { Role } from '../../ledger/actor.ts';
import { code, duration, id, oneOrMore, sentence, source } from '../../policy/schema/values.ts';

const LOCAL_TIME = 'must be a local time such as 2026-03-03 10:00';
const localTime = z
  .string({ error: LOCAL_TIME })
  .transform((text) => text.replace(' ', 'T'))
  .pipe(z.iso.datetime({ local: true, precision: -1, error: LOCAL_TIME }));

const anywhere = { source: source.optional(), location: GivenLocation.prefault({ address: '1 Main St' }) };
const units = z.record(z.string(), SignOn);
const list = z.array(code);

/** What a step can do. Each step does at most one. */
export const actions = z
  .strictObject({
    call: NewCall.extend({ ...anywhere, unit: code.optional() }),
    card: Card.extend(anywhere),
    wait: duration,
    change: Changes,
    signOn: units,
    dispatch: oneOrMore(code),
    status: z.strictObject({ unit: code, status: code, disposition: code.optional() }),
    complete: z.strictObject({ task: sentence, outcome: sentence.optional() }),
    close: code,
    cancel: sentence,
    reopen: sentence,
    hold: duration,
    assist: z.strictObject({ agency: id, type: code }),
    transfer: id,
    merge: id,
    caseNumber: z.enum(['draw', 'cancel']),
    pursuit: z.strictObject({ action: z.enum(['start', 'progress', 'end']), beat: code.optional() }),
    emergency: code,
    rollCall: z.strictObject({ agency: id.optional(), area: id.optional() }),
    tow: z.enum(['request', 'arrived', 'refused', 'cancelled']),
    bolo: NewBolo,
    hazard: NewHazard,
    sequester: z.boolean(),
    purge: z.literal(true),
  })
  .partial();
export type Actions = Required<z.output<typeof actions>>;

/** What a step can expect afterwards. Where there is nothing, a word is `none`. */
export const expectations = z
  .strictObject({
    number: code,
    agency: code,
    type: code,
    priority: code,
    initialPriority: code,
    status: code,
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

const step = actions
  .extend({
    name: id.optional().describe('A name for the call that this step enters'),
    on: id.optional().describe('Turn to this call; "linked" is the latest one linked to the present call'),
    by: Role.default('dispatcher'),
    refused: z
      .union([z.literal(true), code])
      .optional()
      .describe('It must be refused, by this rule if one is named'),
    expect: expectations.optional(),
  })
  .refine(
    (written) => Object.keys(written).filter((key) => key in actions.shape).length <= 1,
    'must do only one thing; start a new step with a dash',
  );
export type Step = z.output<typeof step>;

const scenario = z.strictObject({
  name: sentence,
  covers: oneOrMore(id).default([]).describe('Rules without which this scenario would fail'),
  at: localTime.optional(),
  units: units.default({}),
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
