import { ok } from 'node:assert';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Task } from '../../domain/dispatch/tasks/task.ts';
import { SOCKET_PROTOCOL } from '../../domain/tenancy/live/message.ts';
import type { Health } from '../../domain/tenancy/operations/health.ts';
import { type Api, apiAt } from '../client/connect.ts';
import { prepareTenant, SMOKE_PATH, SMOKE_TENANT } from './smoke-tenant.ts';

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
  const unit = '/v1/units/TEST1';
  const report = `/v1/reports/monthly/${(await api.call<{ now: string }>('GET', '/v1/me')).now.slice(0, 7)}`;
  const reported = async () => (await api.call<{ calls: number }>('GET', report)).calls;
  const before = await reported();

  const { id, times } = await check('a call is taken once, and is on its queue', async () => {
    const call = { type: 'TEST', location: { address: `1 Test St ${randomUUID().slice(0, 8)}` } };
    const headers = { 'idempotency-key': randomUUID() };
    const take = () => api.call<Incident>('POST', '/v1/incidents', call, headers);
    const incident = await take();
    undo.push(() => api.call('POST', `/v1/incidents/${incident.id}/close`, { disposition: 'no-report' }));
    ok((await take()).id === incident.id, 'A repeat of the request made a second call.');
    const { items } = await api.call<{ items: Incident[] }>('GET', '/v1/queues/test');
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
    const { now } = await api.call<{ now: string }>('GET', '/v1/me');
    if (now === times.entered) return skip('the server’s clock is standing still');
    await until('No holding notice came', async () => {
      const { items } = await api.call<{ items: Task[] }>('GET', `/v1/tasks?incident=${id}`);
      return items.some(({ reason }) => reason === 'holding');
    });
  });
  await check('a unit is dispatched, arrives and clears it', async () => {
    await api.call('PUT', unit, { agency: 'test', kind: 'car' });
    await api.call('POST', `/v1/incidents/${id}/dispatch`, { units: ['TEST1'] });
    await api.call('POST', `${unit}/status`, { status: 'on-scene' });
    await api.call('POST', `${unit}/status`, { status: 'off-duty', disposition: 'no-report' });
    const { status } = await api.call<Incident>('GET', `/v1/incidents/${id}`);
    ok(status === 'closed', `The call is ${status}.`);
  });
  await check('the monthly report counts it', () =>
    until('The report did not count the call', async () => (await reported()) > before),
  );
}

export async function smokeChecks(run: SmokeRun, operator: Api): Promise<void> {
  const { check, until, undo } = run;
  const { url } = operator;
  const visit = (path: string, token?: string) =>
    fetch(url + path, {
      headers: token ? { authorization: `Bearer ${token}` } : {},
      signal: AbortSignal.timeout(CONNECT_MS),
    });
  const key = await check(`the tenant ${SMOKE_TENANT} is ready, with a key`, async () => {
    await prepareTenant(operator);
    const grant = { name: 'Smoke test', role: 'supervisor' };
    return operator.call<{ id: string; token: string }>('POST', `${SMOKE_PATH}/keys`, grant);
  });
  const revoke = () => operator.call('DELETE', `${SMOKE_PATH}/keys/${key.id}`);
  undo.push(revoke);
  await check('the console is served, with its security policy', async () => {
    const { status, headers } = await visit('/');
    ok(status === 200 && headers.has('content-security-policy'), `/ answered ${status}, or had no policy.`);
  });
  await check('the API refuses a stranger, and Open311 answers one', async () => {
    ok((await visit('/v1/queues/test')).status === 401, 'A request with no token was not refused with 401.');
    const { status } = await visit(`/open311/${SMOKE_TENANT}/v2/services.json`);
    ok(status === 200, `The list of services answered ${status}.`);
  });
  const heard: string[] = [];
  const socket = await check('the socket opens', async () => {
    const { socketUrl } = await operator.call<{ socketUrl: string }>('GET', '/v1/sign-in');
    const opening = new WebSocket(socketUrl, [SOCKET_PROTOCOL, key.token], { handshakeTimeout: CONNECT_MS });
    opening.on('message', (message) => heard.push(String(message))).on('error', () => {});
    undo.push(() => opening.terminate());
    await once(opening, 'open');
    return opening;
  });
  await followCall(run, apiAt(url, key.token), heard);
  await check('revoking the key shuts it out, socket and all', async () => {
    await revoke();
    ok((await visit('/v1/me', key.token)).status === 401, 'The revoked key still works.');
    await until('The socket did not close', () => socket.readyState === WebSocket.CLOSED);
  });
  await check('the deployment is healthy', async () => {
    const { status, problems } = await operator.call<Health>('GET', '/v1/health');
    ok(status === 'ok', problems.join(' '));
  });
}
