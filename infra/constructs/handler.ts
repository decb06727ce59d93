import { Aws, Duration, Fn, Stack, Token } from 'aws-cdk-lib';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import {
  Architecture,
  Code,
  Function as LambdaFunction,
  RecursiveLoop,
  Runtime,
  Tracing,
} from 'aws-cdk-lib/aws-lambda';
import { Construct } from 'constructs';
import { built } from '../built.ts';
import { except } from './exception.ts';
import { type Foundation, metricsNamespace } from './foundation.ts';
import { logsOf } from './logs.ts';
import { indexes } from './records.ts';

const reads = ['GetItem', 'BatchGetItem', 'Query'];

/** A transaction is authorised by the actions of its items. Nobody may scan. */
const tableActions = {
  none: [],
  read: reads,
  write: [...reads, 'PutItem', 'UpdateItem', 'DeleteItem', 'BatchWriteItem', 'ConditionCheckItem'],
};

export interface HandlerProps {
  table: keyof typeof tableActions;
  timeoutSeconds: number;
  memoryMb?: number;
  /** Both kept for this function and the most it may use. */
  concurrency?: number;
  /** Lambda stops a function that feeds its own queue after about 16 rounds, unless it is meant to. */
  feedsItself?: true;
  environment?: Record<string, string>;
}

/** The function built from `functions/<name>/handler.ts`, with a role that starts from nothing. */
export class Handler extends Construct {
  readonly function: LambdaFunction;
  readonly role: Role;
  readonly timeoutSeconds: number;

  constructor(scope: Construct, name: string, { table, settings }: Foundation, props: HandlerProps) {
    super(scope, name);
    this.timeoutSeconds = props.timeoutSeconds;
    const logGroup = logsOf(this);
    this.role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    this.function = new LambdaFunction(this, 'Function', {
      description: `Tenfour ${name}`,
      code: Code.fromAsset(built(`functions/${name}`)),
      handler: 'index.handler',
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      memorySize: props.memoryMb ?? 512,
      timeout: Duration.seconds(props.timeoutSeconds),
      reservedConcurrentExecutions:
        props.concurrency &&
        Token.asNumber(
          Fn.conditionIf(settings.reservesConcurrency.logicalId, props.concurrency, Aws.NO_VALUE),
        ),
      recursiveLoop: props.feedsItself && RecursiveLoop.ALLOW,
      role: this.role,
      logGroup,
      tracing: Tracing.ACTIVE,
      environment: {
        TABLE_NAME: table.tableName,
        POWERTOOLS_SERVICE_NAME: name,
        POWERTOOLS_METRICS_NAMESPACE: metricsNamespace,
        STACK_NAME: Stack.of(this).stackName,
        AWS_USE_FIPS_ENDPOINT: settings.useFipsEndpoints,
        ...props.environment,
      },
    });
    logGroup.grantWrite(this.role);
    if (props.table !== 'none') {
      this.allow(
        tableActions[props.table].map((action) => `dynamodb:${action}`),
        [table.tableArn],
      );
      this.allow(
        ['dynamodb:Query'],
        indexes.map((index) => `${table.tableArn}/index/${index}`),
      );
    }
    except(this.role, {
      'IAM5[Resource::*]': 'X-Ray, ListStreams and SendTaskSuccess have no resources to name.',
    });
    except(this.function, { L1: 'The Node.js version is raised on purpose, with a release.' });
  }

  allow(actions: string[], resources: string[]) {
    this.role.addToPrincipalPolicy(new PolicyStatement({ actions, resources }));
  }
}
