import { Duration } from 'aws-cdk-lib';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { type Choice, Errors, TaskInput } from 'aws-cdk-lib/aws-stepfunctions';
import { LambdaInvoke } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import type { Construct } from 'constructs';
import type { CombinedPageRequest, PageRequest } from '../../domain/ledger/watches/contract.ts';
import { branch, when } from './watch.ts';

/** Calls the pager once for each new `page` in the view. The machine must begin with the variable `paged`. */
export function pageThePost(
  scope: Construct,
  pager: IFunction,
  question: Choice,
  request: PageRequest | CombinedPageRequest,
) {
  const carryOn = { outputs: '{% $states.input %}', assign: { paged: '{% $states.input.page %}' } };
  const page = LambdaInvoke.jsonata(scope, 'Page the post', {
    lambdaFunction: pager,
    payload: TaskInput.fromObject(request),
    retryOnServiceExceptions: false,
    ...carryOn,
  });
  page.addRetry({ errors: [Errors.TASKS_FAILED], interval: Duration.seconds(1), maxAttempts: 3 });
  // The notice is on the console already; a pager that cannot run raises its alarm, and must not stop the deadlines.
  page.addCatch(question, carryOn);
  const isUnpaged = '$exists($states.input.page) and $states.input.page != $paged';
  branch(question, when(isUnpaged, 'not paged yet'), page.next(question));
}
