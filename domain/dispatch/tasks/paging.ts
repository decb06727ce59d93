import { Events } from '../../ledger/events.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { incidentOf, logTask, pageText } from './open-task.ts';
import { Tasks } from './task.ts';

export interface Page {
  by: 'sms' | 'email';
  to: string;
  subject: string;
  text: string;
}

/** The pages that an open notice's post has yet to be sent. A notice's text holds no narrative and names no caller. */
export function pagesOwed(ledger: Ledger, taskId: string): Page[] {
  const task = ledger.peek(Tasks, taskId);
  if (task?.status !== 'open') return [];
  const post = policyIn(ledger, task.policyVersion).posts.find(({ id }) => id === task.role);
  const subject = `Tenfour notice (${task.reason})${task.incidentNumber ? ` on ${task.incidentNumber}` : ''}`;
  const text = pageText(task, incidentOf(ledger, task));
  return (['sms', 'email'] as const).flatMap((by) => {
    const to = post?.[by];
    return to && !task.pagedBy?.includes(by) ? [{ by, to, subject, text }] : [];
  });
}

export function recordPage(ledger: Ledger, taskId: string, by: Page['by']): void {
  const task = ledger.need(Tasks, taskId);
  task.pagedBy = [...new Set([...(task.pagedBy ?? []), by])];
  logTask(ledger, task, { event: Events.taskPaged, text: `The ${task.role} was paged by ${by}.` });
}
