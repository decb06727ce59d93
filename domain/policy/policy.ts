import { z } from 'zod';
import { callType, codeSeries, fact } from './schema/call-types.ts';
import { rule } from './schema/condition.ts';
import * as dispatch from './schema/dispatch-rules.ts';
import { guarantee } from './schema/guarantees.ts';
import { holiday, timeZone } from './schema/hours.ts';
import { lifecycleRule } from './schema/lifecycles.ts';
import * as organisation from './schema/organisation.ts';
import * as records from './schema/records.ts';
import * as triage from './schema/triage-rules.ts';
import { code, listOf, sentence } from './schema/values.ts';

/** Every centre has these, whatever else it lists: the product itself closes calls with them. */
export const STANDARD_DISPOSITIONS = [
  { id: 'report', name: 'Report taken' },
  { id: 'no-report', name: 'No report' },
  { id: 'gone-on-arrival', name: 'Gone on arrival' },
  { id: 'duplicate', name: 'Duplicate' },
  { id: 'cancelled', name: 'Cancelled' },
];

/** Reads a policy as it is written, and gives it compiled: plain JSON, with every duration in seconds. */
export const policySchema = z.strictObject({
  format: z
    .literal([1, '1'], { error: 'must be 1, the only policy format this version reads' })
    .transform(() => 1 as const),
  name: sentence,
  description: sentence.optional(),
  timeZone,
  centre: z
    .strictObject({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) })
    .optional()
    .describe('Where the map opens'),

  agencies: z.array(organisation.agency).min(1).max(100),
  posts: z.array(organisation.post).min(1).max(200),
  chain: organisation.chain,
  areas: listOf(organisation.area),
  jurisdictions: listOf(organisation.jurisdiction),
  holidays: listOf(holiday),
  numbering: records.numbering.prefault({}),

  facts: listOf(fact),
  inferences: listOf(triage.inference).describe('Answers that follow from other answers'),
  terms: listOf(triage.term).describe('Conditions with a name, for rules to share'),
  guarantees: listOf(guarantee).describe('What must hold for every call, whatever the other rules say'),
  dangerWords: listOf(sentence).describe('A narrative, comment or ticket with one of these warns the units'),
  checklists: listOf(triage.checklistRule),
  optionalPrefix: code.optional().describe('Codes are accepted with or without this, such as 10-'),
  callTypes: z.array(callType).min(1).max(5_000),
  codeSeries: listOf(codeSeries),
  statusCodes: listOf(organisation.statusCode),
  outCodes: listOf(organisation.outCode),

  priorities: listOf(triage.priorityRule).describe('Every rule that applies, in order'),
  routing: listOf(triage.routingRule).describe('The first rule that applies'),
  links: listOf(triage.linkRule).describe('Calls opened beside this one, at entry or on a later change'),
  advised: listOf(triage.advisedRule).describe('Calls recorded and closed with no dispatch'),
  callBackFirst: listOf(rule({})),
  channels: listOf(triage.channel),
  transfers: listOf(triage.transferRule).describe('The first rule that applies'),
  urgentTransfers: listOf(triage.urgentTransferRule).describe('The first rule that applies'),
  referrals: listOf(triage.referralRule).describe(
    'The first that applies; offered while facts are unanswered',
  ),
  notices: listOf(triage.noticeRule),
  signals: listOf(triage.signalRule),
  holding: listOf(triage.holdingRule).describe('The first rule that applies'),
  lifecycles: listOf(lifecycleRule).describe('The first that applies; otherwise the standard one'),
  callbacks: dispatch.callbacks.prefault({}),

  queue: dispatch.queue.prefault({}),
  response: listOf(dispatch.responseRule).describe('Who goes. Every rule that applies, in order'),
  unitOrder: listOf(dispatch.unitOrderRule).describe('Where to look for units. The first rule that applies'),
  reserves: listOf(dispatch.reserveRule),
  radio: dispatch.radio.prefault({}),
  unitWatch: dispatch.unitWatch.prefault({}),
  guards: listOf(dispatch.guardRule),

  dispositions: z
    .array(records.disposition)
    .prefault([])
    .transform((own) => [
      ...STANDARD_DISPOSITIONS.filter((it) => !own.some(({ id }) => id === it.id)).map((it) =>
        records.disposition.parse(it),
      ),
      ...own,
    ]),
  closing: listOf(records.closingRule),
  bolos: records.bolos.prefault({}),
  tows: records.tows.optional(),
  hazards: records.hazards.prefault({}),
  premiseHistory: records.premiseHistory.prefault({}),
  duplicates: records.duplicates.prefault({}),
  retention: records.retention.optional().describe('Incidents are kept for ever when left out'),
  targets: listOf(records.target),
  shiftLog: records.shiftLog.optional(),
  tickets: records.tickets.prefault({}),
  exchange: records.exchange.prefault({}),
});

export type Policy = z.output<typeof policySchema>;
export type Agency = Policy['agencies'][number];
export type Discipline = Agency['discipline'];
export type Post = Policy['posts'][number];
export type Area = Policy['areas'][number];
export type Fact = Policy['facts'][number];
export type CallType = Policy['callTypes'][number];
export type Channel = Policy['channels'][number];
export type Target = Policy['targets'][number];
export type Service = Policy['tickets']['services'][number];
export type GuardedAction = Policy['guards'][number]['action'];
export type NoticeReason = Policy['notices'][number]['reason'];
export type SearchStep = Policy['unitOrder'][number]['primary'][number];

export type Guarantee = Policy['guarantees'][number];
