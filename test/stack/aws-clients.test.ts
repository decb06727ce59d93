import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { InvokeStore } from '@aws/lambda-invoke-store';
import { DynamoDBClient, QueryCommand } from '@aws-sdk/client-dynamodb';
import { EventBridgeClient, PutEventsCommand } from '@aws-sdk/client-eventbridge';
import { SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { functions } from './template.ts';

// A stand-in for AWS on loopback, which can be silent or hang up.

let [heard, reply] = [[], undefined];
const aws = createServer(async (request, response) => {
  heard.push({ headers: request.headers, body: await text(request) });
  const answer = reply(heard.length, request.headers['x-amz-target']);
  if (answer === 'hang up') request.socket.destroy();
  else if (answer) response.writeHead(answer[0]).end(JSON.stringify(answer[1]));
}).listen(0, '127.0.0.1');
await once(aws, 'listening');
afterAll(() => aws.close().closeAllConnections());
beforeEach(() => {
  [heard, reply] = [[], () => [200, {}]];
});

const endpoint = `http://127.0.0.1:${aws.address().port}`;
for (const [name, value] of Object.entries({
  AWS_ENDPOINT_URL: endpoint,
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_ACCESS_KEY_ID: 'dummy',
  AWS_SECRET_ACCESS_KEY: 'dummy',
  AWS_PROFILE: undefined,
  AWS_REGION: 'us-west-2',
  AWS_LAMBDA_FUNCTION_NAME: 'dispatch',
  AWS_LAMBDA_MAX_CONCURRENCY: '10',
  SOCKET_ENDPOINT: endpoint,
  STACK_NAME: 'stack',
  TABLE_NAME: 'table',
})) {
  vi.stubEnv(name, value);
}
const invocation = await InvokeStore.getInstanceAsync(true);
const { problemFor } = await import('../../functions/shared/http/problem.ts');
const { lambda } = await import('../../functions/shared/platform/lambda.ts');
const { logger } = await import('../../functions/shared/platform/logger.ts');
const { clientOptions } = await import('../../functions/shared/platform/sdk.ts');
const { TenantStore } = await import('../../functions/shared/store/tenant-store.ts');
const { commit } = await import('../../functions/shared/store/writes.ts');
const { publish } = await import('../../functions/relay/publish.ts');
const { hangUp } = await import('../../functions/socket/connections.ts');
const { resume } = await import('../../functions/step/executions.ts');
const logged = vi.spyOn(logger.console, 'error').mockImplementation(() => {});

const key = { partition: 'p', sort: 's' };
const write = () => commit('t', [{ op: 'delete', key }]);

/** Runs `work` as Lambda would, and answers its result or its problem. */
function invoke(work, { left = () => 60_000, id = 'id', trace } = {}) {
  const context = { awsRequestId: id, getRemainingTimeInMillis: left };
  return invocation
    .run({ [Symbol.for('_AWS_LAMBDA_X_RAY_TRACE_ID')]: trace }, () => lambda().handler(work)({}, context))
    .catch((error) => problemFor(error, id));
}

test('every client is made with the shared options, and every handler with the shared wrapper', () => {
  const sources = readdirSync('functions', { recursive: true })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => readFileSync(`functions/${path}`, 'utf8'));
  const clients = sources.flatMap((source) => source.match(/new \w+Client\([^)]*/g) ?? []);
  expect(clients.length).toBeGreaterThan(10);
  expect(clients.filter((client) => !client.includes('clientOptions'))).toEqual([]);
  for (const name of Object.keys(functions))
    expect(readFileSync(`functions/${name}/handler.ts`, 'utf8')).toMatch(/\b(lambda|serve|queueHandler)[<(]/);
});

const timeouts = Object.entries(functions).map(([name, { Timeout }]) => [name, Timeout * 1000]);

test.each(timeouts)('%s tries a silent service again, and answers 503 within its %i ms', async (_, ms) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  reply = () => undefined;
  const end = performance.now() + ms;
  let answer;
  invoke(write, { left: () => end - performance.now() }).then((it) => {
    answer = it;
  });
  for (let attempts = 1; !answer; attempts++) {
    while (heard.length < attempts) await once(aws, 'request').then(() => new Promise(setImmediate));
    await vi.advanceTimersByTimeAsync(3000);
    if (!answer) await vi.advanceTimersToNextTimerAsync();
  }
  expect(performance.now()).toBeLessThan(end);
  expect(heard.length).toBeGreaterThanOrEqual(3);
  expect(answer).toMatchObject({ statusCode: 503, body: expect.stringContaining('same Idempotency-Key') });
});

test.each(timeouts)('%s stops retrying a conflict within its %i ms', async (_, ms) => {
  const conflict = {
    __type: 'TransactionCanceledException',
    CancellationReasons: [{ Code: 'TransactionConflict' }],
  };
  reply = (_, target) => (target.endsWith('TransactWriteItems') ? [400, conflict] : [200, {}]);
  const left = () => ms - heard.length * 1300;
  const kind = { name: 'thing', key: () => key, id: () => 'a' };
  const answer = await invoke(() => new TenantStore('t').run((ledger) => ledger.overwrite(kind, {})), {
    left,
  });
  expect(answer).toMatchObject({ statusCode: 503, body: expect.stringContaining('Too many changes') });
  expect(left()).toBeGreaterThan(0);
});

test('work that outlasts its function is answered 503, and no call is begun after that', async () => {
  expect((await invoke(() => new Promise(() => {}), { left: () => 260 })).statusCode).toBe(503);
  let late;
  await invoke(() => (late = write()), { left: () => 0 });
  await expect(late).rejects.toThrow('ran out');
  expect(heard).toEqual([]);
});

test('a throttle, a server error and a lost reply are tried again with one transaction token', async () => {
  reply = (nth) => [[400, { __type: 'ThrottlingException' }], [500, {}], 'hang up', [200, {}]][nth - 1];
  expect(await invoke(write)).toBe(true);
  expect(heard.map(({ body }) => body)).toEqual(Array(4).fill(heard[0].body));
  await invoke(() => {
    reply = () => [200, {}];
    return write();
  });
  expect(new Set(heard.map(({ body }) => JSON.parse(body).ClientRequestToken)).size).toBe(2);
});

test.each([
  ['InsufficientStorage', 507, 1, 503],
  ['ValidationException', 400, 1, 500],
  ['ServiceUnavailable', 503, 8, 503],
])('%s (%i) is sent %i times and answered %i', async (__type, status, attempts, answered) => {
  reply = () => [status, { __type }];
  expect((await invoke(write)).statusCode).toBe(answered);
  expect(heard).toHaveLength(attempts);
});

test('simultaneous invocations each send their own trace header and log their own id', async () => {
  vi.stubEnv('BUS_NAME', 'bus');
  const doc = JSON.stringify({ tenant: 't', signals: [], entries: [{ type: 'unit.status' }] });
  const work = (id) => async () => {
    await Promise.all([
      write(),
      resume('token', {}),
      publish([{ dynamodb: { NewImage: { doc: { S: doc } } } }]),
    ]);
    throw new Error(id);
  };
  logged.mockClear();
  await Promise.all(['a', 'b'].map((id) => invoke(work(id), { id, trace: `Root=${id}` })));
  expect(
    heard
      .map(({ headers }) => `${headers['x-amzn-trace-id']} ${headers['x-amz-target'].split('.')[1]}`)
      .sort(),
  ).toEqual(
    ['a', 'b'].flatMap((id) =>
      ['PutEvents', 'SendTaskSuccess', 'TransactWriteItems'].map((call) => `Root=${id} ${call}`),
    ),
  );
  const lines = logged.mock.calls.map(([line]) => JSON.parse(line));
  expect(lines.map((line) => line.function_request_id + line.error.message).sort()).toEqual(['aa', 'bb']);
});

test('the stack’s FIPS parameter reaches every function, and moves its calls to FIPS hosts', async () => {
  for (const { Environment } of Object.values(functions))
    expect(Environment.Variables.AWS_USE_FIPS_ENDPOINT).toEqual({ Ref: 'UseFipsEndpoints' });
  vi.stubEnv('AWS_USE_FIPS_ENDPOINT', 'true');
  vi.stubEnv('AWS_ENDPOINT_URL', undefined);
  onTestFinished(() => {
    vi.stubEnv('AWS_USE_FIPS_ENDPOINT', undefined).stubEnv('AWS_ENDPOINT_URL', endpoint);
  });
  // Nothing is sent: this stands where the network would.
  const hosts = [];
  const handle = async ({ hostname }) => {
    hosts.push(hostname);
    return { response: { statusCode: 200, headers: {}, body: new Uint8Array() } };
  };
  const options = { ...clientOptions, requestHandler: { handle } };
  await new DynamoDBClient(options).send(new QueryCommand({ TableName: 't' }));
  await new SFNClient(options).send(new StartExecutionCommand({ stateMachineArn: 'arn' }));
  await new EventBridgeClient(options).send(new PutEventsCommand({ Entries: [] }));
  expect(hosts).toEqual(
    ['dynamodb', 'states', 'events'].map((name) => `${name}-fips.us-west-2.amazonaws.com`),
  );
  await hangUp('connection');
  expect(heard).toHaveLength(1);
});
