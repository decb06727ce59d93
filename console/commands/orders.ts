import type { Task } from '../../domain/dispatch/tasks/task.ts';
import { absorb, board } from '../live/board.ts';
import type { Answered } from '../live/records.ts';
import { answer, api } from '../session/api.ts';

export const ofCall = (id: string) => ({ params: { path: { id } } });
export const ofUnit = (callSign: string) => ({ params: { path: { callSign } } });

/** The answer goes on the board at once. */
export const callFrom = async (sent: Promise<{ data?: Answered<'incident'> }>) =>
  absorb('incident', await answer(sent));
export const unitFrom = async (sent: Promise<{ data?: Answered<'unit'> }>) =>
  absorb('unit', await answer(sent));

/**
 * For an order that puts units on a call. The next command may name the call by one of them before the socket
 * says that it has moved, so each not heard of since is marked. Its next revision replaces the mark.
 */
export async function staffedCallFrom(sent: Promise<{ data?: Answered<'incident'> }>) {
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

export const recommendationFor = (id: string) =>
  answer(api.GET('/v1/incidents/{id}/recommendation', ofCall(id)));

export const dispatchUnits = (id: string, units: string[]) =>
  staffedCallFrom(api.POST('/v1/incidents/{id}/dispatch', { ...ofCall(id), body: { units } }));

export const reportStatus = (
  callSign: string,
  body: { status: string; disposition?: string; outCode?: string },
) => unitFrom(api.POST('/v1/units/{callSign}/status', { ...ofUnit(callSign), body }));

export const raiseEmergency = (callSign: string) =>
  unitFrom(api.POST('/v1/units/{callSign}/emergency', { ...ofUnit(callSign), body: {} }));

export const addComment = (id: string, text: string) =>
  answer(api.POST('/v1/incidents/{id}/comments', { ...ofCall(id), body: { text } }));

export async function completeTask({ id }: Task, outcome?: string, note?: string) {
  const body = { outcome, note: note || undefined };
  return absorb(
    'task',
    await answer(api.POST('/v1/tasks/{id}/complete', { params: { path: { id } }, body })),
  );
}
