import { createHmac } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { useServer } from '../support/server.ts';
import { CAMP, north, withCity } from './city.ts';
import { receiver } from './receiver.ts';

const server = useServer({ flags: ['--allow-private-destinations'] });

/** The Standard Webhooks scheme, from its specification and not from the library that signs. */
function signedWith(secret, { headers, body }) {
  const content = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
  const signature = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'))
    .update(content)
    .digest('base64');
  return headers['webhook-signature'].split(' ').includes(`v1,${signature}`);
}

async function listen(centre, options = {}, answer?) {
  const other = await receiver(answer);
  const webhook = await centre.admin.post('/v1/webhooks', {
    url: `${other.url}/hook`,
    events: ['incident.created'],
    ...options,
  });
  const path = `/v1/webhooks/${webhook.id}`;
  return { other, webhook, path, log: (query = '') => centre.admin.all(`${path}/deliveries${query}`) };
}

test('a 311 system posts a job, and hears of its dispatch and closing', async () => {
  const { centre, city } = await withCity(server);
  const { other, webhook } = await listen(centre, {
    agencies: ['acs'],
    events: ['incident.*'],
    ticketsOnly: true,
  });
  const id = await city.post({
    ...CAMP,
    external_id: '26-7',
    description: 'Blue tents',
    first_name: 'Ana',
    phone: '505-555-0142',
  });
  const [job] = await centre.queue('acs');
  await centre.call('CSWC');
  await centre.signOn('SO1', { agency: 'acs', kind: 'so' });
  await centre.dispatch(job, 'SO1');
  await centre.dispatcher.post(`/v1/incidents/${job.id}/comments`, { text: 'Spoke to Sam' });
  expect((await city.request(id)).status).toBe('open');
  await centre.close(job, 'no-report');
  const now = await server.settle();

  expect((await city.request(id)).status).toBe('closed');
  const messages = other.messages();
  expect(messages.map(({ type }) => type)).toEqual(
    expect.arrayContaining(['incident.created', 'incident.dispatched']),
  );
  expect(messages.filter(({ type }) => type === 'incident.closed')).toMatchObject([
    {
      timestamp: now,
      data: {
        tenant: centre.id,
        agency: 'acs',
        facts: { disposition: 'no-report' },
        tickets: [{ id, externalId: '26-7' }],
      },
    },
  ]);
  expect(new Set(messages.map(({ data }) => data.incidentId))).toEqual(new Set([job.id]));
  expect(other.requests.every((request) => signedWith(webhook.secret, request))).toBe(true);
  expect(other.requests[0].headers['webhook-timestamp']).toBe(String(Date.parse(now) / 1000));
  expect(JSON.stringify(messages)).not.toMatch(/tents|Ana|555-0142|Sam|35\.08/);
});

test('a failed delivery is retried with backoff under one id, logged, and can be sent again', async () => {
  const centre = await server.centre();
  const { other, path, log } = await listen(centre, {}, () => ({
    status: other.requests.length < 6 ? 500 : 204,
  }));
  await centre.close(await centre.call('39-1'));
  await server.advance(60);
  expect(await log('?status=delivered')).toEqual([]);
  expect((await centre.admin.get(path)).failingSince).toBeDefined();
  // The last wait is longer than SQS can delay a message.
  await server.advance(2500);
  const [delivery] = await log('?status=delivered');
  const times = delivery.attempts.map(({ at }) => Date.parse(at) / 1000);
  expect(times.slice(1).map((time, index) => time - times[index])).toEqual([5, 30, 120, 600, 1800]);
  expect((await centre.admin.get(path)).failingSince).toBeUndefined();

  await centre.admin.post(`${path}/deliveries/${delivery.id}/redeliver`);
  await server.settle();
  expect(other.requests.map(({ headers }) => headers['webhook-id'])).toEqual(Array(7).fill(delivery.id));
  expect(other.requests.at(-1).body).toBe(other.requests[0].body);
});

test('tickets of a merged job close with the job that took it, and learn nothing of a 911 call', async () => {
  const { centre, city } = await withCity(server);
  const { other } = await listen(centre, {
    events: ['incident.closed', 'incident.dispatched'],
    ticketsOnly: true,
  });
  const ids = [await city.post(CAMP), await city.post(north(200))];
  const [first, second] = await centre.queue('acs');
  const call = await centre.call('CSWC');
  await centre.dispatcher.post(`/v1/incidents/${second.id}/merge`, { into: first.id });
  await centre.dispatcher.post(`/v1/incidents/${first.id}/merge`, { into: call.id });
  await centre.signOn('B1', { agency: 'acs', kind: 'bhr' });
  await centre.dispatch(call, 'B1');
  await server.settle();
  expect(other.requests).toEqual([]);
  await centre.close(call);
  await server.settle();
  expect(other.messages()).toMatchObject([
    { type: 'incident.closed', data: { tickets: ids.map((id) => ({ id })) } },
  ]);
  expect(other.messages()[0].data.facts).toBeUndefined();
});

test('a webhook gets only its own centre’s, agencies’ and types of events', async () => {
  const [centre, neighbour] = [await server.centre(), await server.centre()];
  const { other } = await listen(centre, { agencies: ['AFR'] });
  const fire = await centre.call('FIRE');
  await centre.end(fire);
  await centre.call('10-15');
  await neighbour.call('FIRE');
  await server.settle();
  expect(other.messages()).toMatchObject([{ type: 'incident.created', data: { incidentId: fire.id } }]);
});

test('a receiver that never answers delays nobody else', async () => {
  const centre = await server.centre();
  const silent = await listen(centre, {}, () => new Promise(() => {}));
  const stillHanging = [];
  const prompt = await listen(centre, {}, () => {
    stillHanging.push(silent.other.requests[0]?.hungUp !== true);
    return {};
  });
  for (const calls of [1, 2]) {
    await centre.call('10-15');
    await vi.waitUntil(() => prompt.other.requests.length === calls, { timeout: 60_000, interval: 10 });
  }
  expect(stillHanging).toEqual([true, true]);
  await server.settle();
  expect((await silent.log()).at(-1).attempts).toMatchObject([{ error: 'No answer within 5 seconds.' }]);
  expect((await centre.admin.delete(silent.path)).slow).toBe(true);
});

test('a redirect is a failure and is not followed, and 410 disables the webhook', async () => {
  const centre = await server.centre();
  const target = await receiver();
  const { other, path, log } = await listen(centre, {}, () => ({
    status: 307,
    headers: { location: target.url },
  }));
  await centre.admin.post(`${path}/test`);
  await server.settle();
  expect(await log()).toMatchObject([{ status: 'pending', attempts: [{ status: 307 }] }]);
  expect(target.requests).toEqual([]);

  other.answer = () => ({ status: 410 });
  await server.advance(5);
  await centre.call('10-15');
  await server.advance(60);
  expect(other.requests).toHaveLength(2);
  expect(await centre.admin.get(path)).toMatchObject({
    enabled: false,
    disabledBecause: expect.stringContaining('410'),
  });
  expect((await centre.admin.patch(path, { enabled: true })).disabledBecause).toBeUndefined();
});

test('a secret is shown once, and after it is replaced messages are signed with both', async () => {
  const centre = await server.centre();
  const { other, webhook, path } = await listen(centre);
  const { secret } = await centre.admin.post(`${path}/secret`);
  expect(
    JSON.stringify([await centre.admin.get(path), await centre.admin.get('/v1/webhooks')]),
  ).not.toContain('whsec_');
  await centre.admin.post(`${path}/test`);
  await server.settle();
  expect([secret, webhook.secret, 'whsec_b3RoZXI='].map((it) => signedWith(it, other.requests[0]))).toEqual([
    true,
    true,
    false,
  ]);
});

test('only an admin may add one, and a misspelt agency or event is refused', async () => {
  const centre = await server.centre();
  const { url } = await receiver();
  expect((await (await centre.key('integration')).send('POST', '/v1/webhooks', { url })).status).toBe(403);
  expect((await centre.admin.send('POST', '/v1/webhooks', { url, agencies: ['acz'] })).body.field).toBe(
    'agencies',
  );
  expect(
    (await centre.admin.send('POST', '/v1/webhooks', { url, events: ['incident.close'] })).body.suggestions,
  ).toContain('incident.closed');
  expect((await centre.admin.send('POST', '/v1/webhooks', { url: 'not a url' })).status).toBe(422);
  expect(await centre.admin.all('/v1/webhooks')).toEqual([]);
});
