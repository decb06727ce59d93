import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { after } from '../../ledger/time.ts';
import type { Endings } from '../../ledger/watches/contract.ts';
import { endWatch, setWatch } from '../../ledger/watches/watch.ts';
import { supervisorOf } from '../../policy/organisation.ts';
import { policyIn } from '../../policy/policy-version.ts';
import type { Decision } from '../../policy/subject.ts';
import type { Incident } from '../incidents/incident.ts';
import { count, note } from '../incidents/note.ts';
import { headline } from '../incidents/standing.ts';
import { isStillOwed, lapse } from './lapsing.ts';
import { notify } from './notices.ts';
import { finishTask, incidentOf, openTask } from './open-task.ts';
import type { Task } from './task.ts';

const OUTCOMES = ['reached', 'no-answer', 'no-longer-needed', 'worse'];

export type CallbackOutcome = Exclude<Endings['callback'], 'lapsed' | 'escalated'>;

interface Callback extends Decision {
  why: string;
  attempts?: number;
  request?: Task['request'];
}

export function oweCallback(
  ledger: Ledger,
  incident: Incident,
  { why, rule, reason, attempts, request }: Callback,
): Task {
  const hasPhone = Boolean(incident.caller?.phone);
  const task = openTask(ledger, {
    kind: 'callback',
    reason: why,
    role: 'call-taker',
    rule,
    text: `Call back about ${headline(incident)}. ${reason}${hasPhone ? '' : ' There is no phone number on the call.'}`,
    outcomes: hasPhone ? OUTCOMES : ['no-phone', ...OUTCOMES],
    incident,
    attempts,
    request,
  });
  const { overdueAfter } = policyIn(ledger, task.policyVersion).callbacks;
  // Nobody is chased for a call that they have no number to make.
  const overdue = hasPhone && overdueAfter ? after(ledger.now, overdueAfter) : undefined;
  setWatch(ledger, task, 'callback', { overdue }, 'escalated');
  if (attempts) return task;
  count(incident, 'callbacksOwed');
  note(ledger, incident, { event: Events.incidentCallbackOwed, text: reason, taskId: task.id });
  return task;
}

export function recordCallback(
  ledger: Ledger,
  task: Task,
  incident: Incident,
  outcome: CallbackOutcome,
  remark?: string,
): void {
  const policy = policyIn(ledger, task.policyVersion);
  const attempt = (task.attempts ?? 0) + 1;
  finishTask(ledger, task, outcome, remark);
  if (attempt === 1 && outcome !== 'no-phone') count(incident, 'callbacksMade');
  const text = `Callback: ${outcome === 'no-phone' ? 'there is no phone number' : outcome}.${remark ? ` ${remark}` : ''}`;
  note(ledger, incident, {
    event: Events.incidentCallbackMade,
    text,
    taskId: task.id,
    facts: { outcome, attempt },
  });

  const { retryAfter, attempts } = policy.callbacks;
  const again = outcome === 'no-answer' && retryAfter && attempt < attempts && !task.request;
  setWatch(ledger, task, 'callback', { retry: again ? after(ledger.now, retryAfter) : undefined }, outcome);
  if (outcome !== 'worse') return;
  notify(ledger, {
    post: supervisorOf(policy, incident.agency),
    reason: 'worse',
    rule: policy.callbacks.id,
    text: `The caller says it is worse than before: ${headline(incident)}.`,
    incident,
  });
}

export function callbackOverdue(ledger: Ledger, task: Task): void {
  const incident = incidentOf(ledger, task);
  if (incident?.status !== 'pending') {
    if (isStillOwed(task, incident)) endWatch(task, 'callback', 'escalated');
    else lapse(ledger, task);
    return;
  }
  const policy = policyIn(ledger, task.policyVersion);
  notify(ledger, {
    post: supervisorOf(policy, incident.agency),
    reason: 'callback-overdue',
    rule: policy.callbacks.id,
    text: `Nobody has called back about ${headline(incident)}.`,
    incident,
  });
  endWatch(task, 'callback', 'escalated');
}

export function retryCallback(ledger: Ledger, task: Task): void {
  endWatch(task, 'callback', 'no-answer');
  const incident = incidentOf(ledger, task);
  if (incident?.status !== 'pending') return;
  const attempts = (task.attempts ?? 0) + 1;
  const rule = policyIn(ledger, task.policyVersion).callbacks.id;
  oweCallback(ledger, incident, {
    why: task.reason,
    rule,
    reason: `Attempt ${attempts} got no answer.`,
    attempts,
  });
}
