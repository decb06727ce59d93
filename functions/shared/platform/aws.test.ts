import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { DynamoDBClient, QueryCommand } from '@aws-sdk/client-dynamodb';
import { EventBridgeClient, PutEventsCommand } from '@aws-sdk/client-eventbridge';
import { SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { afterAll, beforeEach, expect, test } from 'vitest';

let [heard, replies] = [[], []];
const mock = createServer(async (request, response) => {
  heard.push({ headers: request.headers, body: await text(request) });
  const [status, body] = replies.shift() ?? [200, {}];
  if (status) response.writeHead(status).end(JSON.stringify(body));
  else request.socket.destroy();
}).listen(0, '127.0.0.1');
await once(mock, 'listening');
afterAll(() => mock.close());
beforeEach(() => {
  [heard, replies] = [[], []];
});

Object.assign(process.env, {
  AWS_ENDPOINT_URL: `http://127.0.0.1:${mock.address().port}`,
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_REGION: 'us-west-2',
  AWS_ACCESS_KEY_ID: 'dummy',
  AWS_SECRET_ACCESS_KEY: 'dummy-secret',
  AWS_SESSION_TOKEN: 'dummy-token',
  AWS_PROFILE: '',
  TABLE_NAME: 'table',
});
const { dynamo } = await import('../store/table.ts');
const { stepFunctions } = await import('../../step/executions.ts');
const { bus } = await import('../../relay/publish.ts');

test.each([
  [
    'Query',
    dynamo,
    DynamoDBClient,
    QueryCommand,
    { TableName: 't', ExpressionAttributeValues: { ':p': { S: 'Peña 🚒' } }, Limit: 2 },
  ],
  [
    'StartExecution',
    stepFunctions,
    SFNClient,
    StartExecutionCommand,
    { stateMachineArn: 'arn', name: 'n', input: '{}' },
  ],
  [
    'PutEvents',
    bus,
    EventBridgeClient,
    PutEventsCommand,
    { Entries: [{ Source: 's', DetailType: 't', Detail: '{}' }] },
  ],
])('%s is sent and signed as the AWS SDK would', async (operation, call, Client, Command, input) => {
  const client = new Client();
  await call(operation, input);
  await client.send(new Command(input));
  const [ours, theirs] = heard;
  const scope = ({ headers }) => /Credential=dummy\/\d{8}\/(.+?),/.exec(headers.authorization)[1];
  const gist = (request) => [
    request.headers['x-amz-target'],
    request.headers['content-type'],
    scope(request),
    JSON.parse(request.body),
  ];
  expect(gist(ours)).toEqual(gist(theirs));

  const signed = /SignedHeaders=([^,]+)/.exec(ours.headers.authorization)[1].split(';');
  const headers = Object.fromEntries(signed.map((name) => [name, ours.headers[name]]));
  const signer = Object.assign(await new DynamoDBClient().config.signer(), { applyChecksum: false });
  const signingDate = new Date(headers['x-amz-date'].replace(/(....)(..)(..)T(..)(..)/, '$1-$2-$3T$4:$5:'));
  const again = await signer.sign(
    { method: 'POST', path: '/', headers, body: ours.body },
    { signingDate, signingService: scope(theirs).split('/')[1] },
  );
  expect(again.headers.authorization).toBe(ours.headers.authorization);
});

test('throttling, a server error and a broken connection are tried again with the same request', async () => {
  replies = [
    [400, { __type: 'com.amazonaws.dynamodb.v20120810#ProvisionedThroughputExceededException' }],
    [500, {}],
    [0],
    [200, { Count: 1 }],
  ];
  expect(await dynamo('Query', { TableName: 't' })).toEqual({ Count: 1 });
  expect(heard.map(({ body }) => body)).toEqual(Array(4).fill('{"TableName":"t"}'));
});

test('a refusal is thrown at once, by its name and with its members', async () => {
  replies = [
    [
      400,
      { __type: 'x#TransactionCanceledException', Message: 'No', CancellationReasons: [{ Code: 'None' }] },
    ],
  ];
  await expect(dynamo('TransactWriteItems', { TransactItems: [] })).rejects.toMatchObject({
    name: 'TransactionCanceledException',
    message: 'No',
    members: { CancellationReasons: [{ Code: 'None' }] },
  });
  expect(heard).toHaveLength(1);
});
