import type { NoticeItem } from '../../domain/dispatch/tasks/notice-items.ts';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import type { Schemas } from '../../generated/api.d.ts';
import { absorb, board } from '../live/board.ts';
import type { Answered } from '../live/records.ts';
import { api } from '../session/api.ts';

/** The answer goes on the board at once. */
export const callFrom = async (sent: Promise<Answered<'incident'>>) => absorb('incident', await sent);
export const unitFrom = async (sent: Promise<Answered<'unit'>>) => absorb('unit', await sent);

/**
 * For an order that puts units on a call. The next command may name the call by one of them before the socket
 * says that it has moved, so each not heard of since is marked. Its next revision replaces the mark.
 */
export async function staffedCallFrom(sent: Promise<Answered<'incident'>>) {
  const call = await callFrom(sent);
  board.set((records) => {
    const units = new Map(records.unit);
    for (const { callSign, dispatched, cleared } of call.assignments) {
      const key = callSign.toUpperCase();
      const unit = units.get(key);
      if (unit && !cleared && unit.statusSince <= dispatched)
        units.set(key, { ...unit, incidentId: call.id });
    }
    return { ...records, unit: units };
  });
  return call;
}

export const changeCall = (id: string, body: Schemas['Changes']) =>
  callFrom(api.PATCH('/v1/incidents/{id}', { id, body }));

export const recommendationFor = (id: string) => api.GET('/v1/incidents/{id}/recommendation', { id });

export const dispatchUnits = (id: string, units: string[]) =>
  staffedCallFrom(api.POST('/v1/incidents/{id}/dispatch', { id, body: { units } }));

export const reportStatus = (
  callSign: string,
  body: { status: string; disposition?: string; outCode?: string },
) => unitFrom(api.POST('/v1/units/{callSign}/status', { callSign, body }));

export const raiseEmergency = (callSign: string) =>
  unitFrom(api.POST('/v1/units/{callSign}/emergency', { callSign, body: {} }));

export const addComment = (id: string, text: string) =>
  api.POST('/v1/incidents/{id}/comments', { id, body: { text } });

export async function acknowledgeItem({ id }: NoticeItem) {
  const { items } = await api.POST('/v1/tasks/{id}/acknowledge-all', { id, body: {} });
  for (const task of items) absorb('task', task);
}

export async function completeTask({ id }: Task, outcome?: string, note?: string) {
  const body = { outcome, note: note || undefined };
  return absorb('task', await api.POST('/v1/tasks/{id}/complete', { id, body }));
}
