import type { Incident } from '../incidents/incident.ts';
import { type Task, waitingSince } from './task.ts';

/** The reason that it began with, before any climb. */
export const firstReason = (task: Task) => task.about ?? task.reason;

/** Somebody may be in danger, or beyond reach, whatever the call's priority. */
const DANGER = new Set([
  'hold-back',
  'all-clear',
  'guarantee',
  'hazard',
  'danger-words',
  'unit-unanswered',
  'pursuit',
  'worse',
  'page-failed',
  'unseen',
  'aid-news',
  'aid-unanswered',
  'aid-refused',
]);

export const isEmergency = (task: Task) => firstReason(task) === 'emergency';

/** Whether a person must read it, and may not answer it along with a whole list. */
export const warnsOfDanger = (task: Task) => isEmergency(task) || DANGER.has(firstReason(task));

/** These say only that a call has come in or still waits, which the queue shows too. */
const ROUTINE = new Set(['entry', 'no-units', 'holding', 'callback-overdue']);

export const isRoutine = (task: Task) => ROUTINE.has(firstReason(task)) && task.role !== 'dispatcher';

export type FindCall = (id: string) => Readonly<Incident> | undefined;

/** Emergencies, then warnings of danger, then open calls by priority. Among equals the oldest leads, so that a repeat keeps its place. */
export function gravestFirst(find: FindCall): (a: Task, b: Task) => number {
  const rank = ({ incidentId }: Task) => {
    const call = incidentId ? find(incidentId) : undefined;
    return call && call.status !== 'closed' ? call.rank : Number.MAX_SAFE_INTEGER;
  };
  return (a, b) =>
    Number(isEmergency(b)) - Number(isEmergency(a)) ||
    Number(warnsOfDanger(b)) - Number(warnsOfDanger(a)) ||
    rank(a) - rank(b) ||
    Date.parse(waitingSince(a)) - Date.parse(waitingSince(b)) ||
    (a.incidentNumber ?? '').localeCompare(b.incidentNumber ?? '');
}
