import { z } from 'zod';
import { actsAs, ROLES } from '../../ledger/actor.ts';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { remark } from '../../ledger/text.ts';
import { command } from '../command.ts';
import { decideHazard } from '../hazards/keeping.ts';
import { isSupervisor } from '../incidents/authority.ts';
import { cancelAfterCallback, decideCancellation } from '../incidents/cancelling.ts';
import { survivorOf } from '../incidents/event.ts';
import { finish } from '../incidents/finishing.ts';
import { type Incident, Incidents } from '../incidents/incident.ts';
import { decidePursuit } from '../incidents/pursuit.ts';
import { headline } from '../incidents/standing.ts';
import { acceptReferral, returnToQueue } from '../referrals/referral.ts';
import { readForDanger } from '../safety/warning-signs.ts';
import { A_TASK } from '../targets.ts';
import { answerCheck } from '../units/checks.ts';
import { acknowledge, endClimb } from './acknowledging.ts';
import { type CallbackOutcome, recordCallback } from './callbacks.ts';
import { notify } from './notices.ts';
import { finishTask, LAPSED } from './open-task.ts';
import { listedOutcome, spellOutcome } from './outcomes.ts';
import { Task, Tasks } from './task.ts';

export interface Answer {
  outcome?: string | undefined;
  note?: string | undefined;
}

const callOf = (ledger: Ledger, task: Task): Incident => ledger.need(Incidents, task.incidentId ?? '');

const ANSWERS: Record<Task['kind'], (ledger: Ledger, task: Task, answer: Answer) => void> = {
  notify: (ledger, task, { outcome, note }) => acknowledge(ledger, task, spellOutcome(task, outcome), note),

  'unit-check': (ledger, task, { outcome, note }) => answerCheck(ledger, task, outcome, note),

  callback(ledger, task, answer) {
    const outcome = listedOutcome(task, answer.outcome) as CallbackOutcome;
    recordCallback(ledger, task, callOf(ledger, task), outcome, answer.note);
    cancelAfterCallback(ledger, task, callOf(ledger, task), outcome);
  },

  approval(ledger, task, answer) {
    const outcome = listedOutcome(task, answer.outcome);
    const approved = outcome === 'approved';
    finishTask(ledger, task, outcome, answer.note);
    endClimb(ledger, task, task.role);
    if (task.hazardId) decideHazard(ledger, task.hazardId, approved);
    else if (task.reason === 'cancellation') decideCancellation(ledger, task, callOf(ledger, task), approved);
    else if (task.reason === 'pursuit') decidePursuit(ledger, task, callOf(ledger, task), approved);
    else if (!approved) {
      const incident = callOf(ledger, task);
      const text = `The ${task.role} wants the units from another area replaced on ${headline(incident)}.`;
      notify(ledger, { post: 'dispatcher', reason: task.reason, rule: task.rule, text, incident });
    }
  },

  referral(ledger, task, answer) {
    const outcome = listedOutcome(task, answer.outcome);
    const incident = callOf(ledger, task);
    finishTask(ledger, task, outcome, answer.note);
    if (incident.status !== 'referred') return;
    if (outcome === 'returned')
      returnToQueue(ledger, incident, `Returned by ${task.role}.${answer.note ? ` ${answer.note}` : ''}`);
    else acceptReferral(ledger, incident);
    if (outcome === 'report-taken') finish(ledger, incident, 'report');
  },
};

/** A post's task needs a supervisor, a desk's anyone on the floor, a role's that role, and a unit may answer its own check. */
export function requireStanding(ledger: Ledger, task: Task): void {
  if (ledger.actor.role === 'responder') return;
  const role =
    task.kind === 'referral'
      ? 'call-taker'
      : ROLES.find((it) => it === task.role && task.kind !== 'approval');
  if (isSupervisor(ledger) || ledger.actor.role === 'system' || (role && actsAs(ledger.actor, role))) return;
  throw new Refusal('forbidden', `This is for the ${task.role} to answer.`, {
    rule: task.rule,
    allowedBy: task.role,
  });
}

export function complete(ledger: Ledger, id: string, answer: Answer): Task {
  const task = ledger.need(Tasks, id);
  requireStanding(ledger, task);
  // A person who was already acting on a notice, callback or check when it lapsed may still record it.
  const late = task.outcome === LAPSED && task.kind !== 'approval' && task.kind !== 'referral';
  if (task.status === 'done' && !late) {
    if (task.kind === 'notify') return task;
    throw new Refusal('conflict', `This task is done: ${task.outcome}, by ${task.completedBy}.`);
  }
  ANSWERS[task.kind](ledger, task, answer);
  if (task.kind === 'callback' && answer.note)
    readForDanger(ledger, survivorOf(ledger, callOf(ledger, task)), answer.note);
  return task;
}

export const completeCommand = command({
  name: 'complete',
  route: 'POST /v1/tasks/{id}/complete',
  summary: 'Acknowledge a notice, or answer a callback, unit check, approval or referral',
  roles: ['call-taker', 'responder'],
  on: A_TASK,
  input: z.strictObject({ outcome: remark(80), note: remark(2000) }),
  answer: Task,
  events: [
    Events.taskCompleted,
    Events.incidentNoticeAcknowledged,
    Events.incidentCallbackMade,
    Events.incidentReferralAccepted,
  ],
  run: complete,
});
