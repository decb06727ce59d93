import { Stack } from 'aws-cdk-lib';
import { AccessLogFormat } from 'aws-cdk-lib/aws-apigateway';
import {
  type CfnStage,
  HttpApi,
  type HttpRoute,
  HttpStage,
  LogGroupLogDestination,
} from 'aws-cdk-lib/aws-apigatewayv2';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import { Construct } from 'constructs';
import { except } from './constructs/exception.ts';
import { eachMinute, type Foundation } from './constructs/foundation.ts';
import { Handler, type HandlerProps } from './constructs/handler.ts';
import { logsOf } from './constructs/logs.ts';

const andUnder = (...paths: string[]) => paths.flatMap((path) => [path, `${path}/{proxy+}`]);

/** Which function answers what. The most specific route wins, so dispatch has whatever is not named. */
const paths = {
  dispatch: ['/v1/{proxy+}'],
  admin: andUnder('/v1/tenants', '/v1/templates', '/v1/health', '/v1/operations', '/v1/sign-in'),
  reports: andUnder('/v1/reports', '/v1/imports', '/v1/exports', '/v1/what-if'),
  map: [...andUnder('/v1/map'), '/v1/areas'],
  integrations: [...andUnder('/open311', '/v1/webhooks', '/v1/exchange', '/v1/tickets'), '/v1/openapi.json'],
};

/**
 * Requests a second to each route of these functions, from all tenants together. Each tenant has its own
 * limit too, but that one runs inside the function, so it could not keep a flood from using up Lambda.
 */
const ceilings: Partial<Record<keyof typeof paths, number>> = {
  admin: 50,
  reports: 50,
  map: 200,
  integrations: 200,
};

/** No path or query: a search puts a caller's name or number there. */
const accessLogFields = ['requestId', 'requestTime', 'httpMethod', 'routeKey', 'status', 'responseLatency'];

/** The HTTP API. Reports, the map and 311 have functions of their own, so that they cannot starve 911. */
export class Api extends Construct {
  readonly http = new HttpApi(this, 'Http', { apiName: Stack.of(this).stackName, createDefaultStage: false });
  private readonly stage: CfnStage;

  constructor(scope: Construct) {
    super(scope, 'Api');
    const format = Object.fromEntries(accessLogFields.map((field) => [field, `$context.${field}`]));
    const stage = new HttpStage(this, 'Stage', {
      httpApi: this.http,
      autoDeploy: true,
      accessLogSettings: {
        destination: new LogGroupLogDestination(logsOf(this)),
        format: AccessLogFormat.custom(JSON.stringify(format)),
      },
    });
    this.stage = stage.node.defaultChild as CfnStage;
    except(this, {
      APIG4: "Each function checks the credential, which may be an API key or any issuer's token.",
    });
  }

  serve(foundation: Foundation, environment: Record<string, string>) {
    const answer = (name: keyof typeof paths, props: Omit<HandlerProps, 'table'>) => {
      const handler = new Handler(this, name, foundation, {
        table: 'write',
        memoryMb: 1024,
        environment,
        ...props,
      });
      const integration = new HttpLambdaIntegration(name, handler.function, {
        scopePermissionToRoute: false,
      });
      for (const route of paths[name].flatMap((path) => this.http.addRoutes({ path, integration }))) {
        this.throttle(route, ceilings[name]);
      }
      return handler;
    };
    const { dispatchConcurrency } = foundation.settings;
    const handlers = {
      dispatch: answer('dispatch', { timeoutSeconds: 15, concurrency: dispatchConcurrency }),
      admin: answer('admin', { timeoutSeconds: 29 }),
      reports: answer('reports', { timeoutSeconds: 29, memoryMb: 2048 }),
      map: answer('map', { timeoutSeconds: 29, memoryMb: 2048 }),
      integrations: answer('integrations', { timeoutSeconds: 15 }),
    };
    this.watch(foundation, handlers.dispatch);
    return handlers;
  }

  private throttle(route: HttpRoute, rate: number | undefined) {
    if (rate === undefined) return;
    this.stage.routeSettings = {
      ...this.stage.routeSettings,
      [`ANY ${route.path}`]: { ThrottlingRateLimit: rate, ThrottlingBurstLimit: 2 * rate },
    };
    // API Gateway refuses settings for a route that it does not have yet.
    this.stage.node.addDependency(route);
  }

  private watch({ alarms }: Foundation, dispatch: Handler) {
    alarms.watch(this, 'Errors', {
      graph: 'Server errors',
      metric: this.http.metricServerError(eachMinute('HTTP API')),
      above: 0,
      forMinutes: 2,
      meaning: 'The API answers with server errors. Its access log says which routes.',
    });
    alarms.watch(this, 'Slow', {
      graph: 'Intake and dispatch, p99 (ms)',
      metric: dispatch.function.metricDuration({ ...eachMinute('dispatch'), statistic: 'p99' }),
      above: 2000,
      forMinutes: 3,
      meaning: 'Intake and dispatch are slow. Look for throttling of the table.',
    });
    alarms.watch(this, 'Throttled', {
      graph: 'Throttles',
      metric: dispatch.function.metricThrottles(eachMinute('dispatch')),
      above: 0,
      meaning: 'Lambda turned away intake or dispatch requests. Raise DispatchConcurrency.',
    });
  }
}
