import { Duration, Stack } from 'aws-cdk-lib';
import { Metric } from 'aws-cdk-lib/aws-cloudwatch';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction } from 'aws-cdk-lib/aws-events-targets';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { Construct } from 'constructs';
import { workflows } from '../workflows/index.ts';
import type { Bus } from './bus.ts';
import { except } from './constructs/exception.ts';
import { eachMinute, type Foundation, metricsNamespace } from './constructs/foundation.ts';
import { Handler } from './constructs/handler.ts';
import { WatchMachine } from './constructs/watch-machine.ts';
import { WorkQueue } from './constructs/work-queue.ts';

/** The state machines, the functions that start and serve them, and the sweep behind them all. */
export class Deadlines extends Construct {
  readonly queue: WorkQueue;
  readonly machineArns: Record<string, string> = {};

  constructor(scope: Construct, foundation: Foundation, bus: Bus) {
    super(scope, 'Deadlines');
    const { alarms } = foundation;
    const starter = new Handler(this, 'starter', foundation, { table: 'read', timeoutSeconds: 10 });
    const step = new Handler(this, 'step', foundation, { table: 'write', timeoutSeconds: 15 });
    const functions = { step: step.function, pager: pager(this, foundation).function };
    this.queue = new WorkQueue(this, 'workflows', alarms, { consumer: starter, patienceSeconds: 30 });

    for (const [name, workflow] of Object.entries(workflows)) {
      this.machineArns[name] = new WatchMachine(this, name, workflow, functions, alarms).arn;
      bus.route(
        name,
        { detailType: ['workflow.start', 'workflow.wake'], detail: { machine: [name] } },
        this.queue,
      );
    }

    starter.function.addEnvironment('STATE_MACHINES', Stack.of(this).toJsonString(this.machineArns));
    starter.allow(['states:StartExecution'], Object.values(this.machineArns));
    // IAM's reference gives this action no resource type. The token itself is what limits it.
    for (const handler of [starter, step]) handler.allow(['states:SendTaskSuccess'], ['*']);
    sweep(this, foundation, `${this.machineArns['mutual-aid']}`);
  }
}

function pager(scope: Construct, foundation: Foundation) {
  const from = foundation.settings.pageFromAddress;
  const handler = new Handler(scope, 'pager', foundation, {
    table: 'write',
    // Time for every retry of a send and then to say that it failed, or to log a combined page on each of its calls.
    timeoutSeconds: 60,
    environment: { PAGE_FROM_ADDRESS: from },
  });
  const arn = (service: string, resource: string) => Stack.of(scope).formatArn({ service, resource });
  // A phone number has no ARN, so the narrowest grant for SMS is "anything but a topic or an endpoint".
  handler.role.addToPrincipalPolicy(
    new PolicyStatement({ actions: ['sns:Publish'], notResources: ['arn:*:sns:*:*:*'] }),
  );
  handler.allow(['ses:SendEmail'], [arn('ses', 'identity/*'), arn('ses', 'configuration-set/*')]);
  except(handler.role, {
    IAM5: 'The sender may be verified as an address or as a domain, and may have a default configuration set.',
  });
  const watch = (id: string, metric: Metric, meaning: string) =>
    foundation.alarms.watch(scope, id, { graph: 'Failed pages', metric, above: 0, meaning });
  watch(
    'PageFailed',
    new Metric({
      namespace: metricsNamespace,
      metricName: 'FailedPages',
      dimensionsMap: { service: 'pager', stack: Stack.of(scope).stackName },
      statistic: 'Sum',
      ...eachMinute('refused'),
    }),
    'SNS or SES refused a page, and the dispatchers were told. Read the pager log; check the sender and the sandbox.',
  );
  watch(
    'PagerDown',
    handler.function.metricErrors(eachMinute('pager errors')),
    'The pager is failing, so posts may not be paged. Tell the supervisors to watch their consoles, and read its log.',
  );
  watch(
    'TextUndelivered',
    new Metric({
      namespace: 'AWS/SNS',
      metricName: 'NumberOfNotificationsFailed',
      dimensionsMap: { PhoneNumber: 'PhoneNumberDirect' },
      statistic: 'Sum',
      ...eachMinute('texts not delivered'),
    }),
    'SNS took a text from this account and could not deliver it. Check the monthly SMS spending quota, which starts at $1.',
  );
  return handler;
}

function sweep(scope: Construct, foundation: Foundation, aidMachineArn: string) {
  const handler = new Handler(scope, 'sweep', foundation, {
    table: 'write',
    timeoutSeconds: 55,
    environment: { AID_STATE_MACHINE: aidMachineArn },
  });
  handler.allow(['states:StartExecution'], [aidMachineArn]);
  new Rule(scope, 'EachMinute', {
    schedule: Schedule.rate(Duration.minutes(1)),
    targets: [new LambdaFunction(handler.function)],
  });
  foundation.alarms.watch(scope, 'Late', {
    graph: 'Late deadlines',
    metric: new Metric({
      namespace: metricsNamespace,
      metricName: 'LateDeadlines',
      dimensionsMap: { service: 'sweep', stack: Stack.of(scope).stackName },
      statistic: 'Sum',
      ...eachMinute('acted on by the sweep'),
    }),
    above: 0,
    meaning:
      'The sweep acted on a deadline that its workflow missed. Check the stream, the queues and executions.',
  });
  foundation.alarms.watch(scope, 'SweepDown', {
    graph: 'Server errors',
    metric: handler.function.metricErrors(eachMinute('sweep')),
    above: 0,
    forMinutes: 5,
    silenceIsFailure: true,
    meaning: 'The sweep is failing or not running, so a missed deadline would go unnoticed.',
  });
}
