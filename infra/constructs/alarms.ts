import { Aws } from 'aws-cdk-lib';
import {
  Alarm,
  ComparisonOperator,
  Dashboard,
  GraphWidget,
  type IMetric,
  TreatMissingData,
} from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Subscription, SubscriptionProtocol, Topic } from 'aws-cdk-lib/aws-sns';
import { Construct } from 'constructs';
import type { Settings } from '../settings.ts';
import { onlyIf } from './conditional.ts';

const graphs = [
  'Late deadlines',
  'Failed executions',
  'Failed pages',
  'Dead letters',
  'Stream lag (ms)',
  'Queue depth',
  'Oldest message (s)',
  'Server errors',
  'Intake and dispatch, p99 (ms)',
  'Throttles',
] as const;

interface Signal {
  graph: (typeof graphs)[number];
  metric: IMetric;
  above: number;
  forMinutes?: number;
  /** What it means and what to do, for whoever is woken. */
  meaning: string;
  /** For a signal that is reported every minute, so that silence is itself a failure. */
  silenceIsFailure?: boolean;
}

/** Every alarm tells the operators and is drawn on the dashboard: one call does both. */
export class Alarms extends Construct {
  readonly topic = new Topic(this, 'Topic', { enforceSSL: true });
  private readonly widgets = new Map(graphs.map((title) => [title, new GraphWidget({ title, width: 8 })]));

  constructor(scope: Construct, { alarmEmail, hasAlarmEmail }: Settings) {
    super(scope, 'Alarms');
    // Enforcing TLS replaces the topic's default policy, which is what would have let alarms publish.
    this.topic.addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal('cloudwatch.amazonaws.com')],
        actions: ['sns:Publish'],
        resources: [this.topic.topicArn],
        conditions: { StringEquals: { 'aws:SourceAccount': Aws.ACCOUNT_ID } },
      }),
    );
    const email = { topic: this.topic, protocol: SubscriptionProtocol.EMAIL, endpoint: alarmEmail };
    onlyIf(hasAlarmEmail, new Subscription(this, 'Email', email));
    new Dashboard(this, 'Dashboard').addWidgets(...this.widgets.values());
  }

  watch(scope: Construct, id: string, signal: Signal) {
    const alarm = new Alarm(scope, id, {
      metric: signal.metric,
      threshold: signal.above,
      comparisonOperator: ComparisonOperator.GREATER_THAN_THRESHOLD,
      evaluationPeriods: signal.forMinutes ?? 1,
      alarmDescription: signal.meaning,
      treatMissingData: signal.silenceIsFailure ? TreatMissingData.BREACHING : TreatMissingData.NOT_BREACHING,
    });
    alarm.addAlarmAction(new SnsAction(this.topic));
    this.widgets.get(signal.graph)?.addLeftMetric(signal.metric);
  }
}
