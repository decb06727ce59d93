import { ok } from 'node:assert';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { SOCKET_PROTOCOL } from '../../domain/tenancy/live/message.ts';
import { type Api, apiAt } from '../client/connect.ts';
import { prepareTenant, SMOKE_TENANT } from './smoke-tenant.ts';

const CONNECT_MS = 30_000;

export interface SmokeRun {
  /** Runs one named check. A check that cannot be made here says why, through `skip`. */
  check<T>(name: string, work: (skip: (why: string) => void) => Promise<T>): Promise<T>;
  /** Waits for work in the background. */
  until(failure: string, isSo: () => Promise<boolean> | boolean): Promise<void>;
  /** What must be tidied away, however far the checks get. */
  undo: (() => unknown)[];
}

async function followCall({ check, until, undo }: SmokeRun, api: Api, heard: string[]) {
  const callSign = 'TEST1';
  const month = (await api.GET('/v1/me')).now.slice(0, 7);
  const reported = async () => (await api.GET('/v1/reports/monthly/{month}', { month })).calls;
  const before = await reported();

  const { id, times } = await check('a call is taken once, and is on its queue', async () => {
    const call = { type: 'TEST', location: { address: `1 Test St ${randomUUID().slice(0, 8)}` } };
    const headers = { 'idempotency-key': randomUUID() };
    const take = () => api.POST('/v1/incidents', { body: call, headers });
    const incident = await take();
    undo.push(() =>
      api.POST('/v1/incidents/{id}/close', { id: incident.id, body: { disposition: 'no-report' } }),
    );
    ok((await take()).id === incident.id, 'A repeat of the request made a second call.');
    const { items } = await api.GET('/v1/queues/{agency}', { agency: 'test' });
    ok(
      items.some((it) => it.id === incident.id),
      'The call is not on the queue.',
    );
    return incident;
  });
  await check('it reaches the socket through the stream and the bus', () =>
    until('The socket did not hear of the call', () => heard.some((message) => message.includes(id))),
  );
  await check('its holding deadline tells the supervisor', async (skip) => {
    const { now } = await api.GET('/v1/me');
    if (now === times.entered) return skip('the server’s clock is standing still');
    await until('No holding notice came', async () => {
      const { items } = await api.GET('/v1/tasks', { query: { incident: id } });
      return items.some(({ reason }) => reason === 'holding');
    });
  });
  await check('a unit is dispatched, arrives and clears it', async () => {
    await api.PUT('/v1/units/{callSign}', { callSign, body: { agency: 'test', kind: 'car' } });
    await api.POST('/v1/incidents/{id}/dispatch', { id, body: { units: [callSign] } });
    for (const body of [{ status: 'on-scene' }, { status: 'off-duty', disposition: 'no-report' }] as const)
      await api.POST('/v1/units/{callSign}/status', { callSign, body });
    const { status } = await api.GET('/v1/incidents/{id}', { id });
    ok(status === 'closed', `The call is ${status}.`);
  });
  await check('the monthly report counts it', () =>
    until('The report did not count the call', async () => (await reported()) > before),
  );
}

export async function smokeChecks(run: SmokeRun, operator: Api): Promise<void> {
  const { check, until, undo } = run;
  const { url } = operator;
  const tenant = SMOKE_TENANT;
  // Not the usual client, which would sign in, retry and throw a refusal.
  const plainGet = (path: string, token?: string) =>
    fetch(url + path, {
      headers: token ? { authorization: `Bearer ${token}` } : {},
      signal: AbortSignal.timeout(CONNECT_MS),
    });
  const key = await check(`the tenant ${SMOKE_TENANT} is ready, with a key`, async () => {
    await prepareTenant(operator);
    const body = { name: 'Smoke test', role: 'supervisor' } as const;
    return operator.POST('/v1/tenants/{tenant}/keys', { tenant, body });
  });
  const revoke = () => operator.DELETE('/v1/tenants/{tenant}/keys/{id}', { tenant, id: key.id });
  undo.push(revoke);
  await check('the console is served, with its security policy', async () => {
    const { status, headers } = await plainGet('/');
    ok(status === 200 && headers.has('content-security-policy'), `/ answered ${status}, or had no policy.`);
  });
  await check('the API refuses a stranger, and Open311 answers one', async () => {
    ok(
      (await plainGet('/v1/queues/test')).status === 401,
      'A request with no token was not refused with 401.',
    );
    const { status } = await plainGet(`/open311/${SMOKE_TENANT}/v2/services.json`);
    ok(status === 200, `The list of services answered ${status}.`);
  });
  const heard: string[] = [];
  const socket = await check('the socket opens', async () => {
    const { socketUrl } = await operator.GET('/v1/sign-in');
    const opening = new WebSocket(socketUrl, [SOCKET_PROTOCOL, key.token], { handshakeTimeout: CONNECT_MS });
    opening.on('message', (message) => heard.push(String(message))).on('error', () => {});
    undo.push(() => opening.terminate());
    await once(opening, 'open');
    return opening;
  });
  await followCall(run, apiAt(url, key.token), heard);
  await check('revoking the key shuts it out, socket and all', async () => {
    await revoke();
    ok((await plainGet('/v1/me', key.token)).status === 401, 'The revoked key still works.');
    await until('The socket did not close', () => socket.readyState === WebSocket.CLOSED);
  });
  await check('the deployment is healthy', async () => {
    const { status, problems } = await operator.GET('/v1/health');
    ok(status === 'ok', problems.join(' '));
  });
}
