import { Duration } from 'aws-cdk-lib';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { Errors, JitterType, TaskInput } from 'aws-cdk-lib/aws-stepfunctions';
import { LambdaInvoke, type LambdaInvokeJsonataProps } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import type { Construct } from 'constructs';
import type { RunRef, StepRequest } from '../../domain/ledger/watches/contract.ts';

const thisRun: Record<keyof RunRef, string> = {
  tenant: '{% $states.input.tenant %}',
  machine: '{% $states.input.machine %}',
  subject: '{% $states.input.subject %}',
  run: '{% $states.input.run %}',
};

/**
 * A call to the step function that answers the new view. Every step is safe to repeat, so any failure is
 * retried, for a few minutes. After that the execution fails, an alarm sounds and the sweep keeps the deadline.
 */
export function stepTask(
  scope: Construct,
  name: string,
  step: IFunction,
  request: { op: StepRequest['op']; deadline?: string; token?: string; nextAt?: string; stage?: string },
  props: Partial<LambdaInvokeJsonataProps> = {},
) {
  const task = LambdaInvoke.jsonata(scope, name, {
    lambdaFunction: step,
    payload: TaskInput.fromObject({ ...request, ...thisRun }),
    outputs: '{% $states.result.Payload %}',
    retryOnServiceExceptions: false,
    ...props,
  });
  task.addRetry({
    errors: [Errors.TASKS_FAILED],
    interval: Duration.seconds(1),
    maxAttempts: 10,
    maxDelay: Duration.minutes(1),
    jitterStrategy: JitterType.FULL,
  });
  return task;
}
