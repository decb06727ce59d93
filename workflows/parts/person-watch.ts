import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { type Choice, Errors, IntegrationPattern, Timeout } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import type { Machine } from '../../domain/ledger/watches/contract.ts';
import { stepTask } from './step-task.ts';
import { branch, countTurn, deadlinesOf, openWatch, type WatchPlan, wakeAt, when } from './watch.ts';

/** A timeout is a positive whole number of seconds. */
const secondsLeft = `$max([1, $ceil(($toMillis(${wakeAt}) - $millis()) / 1000)])`;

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
    const wait = stepTask(
      scope,
      names.wait,
      step,
      { op: 'await', token: '{% $states.context.Task.Token %}', nextAt: '{% $states.input.nextAt %}' },
      {
        integrationPattern: IntegrationPattern.WAIT_FOR_TASK_TOKEN,
        taskTimeout: Timeout.jsonata(`{% ${secondsLeft} %}`),
        outputs: undefined,
        assign: countTurn,
      },
    );
    wait.addCatch(act.next(question), { errors: [Errors.TIMEOUT], outputs: '{% $states.input %}' });

    const isNext = `$states.input.next = '${deadline}'`;
    branch(question, when(`${isNext} and $states.input.nextAt <= $now()`, `${deadline}, due now`), act);
    branch(question, when(isNext, deadline), wait.next(question));
  }
  return start;
}
