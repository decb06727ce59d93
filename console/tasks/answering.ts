import type { Task } from '../../domain/dispatch/tasks/task.ts';
import { actsAs, ROLES } from '../../domain/ledger/actor.ts';
import { inWords } from '../incident/wording.ts';
import type { Centre } from '../session/centre.ts';

const BUTTONS: Record<string, string> = {
  acknowledged: 'Acknowledge',
  approved: 'Approve',
  denied: 'Deny',
  accepted: 'Accept',
  returned: 'Return to the queue',
};

/** A button says what pressing it does; the record says what was done. */
export const buttonFor = (outcome: string) => BUTTONS[outcome] ?? inWords(outcome);

/** The server decides; this only keeps buttons that it would refuse off the screen. */
export function mayAnswer({ actor }: Centre, task: Task): boolean {
  const role = task.kind === 'referral' ? 'call-taker' : ROLES.find((it) => it === task.role);
  return actsAs(actor, role ?? 'supervisor');
}
