import { Bolos } from '../../dispatch/bolos/bolo.ts';
import { Incidents } from '../../dispatch/incidents/incident.ts';
import { Tasks } from '../../dispatch/tasks/task.ts';
import { Tows } from '../../dispatch/tows/tow.ts';
import { Units } from '../../dispatch/units/unit.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { EventDetail } from '../../ledger/log-entry.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import type { Change } from './audience.ts';
import type { LiveMessage, LiveRecord } from './message.ts';

const NAMED: [LiveRecord['kind'], RecordKind<unknown>, keyof Omit<EventDetail, 'facts'>][] = [
  ['incident', Incidents, 'incidentId'],
  ['unit', Units, 'unit'],
  ['task', Tasks, 'taskId'],
  ['bolo', Bolos, 'boloId'],
  ['tow', Tows, 'towId'],
];

/** A WebSocket API sends at most 128 KB in a message. */
const MESSAGE_BYTES = 120_000;
const RECORD_BYTES = 60_000;

/** Events carry only ids, so the records are read now; a late event thus never brings a stale record. */
export function changesOf(ledger: Ledger, events: readonly EventDetail[]): Change[] {
  const named = (event: EventDetail) =>
    NAMED.flatMap(([kind, of, field]) => (event[field] ? [{ kind, of, id: event[field] }] : []));
  ledger.preload(events.flatMap(named).map(({ of, id }) => of.key(id)));
  return events.map((event) => ({
    event,
    records: named(event).flatMap(({ kind, of, id }) => {
      const record = ledger.get(of, id);
      return record ? [{ kind, record } as LiveRecord] : [];
    }),
  }));
}

const bytesOf = (value: unknown) => new TextEncoder().encode(JSON.stringify(value)).length;

/** As few messages as will hold the changes, each from one discipline and with each record once. */
export function messagesOf(changes: readonly Change[]): LiveMessage[] {
  const messages: Extract<LiveMessage, { type: 'changes' }>[] = [];
  const sent = new Set<unknown>();
  let room = 0;
  for (const { event, records } of changes) {
    const fresh = records
      .filter(({ record }) => !sent.has(record))
      .map((live) => ({ live, bytes: bytesOf(live) }));
    const fitting = fresh.filter(({ bytes }) => bytes <= RECORD_BYTES);
    const bytes = fitting.reduce((sum, it) => sum + it.bytes, bytesOf(event) + 50);
    let message = messages.at(-1);
    if (!message || bytes > room || message.discipline !== event.discipline) {
      message = { type: 'changes', discipline: event.discipline, events: [], records: [] };
      messages.push(message);
      room = MESSAGE_BYTES;
    }
    room -= bytes;
    message.events.push(event);
    message.records.push(...fitting.map(({ live }) => live));
    if (fitting.length < fresh.length && event.incidentId)
      message.fetch = [...(message.fetch ?? []), event.incidentId];
    for (const { live } of fresh) sent.add(live.record);
  }
  return messages;
}
