import { Refusal } from '../../ledger/refusal.ts';
import { nearest, oneOf } from '../../policy/nearest.ts';
import type { Task } from './task.ts';

/** Other ways of saying an outcome. */
const SYNONYMS = new Map([
  ['approve', 'approved'],
  ['deny', 'denied'],
  ['rejected', 'denied'],
  ['accept', 'accepted'],
  ['declined', 'returned'],
  ['worse-than-before', 'worse'],
]);

/** "No answer.", "noAnswer" and "no_answer" are `no-answer`. With none given, the task's first. */
export function spellOutcome(task: Task, given: string | undefined): string {
  const spelled =
    given
      ?.trim()
      .replace(/(?<=[a-z])(?=[A-Z])/g, '-')
      .toLowerCase()
      .replace(/[.!]+$/, '')
      .replace(/[\s_]+/g, '-') ||
    (task.outcomes[0] ?? 'done');
  return SYNONYMS.get(spelled) ?? spelled;
}

export function listedOutcome(task: Task, given: string | undefined): string {
  const outcome = spellOutcome(task, given);
  if (task.outcomes.includes(outcome)) return outcome;
  throw new Refusal(
    'invalid',
    `"${given}" is not an outcome of this ${task.kind}. Use ${oneOf(task.outcomes)}.`,
    {
      field: 'outcome',
      suggestions: nearest(outcome, task.outcomes),
    },
  );
}
