import { EventBridgeClient, PutEventsCommand, type PutEventsRequestEntry } from '@aws-sdk/client-eventbridge';
import type { LogItem } from '../../domain/ledger/log-entry.ts';
import { backOff } from '../shared/platform/backoff.ts';
import { batchesOf } from '../shared/platform/batches.ts';
import { setting } from '../shared/platform/environment.ts';
import { logger } from '../shared/platform/logger.ts';
import { clientOptions } from '../shared/platform/sdk.ts';

export const bus = new EventBridgeClient(clientOptions);

const ENTRIES_PER_CALL = 10;
const CALLS_AT_ONCE = 10;
const ATTEMPTS = 3;

/** A stream record, as Lambda or the Streams API gives it. */
export interface StreamRecord {
  dynamodb?: { SequenceNumber?: string; NewImage?: Record<string, { S?: string }> };
}

interface Outgoing<R> {
  record: R;
  entry: PutEventsRequestEntry;
}

/** A call holds 256 KB, so an entry that is more than its share of that goes alone. */
const isLarge = ({ entry }: Outgoing<unknown>) => Buffer.byteLength(entry.Detail ?? '') > 24_000;

const callsFor = <R>(outgoing: Outgoing<R>[]) => [
  ...batchesOf(
    outgoing.filter((it) => !isLarge(it)),
    ENTRIES_PER_CALL,
  ),
  ...batchesOf(outgoing.filter(isLarge), 1),
];

/** Mutual aid carries words, which a rule on the source `tenfour` must never be given. */
const sourceOf = (type: string) => (type.startsWith('aid.') ? 'tenfour.aid' : 'tenfour');

/** The fields are picked by name, so that nothing added to the log later reaches the bus by accident. */
function eventsOf({ tenant, entries, signals }: LogItem): { type: string; detail: object }[] {
  const logged = entries.map(
    ({ id, type, at, discipline, agency, incidentId, unit, taskId, boloId, towId, hazardId, facts }) => ({
      type,
      detail: {
        id,
        type,
        tenant,
        at,
        discipline,
        agency,
        incidentId,
        unit,
        taskId,
        boloId,
        towId,
        hazardId,
        facts,
      },
    }),
  );
  return [...signals, ...logged];
}

/** Puts log items on the bus, and answers those that did not all get there, in their order. */
export async function publish<R extends StreamRecord>(records: readonly R[]): Promise<R[]> {
  const failed = new Set<R>();
  const EventBusName = setting('BUS_NAME');
  let outgoing = records.flatMap((record): Outgoing<R>[] => {
    try {
      return eventsOf(JSON.parse(record.dynamodb?.NewImage?.doc?.S ?? '') as LogItem).map(
        ({ type, detail }) => ({
          record,
          entry: { EventBusName, Source: sourceOf(type), DetailType: type, Detail: JSON.stringify(detail) },
        }),
      );
    } catch {
      logger.error('A stream record is not a log item', { sequenceNumber: record.dynamodb?.SequenceNumber });
      failed.add(record);
      return [];
    }
  });
  for (let attempt = 0; attempt < ATTEMPTS && outgoing.length > 0; attempt++) {
    if (attempt > 0) await backOff(attempt);
    const refused: Outgoing<R>[] = [];
    for (const calls of batchesOf(callsFor(outgoing), CALLS_AT_ONCE)) {
      refused.push(...(await Promise.all(calls.map(put))).flat());
    }
    outgoing = refused;
  }
  for (const { record } of outgoing) failed.add(record);
  return records.filter((record) => failed.has(record));
}

/** Entries fail one by one, in a call that succeeds. */
async function put<R>(batch: Outgoing<R>[]): Promise<Outgoing<R>[]> {
  try {
    const { FailedEntryCount, Entries } = await bus.send(
      new PutEventsCommand({ Entries: batch.map(({ entry }) => entry) }),
    );
    return FailedEntryCount ? batch.filter((_, i) => !Entries?.[i]?.EventId) : [];
  } catch (error) {
    logger.warn('The bus refused a batch', { error });
    return batch;
  }
}
