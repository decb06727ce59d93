import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { after, startProbe } from '../fixtures/stack.fixture.ts';

const item = { pk: { S: 'p' }, sk: { S: 'a' } };

it('functions that share a worker each have their own environment and role, and the runtime’s time', async () => {
  const { call, aws, advance, url } = await startProbe();
  await advance(30);
  const [api, reader] = await Promise.all([call('GET', '/api/echo'), call('GET', '/api/reader/echo')]);
  expect(api).toMatchObject({ environment: { NAME: 'Api', PUBLIC_URL: url }, now: after(30) });
  expect(reader.environment.NAME).toBe('Reader');
  expect(api.environment.PATH).toBeUndefined();

  const put = { TableName: 'Table', Item: item };
  expect((await aws('dynamodb.putItem', put)).error).toBeUndefined();
  expect(await aws('dynamodb.putItem', put, '/api/reader/aws')).toMatchObject({
    error: 'AccessDeniedException',
    message: expect.stringMatching(/ReaderRole .* dynamodb:PutItem .*table\/Table/),
  });
  expect((await aws('dynamodb.getItem', { TableName: 'Table', Key: item }, '/api/reader/aws')).Item).toEqual(
    item,
  );
  expect((await aws('impostor.putItem', put)).error).toBe('UnrecognizedClientException');
  expect((await aws('dynamodb.scan', { TableName: 'Table' })).message).toMatch(
    'does not implement dynamodb:Scan',
  );
});

it('a function that throws, exits, spins or answers too much fails alone, and the log says why', async () => {
  const { send, stop, dataDir } = await startProbe();
  for (const failing of ['throw', 'exit', 'spin', 'large']) {
    expect((await send('GET', '/api/reader/print')).status).toBe(200);
    expect((await send('GET', `/api/reader/${failing}`)).status).toBe(500);
  }
  await stop();
  const log = readFileSync(join(dataDir, 'runtime.log'), 'utf8');
  for (const cause of [
    'Reader a line for the log',
    'thrown on purpose',
    'exit status 3',
    'Timedout',
    'ResponseSizeTooLarge',
  ]) {
    expect(log).toContain(cause);
  }
});

it('a response arrives whole on either side of the sizes that Node keeps in its pool of buffers', async () => {
  const { send } = await startProbe();
  for (const bytes of [4095, 4096, 16_384, 16_385, 32_767, 32_768, 65_536]) {
    const response = await send('GET', `/api/sized?bytes=${bytes}`);
    expect([response.status, (await response.text()).length]).toEqual([200, bytes]);
  }
});

it('the SDK can read a secret, and its text messages and emails are recorded', async () => {
  const { aws, call, outputs, secret } = await startProbe();
  expect((await aws('secrets.getSecretValue', { SecretId: outputs.Secret })).SecretString).toBe(
    secret(outputs.Secret),
  );
  const { MessageId } = await aws('sns.publish', { PhoneNumber: '+15055550100', Message: 'a & <b>' });
  expect((await aws('sns.publish', { TopicArn: 'arn', Message: 'x' })).error).toBe('ValidationException');
  await aws('ses.sendEmail', {
    FromEmailAddress: 'from@example.org',
    Destination: { ToAddresses: ['to@example.org'] },
    Content: { Simple: { Subject: { Data: 'Subject' }, Body: { Text: { Data: 'Text' } } } },
  });
  expect((await call('GET', '/_local/pages')).items).toMatchObject([
    { id: MessageId, channel: 'sms', to: '+15055550100', text: 'a & <b>', at: after(0) },
    { channel: 'email', to: 'to@example.org', subject: 'Subject', text: 'Text' },
  ]);
});
