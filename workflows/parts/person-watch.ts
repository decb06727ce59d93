import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { type Choice, Errors, IntegrationPattern, Timeout } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import type { Machine } from '../../domain/ledger/watches/contract.ts';
import { stepTask } from './step-task.ts';
import { branch, countTurn, deadlinesOf, openWatch, secondsLeft, type WatchPlan, when } from './watch.ts';

export const isDue = '$exists($states.input.nextAt) and $states.input.nextAt <= $now()';

/** Waits until the record changes, and times out at its next deadline. */
export function tokenWait(scope: Construct, name: string, step: IFunction, more: { stage?: string } = {}) {
  const token = '{% $states.context.Task.Token %}';
  const nextAt = "{% $exists($states.input.nextAt) ? $states.input.nextAt : '' %}";
  return stepTask(
    scope,
    name,
    step,
    { op: 'await', token, nextAt, ...more },
    {
      integrationPattern: IntegrationPattern.WAIT_FOR_TASK_TOKEN,
      taskTimeout: Timeout.jsonata(secondsLeft(1)),
      outputs: undefined,
      assign: countTurn,
    },
  );
}

/**
 * A machine that waits for a person, on a task token, and acts if the deadline comes first. The step that
 * stores the token answers it at once when the person was quicker.
 */
export function personWatch<M extends Machine>(
  scope: Construct,
  step: IFunction,
  plan: WatchPlan<M>,
  firstBranches?: (question: Choice) => void,
) {
  const { start, question } = openWatch(scope, step, plan, firstBranches);
  for (const [deadline, names] of deadlinesOf(plan)) {
    const act = stepTask(scope, names.act, step, { op: 'fire', deadline }, { assign: countTurn });
    const wait = tokenWait(scope, names.wait, step);
    wait.addCatch(act.next(question), { errors: [Errors.TIMEOUT], outputs: '{% $states.input %}' });

    const isNext = `$states.input.next = '${deadline}'`;
    branch(question, when(`${isNext} and ${isDue}`, `${deadline}, due now`), act);
    branch(question, when(isNext, deadline), wait.next(question));
  }
  return start;
}
