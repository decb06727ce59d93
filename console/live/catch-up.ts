import type { Actor } from '../../domain/ledger/actor.ts';
import type { LiveRecord } from '../../domain/tenancy/live/message.ts';
import { api } from '../session/api.ts';
import { Problem } from '../session/problem.ts';
import { board, boardLoaded } from './board.ts';
import { type Answered, asLive, caughtUp, type Kind } from './records.ts';

export const fetchIncident = (id: string) => api.GET('/v1/incidents/{id}', { id });

const as = async <K extends Kind>(kind: K, records: Promise<Answered<K>[]> | Answered<K>[]) =>
  (await records).map((record) => asLive(kind, record));

const shared = () => [as('task', api.list('/v1/tasks')), as('bolo', api.list('/v1/bolos'))];

const ofTheCentre = () => [
  as('incident', api.list('/v1/board')),
  as('unit', api.list('/v1/units')),
  as('tow', api.list('/v1/tows')),
];

async function ofTheUnit(callSign: string): Promise<LiveRecord[]> {
  try {
    const unit = await api.GET('/v1/units/{callSign}', { callSign });
    const calls = unit.incidentId ? [await fetchIncident(unit.incidentId)] : [];
    return [...(await as('unit', [unit])), ...(await as('incident', calls))];
  } catch (problem) {
    if (problem instanceof Problem && problem.status === 404) return [];
    throw problem;
  }
}

/** Reads everything open that this person may see, and merges it with what the socket brought meanwhile. */
export async function catchUp({ role, unit }: Actor): Promise<void> {
  const before = board.get();
  const own = role === 'responder' ? [ofTheUnit(unit ?? '')] : ofTheCentre();
  const lists = await Promise.all([...own, ...shared()]);
  board.set((records) => caughtUp(records, before, lists.flat()));
  boardLoaded.set(true);
}
