import { readdirSync } from 'node:fs';
import { Match } from 'aws-cdk-lib/assertions';
import { describe, expect, test } from 'vitest';
import { all, functions, idIn, template } from './template.ts';

const queues = all('SQS::Queue');
const queueNamed = (reference) => queues.find(({ id }) => id === idIn(reference)).QueueName;

describe('nothing is lost', () => {
  test('the table is encrypted, recoverable, protected, and outlives the stack', () => {
    template.hasResource('AWS::DynamoDB::Table', {
      DeletionPolicy: 'Retain',
      UpdateReplacePolicy: 'Retain',
      Properties: {
        DeletionProtectionEnabled: true,
        PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
        SSESpecification: { SSEEnabled: true },
      },
    });
  });

  test('a bad stream record is isolated and kept, and cannot block its shard', () => {
    template.hasResourceProperties('AWS::Lambda::EventSourceMapping', {
      StartingPosition: 'TRIM_HORIZON',
      BisectBatchOnFunctionError: true,
      FunctionResponseTypes: ['ReportBatchItemFailures'],
      MaximumRetryAttempts: 30,
      DestinationConfig: { OnFailure: { Destination: Match.anyValue() } },
    });
  });

  test('every queue that is read has dead letters, and time for six attempts of its function', () => {
    const read = all('Lambda::EventSourceMapping').filter((mapping) => !mapping.StartingPosition);
    expect(read).toHaveLength(8);
    for (const { EventSourceArn, FunctionName, FunctionResponseTypes } of read) {
      const queue = queues.find(({ id }) => id === idIn(EventSourceArn));
      const consumer = Object.values(functions).find(({ id }) => id === idIn(FunctionName));
      expect(queueNamed(queue.RedrivePolicy.deadLetterTargetArn)).toBe(`${queue.QueueName}-dead`);
      expect(queue.VisibilityTimeout).toBeGreaterThanOrEqual(6 * consumer.Timeout);
      expect(FunctionResponseTypes).toEqual(['ReportBatchItemFailures']);
    }
  });

  test.each(['police', 'fire', 'community'])('%s has its own rule and queue', (discipline) => {
    const { Targets } = all('Events::Rule').find(
      ({ EventPattern }) => EventPattern?.detail?.discipline?.[0] === discipline,
    );
    expect(
      Targets.map(({ Arn, DeadLetterConfig }) => [queueNamed(Arn), queueNamed(DeadLetterConfig.Arn)]),
    ).toEqual([[`Tenfour-${discipline}`, 'Tenfour-bus-dead']]);
  });

  test('what holds data or executions keeps its logical id, or an upgrade would replace it', () => {
    const stateful = ['DynamoDB::Table', 'StepFunctions::StateMachine', 'SQS::Queue', 'Cognito::UserPool'];
    // A running execution calls these two by ARN.
    const ids = [...stateful.flatMap(all), functions.step, functions.pager].map(({ id }) => id);
    expect(ids.sort()).toMatchInlineSnapshot(`
      [
        "BusbusdeadQueueEF715A23",
        "BusrelaydeadQueueC6F14046",
        "Deadlines311joblifecycleMachine471B25C7",
        "DeadlinesbolobroadcastMachine76EF71B9",
        "DeadlinescallbackMachineD394419B",
        "DeadlinescalllifecycleMachineBA36395F",
        "DeadlinescombinedpagesMachine774D4B47",
        "DeadlinescommunitylifecycleMachine369E9676",
        "DeadlinesfiremedicallifecycleMachineDD3B679F",
        "DeadlinesmutualaidMachine49E0AC4E",
        "DeadlinespagerFunction3AA023F3",
        "DeadlinespolicelifecycleMachineF050D90D",
        "DeadlinesreferralMachine270DB32F",
        "DeadlinesstepFunction158C043F",
        "DeadlinessupervisornotificationMachine8276A3FC",
        "DeadlinestowrotationMachine595CD988",
        "DeadlinesunitwatchMachine2A22979D",
        "DeadlinesworkflowsQueueFA33ACED",
        "DeadlinesworkflowsdeadQueue42305381",
        "DeliverybroadcastQueue8A0C48DF",
        "DeliverybroadcastdeadQueue40C7E8D3",
        "DeliverycommunityQueue5973A682",
        "DeliverycommunitydeadQueueD478D739",
        "DeliveryfireQueueE22DD552",
        "DeliveryfiredeadQueueB6E3232A",
        "DeliveryoutboundQueue371B762F",
        "DeliveryoutbounddeadQueue341F2BA3",
        "DeliverypoliceQueue03C7E05D",
        "DeliverypolicedeadQueue6F7E4AE2",
        "IdentityPeopleA4BE2B55",
        "MutualAidpartnersQueueFA4A7C1F",
        "MutualAidpartnersdeadQueue12BF315E",
        "Records091F6ECA",
        "ReportingreportingQueue9EDE55D8",
        "ReportingreportingdeadQueue9789CBF5",
      ]
    `);
  });
});

describe('operators are told', () => {
  const alarms = all('CloudWatch::Alarm');
  const watched = (name) =>
    alarms.map(({ Metrics }) => Metrics[0].MetricStat.Metric).filter(({ MetricName }) => MetricName === name);

  test.each([
    ['IteratorAge', 1],
    ['ApproximateAgeOfOldestMessage', 8],
    ['ApproximateNumberOfMessagesVisible', queues.length],
    ['ExecutionsFailed', all('StepFunctions::StateMachine').length],
    ['LateDeadlines', 1],
    ['FailedPages', 1],
    ['NumberOfNotificationsFailed', 1],
  ])('of %s, for each of %i', (metric, count) => {
    expect(new Set(watched(metric).map((each) => JSON.stringify(each))).size).toBe(count);
  });

  test('of a failing pager, which may send through a configuration set', () => {
    expect(JSON.stringify(watched('Errors'))).toContain(functions.pager.id);
    const policy = all('IAM::Policy').find(({ id }) => id.includes('pager'));
    expect(JSON.stringify(policy)).toContain(':configuration-set/*');
  });

  test('every alarm goes to the topic and says what it means', () => {
    expect(
      alarms.filter(({ AlarmActions, AlarmDescription }) => !AlarmActions?.length || !AlarmDescription),
    ).toEqual([]);
  });

  test('every function and machine is traced, and every queue encrypted', () => {
    for (const each of Object.values(functions)) expect(each.TracingConfig).toEqual({ Mode: 'Active' });
    for (const each of all('StepFunctions::StateMachine'))
      expect(each.TracingConfiguration).toEqual({ Enabled: true });
    for (const each of queues) expect(each.SqsManagedSseEnabled).toBe(true);
  });
});

describe('the front door', () => {
  test('Cognito demands a second factor, lets nobody sign up, and allows only the code flow', () => {
    template.hasResource('AWS::Cognito::UserPool', {
      Condition: 'UsesCognito',
      Properties: {
        MfaConfiguration: 'ON',
        EnabledMfas: ['SOFTWARE_TOKEN_MFA'],
        AdminCreateUserConfig: { AllowAdminCreateUserOnly: true },
      },
    });
    template.hasResourceProperties('AWS::Cognito::UserPoolClient', {
      AllowedOAuthFlows: ['code'],
      GenerateSecret: false,
    });
  });

  test('the API and the socket are never cached', () => {
    const cachingDisabled = '4135ea2d-6df8-44a3-9df3-4b5a84be39ad';
    const [{ DistributionConfig }] = all('CloudFront::Distribution');
    expect(DistributionConfig.CacheBehaviors.map((each) => [each.PathPattern, each.CachePolicyId])).toEqual(
      ['/v1/*', '/open311/*', '/socket'].map((path) => [path, cachingDisabled]),
    );
  });

  test('the content security policy allows nothing inline', () => {
    const policy = JSON.stringify(all('CloudFront::ResponseHeadersPolicy'));
    expect(policy).toContain("default-src 'none'; script-src 'self';");
    expect(policy).not.toContain('unsafe-');
  });

  test('intake has concurrency of its own, and is the one route that is never throttled', () => {
    expect(functions.dispatch.ReservedConcurrentExecutions).toBeDefined();
    const throttled = all('ApiGatewayV2::Stage').flatMap(({ RouteSettings = {} }) =>
      Object.keys(RouteSettings),
    );
    const routes = all('ApiGatewayV2::Route')
      .map(({ RouteKey }) => RouteKey)
      .filter((key) => key.startsWith('ANY'));
    expect(routes.filter((key) => !throttled.includes(key))).toEqual(['ANY /v1/{proxy+}']);
  });
});

test('the stack deploys every function that is built', () => {
  expect(Object.keys(functions).sort()).toEqual(readdirSync('dist/functions').sort());
});

test("the stack is within CloudFormation's 500 resources and 1 MB", () => {
  expect(Object.keys(template.toJSON().Resources).length).toBeLessThan(500);
  expect(JSON.stringify(template.toJSON(), null, 1).length).toBeLessThan(1_000_000);
});
