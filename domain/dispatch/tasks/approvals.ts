import type { Ledger } from '../../ledger/ledger.ts';
import { awaitAnswer } from './notices.ts';
import { type Concern, openTask } from './open-task.ts';
import type { Task } from './task.ts';

export type ApprovalReason = 'cancellation' | 'pursuit' | 'hazard' | 'out-of-area';

interface Asked extends Concern, Pick<Task, 'text' | 'request' | 'hazardId'> {
  reason: ApprovalReason;
  of: { post: string; rule: string };
}

/** Nothing that is on its way waits for the answer. Left unanswered, it climbs the chain as a notice does. */
export function askApproval(ledger: Ledger, { of, ...asked }: Asked): Task {
  const task = openTask(ledger, {
    kind: 'approval',
    role: of.post,
    rule: of.rule,
    outcomes: ['approved', 'denied'],
    ...asked,
  });
  awaitAnswer(ledger, task);
  return task;
}
