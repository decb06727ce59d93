import type { EventType } from '../../ledger/events.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { keyText } from '../../ledger/record-kind.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { count, note } from '../incidents/note.ts';
import { headline } from '../incidents/standing.ts';
import type { Unit } from '../units/unit.ts';
import { openTasksOf, type Task, Tasks, taskId } from './task.ts';

/** What a task is about: a call, a unit, both or neither. */
export interface Concern {
  incident?: Incident | undefined;
  unit?: Pick<Unit, 'callSign' | 'agency' | 'discipline'> | undefined;
}

type Owed = Pick<Task, 'kind' | 'reason' | 'role' | 'text' | 'outcomes'> & Partial<Omit<Task, 'unit'>>;

export function openTask(ledger: Ledger, { incident, unit, ...owed }: Concern & Owed): Task {
  const owner = incident ?? unit;
  const task = ledger.add(Tasks, {
    id: taskId(incident?.id, ledger.newId()),
    revision: 0,
    incidentId: incident?.id,
    incidentNumber: incident?.number,
    unit: unit?.callSign,
    agency: owner?.agency,
    discipline: owner?.discipline ?? 'all',
    policyVersion: incident?.policyVersion ?? ledger.tenant.policyVersion,
    status: 'open',
    createdAt: ledger.at,
    ...owed,
  });
  if (incident) count(incident, 'tasks');
  // A referral's own text names its desk.
  const text = task.kind === 'referral' ? task.text : `For the ${task.role}: ${task.text}`;
  logTask(ledger, task, { event: Events.taskCreated, text });
  return task;
}

export const LAPSED = 'lapsed';

export function finishTask(ledger: Ledger, task: Task, outcome: string, remark?: string): void {
  Object.assign(task, {
    status: 'done',
    outcome,
    note: remark,
    completedAt: ledger.at,
    completedBy: ledger.actor.name,
  });
  const text = `The ${task.role}'s ${task.kind} task (${task.reason}): ${outcome}.${remark ? ` ${remark}` : ''}`;
  logTask(ledger, task, { event: Events.taskCompleted, text });
}

export const incidentOf = (ledger: Ledger, task: Task) =>
  task.incidentId ? ledger.get(Incidents, task.incidentId) : undefined;

/** A call's open tasks as this command has left them, oldest first, to look at only. */
export function openTasksOn(ledger: Ledger, incidentId: string | undefined): Readonly<Task>[] {
  if (!incidentId) return [];
  // Intake is spared the read: a call that is being entered has nothing stored.
  const isNew = ledger.drafts.get(keyText(Incidents.key(incidentId)))?.before === null;
  const stored = isNew ? [] : ledger.list(Tasks, openTasksOf(incidentId));
  const drafted = [...ledger.drafts.values()].flatMap(({ kind, record }) =>
    kind === Tasks && record ? (record as Task) : [],
  );
  const byId = new Map([...stored, ...drafted].map((task) => [task.id, task]));
  return [...byId.values()].filter((task) => task.incidentId === incidentId && task.status === 'open');
}

export const wholeClimb = (ledger: Ledger, first: Task) => [
  first,
  ...ledger.getAll(Tasks, first.climbed?.map(({ id }) => id) ?? []),
];

/** What may leave the console. An approval quotes whoever asked for it, and a notice holds nobody's words. */
export const pageText = (task: Task, incident: Incident | undefined) =>
  task.kind === 'approval'
    ? `An approval (${task.reason}) is waiting${incident ? ` on ${headline(incident)}` : ''}.`
    : task.text;

export function logTask(ledger: Ledger, task: Task, said: { event: EventType; text: string }): void {
  const { kind, reason, role, status, unit, agency, discipline } = task;
  const entry = { ...said, taskId: task.id, unit, facts: { kind, reason, role, status } };
  const incident = incidentOf(ledger, task);
  // A task can be owed by another agency's desk than its call's, and that desk must hear.
  if (incident) note(ledger, incident, { ...entry, agency: agency ?? incident.agency, discipline });
  else ledger.log({ ...entry, agency, discipline });
}
