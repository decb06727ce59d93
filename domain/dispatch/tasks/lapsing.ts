import type { Ledger } from '../../ledger/ledger.ts';
import { endWatch } from '../../ledger/watches/watch.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { firstReason } from './gravity.ts';
import { finishTask, LAPSED, wholeClimb } from './open-task.ts';
import { openTasksOf, type Task, Tasks } from './task.ts';

const WHILE_PENDING = new Set(['holding', 'no-units', 'callback-overdue']);

const OUTLIVES_A_MERGE = new Set([
  'emergency',
  'tow',
  'hold-back',
  'all-clear',
  'unit-unanswered',
  'pursuit',
  'worse',
  'danger-words',
  'aid-requested',
  'aid-unanswered',
  'aid-refused',
  'aid-withdrawn',
  'aid-news',
  'aid-ended',
]);

/** Two writes a task, within one transaction. */
const TASKS_AT_ONCE = 40;

/** Whether what has become of the call leaves the task with a point. Word of a serious call always has. */
export function isStillOwed(task: Task, incident: Incident | undefined): boolean {
  if (!task.incidentId) return true;
  if (!incident) return false;
  if (task.aboutApproval) return incident.status !== 'closed';
  // The original has told the posts of the event.
  if (task.kind === 'notify' && incident.mergedInto) return OUTLIVES_A_MERGE.has(firstReason(task));
  if (firstReason(task) === 'hold-back') return incident.assignments.some((it) => it.heldBack && !it.cleared);
  if (task.reason === 'cancelled') return incident.status === 'closed';
  if (task.kind === 'notify') return !WHILE_PENDING.has(firstReason(task)) || incident.status === 'pending';
  if (task.kind === 'callback' && task.reason === 'long-wait' && incident.status === 'on-scene') return false;
  return incident.status !== 'closed';
}

/** An approval takes with it the notices that it climbed as. */
export function lapse(ledger: Ledger, task: Task, why?: string): void {
  for (const each of task.kind === 'approval' ? wholeClimb(ledger, task) : [task])
    lapseOne(ledger, each, why);
}

function lapseOne(ledger: Ledger, task: Task, why?: string): void {
  if (task.status === 'open') finishTask(ledger, task, LAPSED, why);
  endWatch(task, 'supervisor-notification', 'lapsed');
  endWatch(task, 'callback', 'lapsed');
}

/**
 * Clears from the desks the tasks of a call that has moved on, and answers a cursor while more may
 * remain. It follows the dispatch and is no part of it, since a call can hold more tasks than a transaction.
 */
export function lapseTasksOf(ledger: Ledger, incidentId: string, cursor?: string): string | undefined {
  const page = ledger.page(Tasks, { ...openTasksOf(incidentId), limit: TASKS_AT_ONCE, cursor });
  if (page.items.length === 0) return undefined;
  const incident = ledger.get(Incidents, incidentId);
  const pointless = page.items.filter((task) => !isStillOwed(task, incident)).map(({ id }) => id);
  for (const task of ledger.getAll(Tasks, pointless)) lapseOne(ledger, task);
  return page.cursor;
}
