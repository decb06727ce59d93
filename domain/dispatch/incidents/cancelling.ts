import { z } from 'zod';
import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Reason, words } from '../../ledger/text.ts';
import { guardOn, passGuard } from '../../policy/guards.ts';
import { sentence } from '../../policy/schema/values.ts';
import { command, SCENARIO_REASON } from '../command.ts';
import { readForDanger } from '../safety/warning-signs.ts';
import { A_CALL } from '../targets.ts';
import { askApproval } from '../tasks/approvals.ts';
import { type CallbackOutcome, oweCallback } from '../tasks/callbacks.ts';
import { lapse } from '../tasks/lapsing.ts';
import { type Task, Tasks } from '../tasks/task.ts';
import { isSupervisor } from './authority.ts';
import { subjectInEvent } from './event.ts';
import { CANCELLED, finish } from './finishing.ts';
import { Incident } from './incident.ts';
import { note } from './note.ts';
import { headline, openIncident, policyOf } from './standing.ts';

type Request = { reason: string; requestedBy: string };

const THE_CALLER = 'the caller';

const said = ({ reason, requestedBy }: Record<string, string>) => `Asked for by ${requestedBy}: ${reason}`;

const guardOf = (ledger: Ledger, incident: Incident) =>
  guardOn(policyOf(ledger, incident), 'cancel', subjectInEvent(ledger, incident));

/** Cancels a call, or leaves it open with `cancellation` set while the caller is tried or a post decides. */
export function cancel(ledger: Ledger, id: string, request: Request): Incident {
  const incident = openIncident(ledger, id);
  const { callFirst } = passGuard(policyOf(ledger, incident), 'cancel', subjectInEvent(ledger, incident));
  const waiting = incident.cancellation && ledger.get(Tasks, incident.cancellation.taskId);
  readForDanger(ledger, incident, request.reason);
  if (waiting && (waiting.kind === 'callback' || !isSupervisor(ledger))) return incident;
  if (waiting) lapse(ledger, waiting);
  if (callFirst && !waiting) {
    awaitDecision(
      ledger,
      incident,
      request,
      oweCallback(ledger, incident, { why: 'before-cancelling', ...callFirst, request }),
    );
  } else {
    cancelOrAsk(ledger, incident, request, isSupervisor(ledger));
  }
  return incident;
}

function awaitDecision(
  ledger: Ledger,
  incident: Incident,
  request: Record<string, string>,
  task: Task,
): void {
  incident.cancellation = { taskId: task.id };
  note(ledger, incident, {
    event: Events.incidentCancellationRequested,
    text: `Cancellation requested. ${said(request)}`,
    taskId: task.id,
  });
}

function keepOpen(ledger: Ledger, incident: Incident, why: string): void {
  incident.cancellation = undefined;
  note(ledger, incident, { event: Events.incidentCancellationRefused, text: `The call stands. ${why}` });
}

/** A request to cancel was about the call as it then stood, and falls when there is worse news. */
export function dropCancellation(ledger: Ledger, incident: Incident, why: string): void {
  const waiting = incident.cancellation && ledger.get(Tasks, incident.cancellation.taskId);
  if (!waiting) return;
  lapse(ledger, waiting);
  keepOpen(ledger, incident, why);
}

function finishCancelled(ledger: Ledger, incident: Incident, request: Record<string, string>): void {
  const { callAfter } = guardOf(ledger, incident);
  finish(ledger, incident, CANCELLED, said(request));
  if (callAfter && request.requestedBy !== THE_CALLER && incident.caller?.phone)
    oweCallback(ledger, incident, { why: 'cancelled', ...callAfter });
}

function cancelOrAsk(
  ledger: Ledger,
  incident: Incident,
  request: Record<string, string>,
  approved: boolean,
): void {
  const { never, approval } = guardOf(ledger, incident);
  if (never) keepOpen(ledger, incident, never.reason);
  else if (!approval || approved) finishCancelled(ledger, incident, request);
  else {
    const text = `Cancel ${headline(incident)}? ${said(request)}`;
    awaitDecision(
      ledger,
      incident,
      request,
      askApproval(ledger, { reason: 'cancellation', of: approval, text, request, incident }),
    );
  }
}

export function decideCancellation(ledger: Ledger, task: Task, incident: Incident, approved: boolean): void {
  if (incident.cancellation?.taskId !== task.id) return;
  // The call may have become one that is never cancelled since the request was made.
  if (approved) passGuard(policyOf(ledger, incident), 'cancel', subjectInEvent(ledger, incident));
  if (approved) finishCancelled(ledger, incident, task.request ?? {});
  else keepOpen(ledger, incident, `The ${task.role} did not approve cancelling it.`);
}

/** What a callback's outcome means for the call: it can settle a request to cancel, or be one. */
export function cancelAfterCallback(
  ledger: Ledger,
  task: Task,
  incident: Incident,
  outcome: CallbackOutcome,
): void {
  if (incident.status === 'closed') return;
  if (incident.cancellation?.taskId === task.id) {
    if (outcome === 'reached' || outcome === 'worse')
      keepOpen(ledger, incident, 'The caller still wants a response.');
    else cancelOrAsk(ledger, incident, task.request ?? {}, false);
  } else if (outcome === 'no-longer-needed' && !incident.cancellation) {
    cancelOrAsk(ledger, incident, { requestedBy: THE_CALLER, reason: 'no longer needed' }, false);
  }
}

export const cancelCommand = command({
  name: 'cancel',
  route: 'POST /v1/incidents/{id}/cancel',
  summary: 'Cancel a call, or ask for it to be',
  roles: ['call-taker'],
  on: A_CALL,
  input: z.strictObject({ reason: Reason, requestedBy: words(200) }),
  shorthand: sentence.transform((requestedBy) => ({ requestedBy, reason: SCENARIO_REASON })),
  pending: ({ status }) => status !== 'closed',
  answer: Incident,
  events: [Events.incidentClosed, Events.incidentCancellationRequested],
  run: cancel,
});
