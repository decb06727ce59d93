import { isOnBoard } from '../../domain/dispatch/incidents/incident.ts';
import type { LiveRecord } from '../../domain/tenancy/live/message.ts';

import type { Schemas } from '../../generated/api.d.ts';

export type Kind = LiveRecord['kind'];
export type RecordOf<K extends Kind> = Extract<LiveRecord, { kind: K }>['record'];
/** A record as the API's types describe it, which do not list the names of workflows. */
export type Answered<K extends Kind> = Omit<RecordOf<K>, 'watch'> & { watch?: Schemas['Watch'] };
export type Records = { [K in Kind]: ReadonlyMap<string, RecordOf<K>> };

export const NO_RECORDS: Records = {
  incident: new Map(),
  unit: new Map(),
  task: new Map(),
  bolo: new Map(),
  tow: new Map(),
};

const FINISHED = new Set(['off-duty', 'done', 'expired', 'cancelled', 'arrived', 'exhausted']);

/** Finished records stay a while, or a message that came late would bring one back to life. */
const MAX_FINISHED = 300;

export const isOpen = (record: LiveRecord['record']) =>
  'number' in record ? isOnBoard(record) : !FINISHED.has(record.status);

export const asLive = <K extends Kind>(kind: K, record: Answered<K>) =>
  ({ kind, record }) as unknown as LiveRecord;

const keyOf = (live: LiveRecord) =>
  live.kind === 'unit' ? live.record.callSign.toUpperCase() : live.record.id;

type AnyRecords = Map<string, LiveRecord['record']>;

/** Keeps the higher revision of each. What did not change keeps its identity, so it is not drawn again. */
export function merged(records: Records, arrivals: readonly LiveRecord[]): Records {
  const changed: Partial<Record<Kind, AnyRecords>> = {};
  for (const live of arrivals) {
    const key = keyOf(live);
    const known = (changed[live.kind] ?? records[live.kind]).get(key);
    if (known && known.revision >= live.record.revision) continue;
    const own: AnyRecords = changed[live.kind] ?? new Map<string, LiveRecord['record']>(records[live.kind]);
    own.delete(key);
    changed[live.kind] = own.set(key, live.record);
  }
  for (const own of Object.values(changed)) {
    const finished = [...own].filter(([, record]) => !isOpen(record));
    for (const [key] of finished.slice(0, -MAX_FINISHED)) own.delete(key);
  }
  return Object.keys(changed).length > 0 ? ({ ...records, ...changed } as Records) : records;
}

/**
 * Applies the server's lists of everything open. An open record that they lack has ended, unless it
 * arrived or changed while they were being read: `before` is how things stood when they were asked for.
 */
export function caughtUp(records: Records, before: Records, listed: readonly LiveRecord[]): Records {
  const keys = new Set(listed.map((live) => `${live.kind} ${keyOf(live)}`));
  const kept = (Object.keys(records) as Kind[]).map((kind) => {
    const all = [...records[kind]];
    const standing = all.filter(
      ([key, record]) => keys.has(`${kind} ${key}`) || !isOpen(record) || before[kind].get(key) !== record,
    );
    return [kind, standing.length === all.length ? records[kind] : new Map<string, unknown>(standing)];
  });
  return merged(Object.fromEntries(kept), listed);
}
