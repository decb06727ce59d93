import { z } from 'zod';
import { Location } from '../../geography/location.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { sortable } from '../../ledger/record-kind.ts';
import { remark } from '../../ledger/text.ts';
import { Instant } from '../../ledger/time.ts';
import { Watch } from '../../ledger/watches/watch.ts';
import { AidSummary } from '../aid/summary.ts';
import { Handover, Lifecycle } from '../lifecycles/lifecycle.ts';
import { InvolvedPerson, Vehicle } from './descriptions.ts';
import { premisesIndexes } from './premises.ts';

export const Caller = z
  .strictObject({ name: remark(200), phone: remark(40), anonymous: z.boolean().optional() })
  .meta({ id: 'Caller' });

export const Decision = z.object({ rule: z.string(), reason: z.string() }).meta({ id: 'Decision' });

/** One unit's time on a call. A unit that leaves and is sent again has another. */
const Assignment = z
  .object({
    callSign: z.string(),
    kind: z.string(),
    agency: z.string().optional().describe('Where it is not the call’s.'),
    dispatched: Instant,
    enRoute: Instant.optional(),
    onScene: Instant.optional(),
    cleared: Instant.optional(),
    heldBack: Instant.optional().describe('Since when it is to stay clear of the scene.'),
    cannotAnswer: z
      .boolean()
      .optional()
      .describe('It is kept out, and the call waits for a unit that may go.'),
  })
  .meta({ id: 'Assignment' });
export type Assignment = z.infer<typeof Assignment>;

const Referral = z
  .object({
    channel: z.string(),
    status: z
      .enum(['waiting', 'handed-over', 'accepted', 'returned', 'withdrawn'])
      .describe('`waiting` is for the channel to open.'),
    referredAt: Instant,
    opensAt: Instant.optional(),
    acceptBy: Instant.optional(),
    taskId: z.string().optional(),
  })
  .meta({ id: 'Referral' });

const Answers = z.record(z.string(), z.union([z.boolean(), z.number(), z.string()]));

const Times = z.object({
  received: Instant,
  entered: Instant,
  dispatched: Instant.optional(),
  enRoute: Instant.optional(),
  onScene: Instant.optional(),
  closed: Instant.optional(),
});

/** Running counts, so that a call's figures need no reading of its log. */
const Tally = z.object({
  comments: z.int().optional(),
  holdingNotices: z.int().optional(),
  callbacksOwed: z.int().optional(),
  callbacksMade: z.int().optional(),
  tasks: z.int().optional(),
  reopenings: z.int().optional(),
  acknowledgeSeconds: z
    .array(z.number())
    .optional()
    .describe('How long each of the first 100 notices took to be acknowledged.'),
});

export const Incident = z
  .object({
    id: z.string(),
    number: z.string(),
    revision: z.int().describe('Rises with every change; of two copies, keep the higher.'),
    policyVersion: z.int(),
    agency: z.string(),
    discipline: z.string(),
    type: z.string(),
    typeName: z.string(),
    priority: z.string(),
    initialPriority: z.string(),
    rank: z.int().describe('Its place in the queue before age is counted; lowest first.'),
    status: z.enum(['pending', 'dispatched', 'en-route', 'on-scene', 'referred', 'closed']),
    source: z.enum(['911', 'non-emergency', '311', 'field', 'agency']),
    entered: z
      .object({ type: z.string(), priority: z.string().optional(), agency: z.string() })
      .describe('What triage starts from, and the agency that owns that code.'),
    unitsRequired: z.int(),
    units: z.array(z.string()),
    assignments: z.array(Assignment),
    linked: z.array(z.string()),
    apartFrom: z
      .string()
      .optional()
      .describe('On a call for help, the linked call that its unit was on somewhere else.'),
    origin: z
      .object({ incidentId: z.string(), why: z.enum(['triage', 'assist', 'transfer']) })
      .optional()
      .describe('Present on an incident that another one opened.'),
    aid: z.array(AidSummary).optional().describe('Mutual aid, asked of other centres or given to them.'),
    referral: Referral.optional(),
    offers: z.array(z.string()).optional().describe('Referral channels that the call taker may offer.'),
    transferredTo: z.string().optional(),
    disposition: z.string().optional(),
    dispositionGiven: z
      .string()
      .optional()
      .describe('From a unit that has left; it stands when the last one does.'),
    location: Location,
    caller: Caller.optional(),
    narrative: z.string(),
    facts: Answers,
    former: z
      .array(
        z.object({
          agency: z.string(),
          type: z.string(),
          facts: Answers,
          enteredPriority: z.string().optional(),
        }),
      )
      .optional()
      .describe(
        'What it has been, or had merged into it. These protect it until a supervisor corrects them.',
      ),
    waived: z.array(z.string()).optional().describe('Guarantees that a supervisor has set aside for it.'),
    outdated: z
      .array(z.string())
      .optional()
      .describe('Calls of its event that ended before worse news came.'),
    attendedBy: z
      .array(z.string())
      .optional()
      .describe('The kinds of unit that have been to it since the last worse news.'),
    dangerWords: z
      .array(z.string())
      .optional()
      .describe('Those found in its event’s narratives and comments.'),
    hazards: z
      .array(z.object({ id: z.string(), text: z.string(), unapproved: z.boolean().optional() }))
      .optional()
      .describe('Dangerous ones at its place, also those that await approval.'),
    cautions: z.array(Decision).optional().describe('What its units must be told before they arrive.'),
    people: z.array(InvolvedPerson).optional(),
    vehicles: z.array(Vehicle).optional(),
    boloMatches: z
      .array(z.object({ boloId: z.string(), licence: z.string(), summary: z.string() }))
      .optional(),
    further: z
      .boolean()
      .optional()
      .describe('True for "further to follow", false for "no further information".'),
    tone: z.string().optional().describe('The alert tone that is due before it is voiced.'),
    marks: z.array(z.string()).optional(),
    times: Times,
    decisions: z.array(Decision),
    warnings: z.array(Decision).optional().describe('What its latest dispatch left short.'),
    actedOn: z.array(z.string()).optional().describe('Rules that act once on a call, and have.'),
    lastHoldingNotice: Instant.optional(),
    hold: z.object({ until: Instant, reason: z.string(), by: z.string() }).optional(),
    cancellation: z
      .object({ taskId: z.string() })
      .optional()
      .describe('Present while a cancellation awaits approval.'),
    pursuit: z
      .object({
        status: z.enum(['awaiting-approval', 'approved', 'ended']),
        areas: z.array(z.string()),
        taskId: z.string().optional(),
      })
      .optional(),
    caseNumber: z.string().optional(),
    mergedInto: z.string().optional(),
    absorbed: z.array(z.string()).optional().describe('The last 100 duplicates that were merged into it.'),
    sequestered: z.boolean().optional(),
    keptThrough: z
      .string()
      .optional()
      .describe('A duplicate of a sequestered call is kept until this month is purged.'),
    catchUp: z.boolean().optional().describe('Entered from a card after an outage.'),
    day: z.string().describe('The local day on which it was received.'),
    tally: Tally,
    lifecycle: Lifecycle.optional(),
    handover: Handover.optional().describe('The receipt of a call that came from another agency.'),
    watch: Watch.optional(),
  })
  .meta({ id: 'Incident' });
export type Incident = z.infer<typeof Incident>;

export const BOARD = 'board';

/** The pending part of an agency's board sorts in the order to dispatch. */
export const queueOf = (agency: string) => ({ partition: BOARD, prefix: `${agency}#pending#` });

export const dayPartition = (day: string) => `incidents-on#${day}`;

/** Numbers widen past 9999 in a day, and must still sort. */
const sortableNumber = (number: string) => number.padStart(24, '0');

function boardSort({ agency, status, rank, times, number, id }: Incident): string {
  if (status !== 'pending') return `${agency}#working#${id}`;
  return `${queueOf(agency).prefix}${sortable(rank)}#${times.received}#${sortableNumber(number)}`;
}

/** A call stays before the dispatchers until it is closed or another desk has accepted it. */
export const isOnBoard = ({ status, referral }: Pick<Incident, 'status' | 'referral'>) =>
  status !== 'closed' && !(status === 'referred' && referral?.status === 'accepted');

/** Finished calls that retention may purge, oldest first. They have no deadline, so the index is free for this. */
export const PURGEABLE = { index: 'due', partition: 'retention' } as const;

export const Incidents: RecordKind<Incident> = {
  name: 'incident',
  key: (id) => ({ partition: `incident#${id}`, sort: 'incident' }),
  id: (incident) => incident.id,
  copies: (incident) => (isOnBoard(incident) ? [{ partition: BOARD, sort: boardSort(incident) }] : []),
  isShared: (incident) => incident.aid !== undefined,
  indexes: (incident) => ({
    day: { partition: dayPartition(incident.day), sort: sortableNumber(incident.number) },
    ...(!isOnBoard(incident) &&
      !incident.sequestered && {
        due: {
          partition: PURGEABLE.partition,
          sort: `${incident.keptThrough ?? incident.day}#${incident.id}`,
        },
      }),
    ...premisesIndexes(Incidents, incident.location, `${incident.times.received}#${incident.id}`),
  }),
};
