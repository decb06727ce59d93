import { z } from 'zod';
import { Actor } from './actor.ts';
import type { EventType } from './events.ts';
import type { Key, RecordKind } from './record-kind.ts';
import { Instant } from './time.ts';
import type { RunRef, WatchView } from './watches/contract.ts';

/** The part of a log entry that travels on the bus: ids and small facts, never anyone's words or details. */
export const EventDetail = z
  .object({
    id: z.string(),
    type: z.string().describe('Such as `incident.created`; the bus event’s detail-type.'),
    at: Instant,
    discipline: z.string().describe('`police`, `fire`, `community`, or `all` for the whole centre.'),
    agency: z.string().optional(),
    incidentId: z.string().optional(),
    unit: z.string().optional(),
    taskId: z.string().optional(),
    boloId: z.string().optional(),
    towId: z.string().optional(),
    hazardId: z.string().optional(),
    facts: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
  })
  .meta({ id: 'EventDetail' });
export type EventDetail = z.infer<typeof EventDetail>;

export const LogEntry = EventDetail.extend({
  actor: Actor,
  text: z.string().describe('What happened, in a sentence; for a comment, the comment.'),
  details: z.record(z.string(), z.unknown()).optional(),
}).meta({ id: 'LogEntry' });
export type LogEntry = z.infer<typeof LogEntry>;

export interface NewEntry<Fact extends string = string>
  extends Omit<LogEntry, 'id' | 'type' | 'at' | 'actor' | 'discipline' | 'facts'> {
  event: EventType<Fact>;
  discipline?: string;
  facts?: { [Name in NoInfer<Fact>]?: string | number | boolean };
}

/** A call that has mutual aid, or an agreement, has changed. */
export type AidChange = { tenant: string } & ({ call: string } | { partner: string });

/** An event for the product's own use, which no console or webhook hears. */
export type Signal =
  | { type: 'aid.changed'; detail: AidChange }
  | { type: 'aid.message'; detail: { from: string; to: string } }
  | { type: 'workflow.start'; detail: WatchView }
  | { type: 'workflow.wake'; detail: RunRef };

/** What one command logged about one record. The relay publishes it, so it is also the outbox. */
export interface LogItem {
  tenant: string;
  entries: LogEntry[];
  signals: Signal[];
}

/** The stream's filter picks log items by this start of their sort key. */
export const LOG_PREFIX = 'log#';

/** Entries about no record in particular are filed by UTC day. */
export const journalPartition = (at: string) => `journal#${at.slice(0, 10)}`;

/** For reading a range of log items; they are only ever written by `Ledger.log`. */
export const LogItems: Pick<RecordKind<LogItem>, 'name' | 'copies'> = { name: 'log item' };

export const logOf = ({ partition }: Pick<Key, 'partition'>) => ({ partition, prefix: LOG_PREFIX });

/** The partition holds all who hear of a tenant's events, sockets and webhooks, so that delivery finds them in one query. */
export const LISTENERS = 'listeners';
