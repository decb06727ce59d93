import { Duration } from 'aws-cdk-lib';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { type Choice, Errors, TaskInput } from 'aws-cdk-lib/aws-stepfunctions';
import { LambdaInvoke } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import type { Construct } from 'constructs';
import type { PageRequest } from '../domain/ledger/watches/contract.ts';
import { personWatch } from './parts/person-watch.ts';
import { branch, type Workflow, when } from './parts/watch.ts';

/** A notice to a post: page it, wait for an acknowledgement, and climb the chain without one. */
export const supervisorNotification: Workflow = (scope, { step, pager }) =>
  personWatch<'supervisor-notification'>(
    scope,
    step,
    {
      start: 'Post is notified',
      question: 'Where does the notice stand?',
      variables: { paged: false },
      deadlines: {
        climb: { wait: 'Wait for an acknowledgement', act: 'Notify the next post in the chain' },
      },
      endings: {
        acknowledged: 'Acknowledged',
        lapsed: 'No longer matters',
        'top-of-chain': 'Top of the chain is told',
      },
    },
    // Before the endings, because the top of the chain is paged although no deadline is left.
    (question) => pageThePost(scope, pager, question),
  );

function pageThePost(scope: Construct, pager: IFunction, question: Choice) {
  const request: PageRequest = { tenant: '{% $states.input.tenant %}', taskId: '{% $states.input.page %}' };
  const carryOn = { outputs: '{% $states.input %}', assign: { paged: '{% $states.input.page %}' } };
  const page = LambdaInvoke.jsonata(scope, 'Page the post', {
    lambdaFunction: pager,
    payload: TaskInput.fromObject(request),
    retryOnServiceExceptions: false,
    ...carryOn,
  });
  page.addRetry({ errors: [Errors.TASKS_FAILED], interval: Duration.seconds(1), maxAttempts: 3 });
  // The notice is on the console already; a page that cannot be sent must not stop the climb.
  page.addCatch(question, carryOn);
  const isUnpaged = '$exists($states.input.page) and $states.input.page != $paged';
  branch(question, when(isUnpaged, 'not paged yet'), page.next(question));
}
