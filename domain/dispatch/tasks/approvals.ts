import type { Ledger } from '../../ledger/ledger.ts';
import { type Concern, openTask } from './open-task.ts';
import type { Task } from './task.ts';

export type ApprovalReason = 'cancellation' | 'pursuit' | 'hazard' | 'out-of-area';

interface Asked extends Concern, Pick<Task, 'text' | 'request' | 'hazardId'> {
  reason: ApprovalReason;
  of: { post: string; rule: string };
}

export function askApproval(ledger: Ledger, { of, ...asked }: Asked): Task {
  return openTask(ledger, {
    kind: 'approval',
    role: of.post,
    rule: of.rule,
    outcomes: ['approved', 'denied'],
    ...asked,
  });
}
