import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { Wait, WaitTime } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import type { Machine } from '../../domain/ledger/watches/contract.ts';
import { stepTask } from './step-task.ts';
import { branch, countTurn, deadlinesOf, openWatch, secondsLeft, type WatchPlan, when } from './watch.ts';

/**
 * A machine that waits for the clock alone. Nobody wakes it: its step finds out whether the deadline still
 * stands. It calls nothing before its first wait, which keeps intake and dispatch cheap.
 */
export function clockWatch<M extends Machine>(scope: Construct, step: IFunction, plan: WatchPlan<M>) {
  const { start, question } = openWatch(scope, step, plan);
  for (const [deadline, names] of deadlinesOf(plan)) {
    const wait = Wait.jsonata(scope, names.wait, { time: WaitTime.seconds(secondsLeft(0)) });
    const act = stepTask(scope, names.act, step, { op: 'fire', deadline }, { assign: countTurn });
    branch(question, when(`$states.input.next = '${deadline}'`, deadline), wait.next(act).next(question));
  }
  return start;
}
