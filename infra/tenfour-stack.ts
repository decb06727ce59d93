import { type App, CfnOutput, Stack } from 'aws-cdk-lib';
import { Api } from './api.ts';
import { Bus } from './bus.ts';
import { Alarms } from './constructs/alarms.ts';
import { recordsTable } from './constructs/records.ts';
import { Deadlines } from './deadlines.ts';
import { Delivery } from './delivery.ts';
import { FrontDoor } from './front-door.ts';
import { MutualAid } from './mutual-aid.ts';
import { Operator } from './operator.ts';
import { Reporting } from './reporting.ts';
import { declareSettings } from './settings.ts';
import { SignIn } from './sign-in.ts';
import { Sockets } from './sockets.ts';

/** The whole product. Each stage is a stack of its own that shares nothing with another. */
export class TenfourStack extends Stack {
  constructor(app: App, stage?: string) {
    super(app, stackName(stage), { description: 'Tenfour: dispatch for 911 and 311 centres' });
    const settings = declareSettings(this);
    const foundation = { settings, table: recordsTable(this), alarms: new Alarms(this, settings) };

    const api = new Api(this);
    const sockets = new Sockets(this);
    const signIn = new SignIn(this, settings);
    const frontDoor = new FrontDoor(this, settings, { api, sockets, signIn });

    const bus = new Bus(this, foundation);
    const delivery = new Delivery(this, foundation, bus, sockets);
    const deadlines = new Deadlines(this, foundation, bus);
    const reporting = new Reporting(this, foundation, bus);
    const mutualAid = new MutualAid(this, foundation, bus);

    const environment = {
      OIDC_ISSUER: signIn.issuer,
      OIDC_AUDIENCE: signIn.register(frontDoor.url),
      PUBLIC_URL: frontDoor.url,
    };
    sockets.serve(foundation, environment);
    const { admin, integrations } = api.serve(foundation, environment);

    integrations.function.addEnvironment('ALLOW_PRIVATE_DESTINATIONS', settings.allowPrivateDestinations);
    delivery.letSendOutbound(integrations);

    admin.function.addEnvironment('SOCKET_URL', frontDoor.socketUrl);
    admin.function.addEnvironment('MAP_TILE_URL', settings.mapTileUrl);
    signIn.letInvite(admin);
    sockets.letPost(admin);
    bus.letRelayAgain(admin);
    const queues = [...delivery.queues, deadlines.queue, reporting.queue, mutualAid.queue];
    const operator = new Operator(this, admin, { bus, queues, machineArns: deadlines.machineArns });

    new CfnOutput(this, 'Url', { value: frontDoor.url, description: 'The console and the API' });
    new CfnOutput(this, 'OperatorSecretArn', { value: operator.secret.secretArn });
    new CfnOutput(this, 'AlarmTopicArn', { value: foundation.alarms.topic.topicArn });
  }
}

function stackName(stage?: string) {
  if (stage === undefined) return 'Tenfour';
  if (/^[a-z][a-z0-9-]{0,15}$/.test(stage)) return `Tenfour-${stage}`;
  throw new Error(
    `The stage "${stage}" cannot be part of a name. Use up to 16 lower-case letters, digits and hyphens, as in -c stage=training.`,
  );
}
