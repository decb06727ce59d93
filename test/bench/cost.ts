import { once } from 'node:events';
import WebSocket from 'ws';
import { PACE } from '../../domain/tenancy/live/pace.ts';
import { CALM } from '../support/centre.ts';
import { Server } from '../support/server.ts';
import { aCall } from './load.ts';

/** Dollars for a million of each, in us-east-1, on demand, with no free tier. */
const PRICES = {
  'dynamodb.writeUnits': 0.625,
  'dynamodb.readUnits': 0.125,
  'states.transitions': 25,
  'events.events': 1,
  'sqs.requests': 0.4,
  'apigateway.requests': 1,
  'apigateway.socketMessages': 1,
  'cloudfront.requests': 1,
  // The request, and an assumed 50 ms of 1 GB on arm64.
  'lambda.requests': 0.2 + 0.05 * 13.3334,
};
const DOLLARS_A_GB_MONTH = 0.25 + 0.2; // Storage, and point-in-time recovery.
const A_MILLION_SOCKET_MINUTES = 0.25;
const MINUTES_A_MONTH = 43_800;
/** Alarms, the dashboard, the secret, the queues' idle polling and the sweep. */
const STANDING_DOLLARS = 12;

const CENTRES = [
  { name: 'A small centre', calls: 2000, consoles: 3, phones: 10, tenants: 1 },
  { name: 'Albuquerque', calls: 52_000, consoles: 15, phones: 150, tenants: 1 },
  { name: 'A hundred Albuquerques', calls: 52_000, consoles: 15, phones: 150, tenants: 100 },
];

/** Ten calls: a priority 1, one that holds past a notice, one for community responders, and seven ordinary. */
const MIX = [
  { type: '27-4' },
  { type: '10-35', holds: 31 },
  { type: '10-40', facts: CALM, units: ['C1'] },
  ...Array(7).fill({ type: '39-1', units: ['B1'] }),
];

/** Settled after every request, so that no two share a batch: at a centre's pace they seldom would. */
async function workCall(
  server,
  { supervisor: desk, tasks, complete },
  { holds = 2, units = ['B1', 'B2'], ...more },
  turn,
) {
  async function send(method, path, body?) {
    const answer = await desk[method](path, body);
    await server.settle();
    return answer;
  }
  const call = { ...aCall(turn), ...more };
  await send('post', '/v1/advisories', { location: call.location });
  const incident = await send('post', '/v1/incidents', call);
  const path = `/v1/incidents/${incident.id}`;
  const after = async (minutes) => {
    await server.advance(minutes * 60);
    for (const task of await tasks(incident, { status: 'open' })) await complete(task);
  };
  await after(holds);
  for (const part of ['/log', '/advisories', '/recommendation']) await send('get', path + part);
  await send('post', `${path}/dispatch`, { units });
  for (const [status, minutes] of [
    ['en-route', 7],
    ['on-scene', 11],
    ['available', 0],
  ]) {
    for (const unit of units)
      await send('post', `/v1/units/${unit}/status`, {
        status,
        ...(status === 'available' && { disposition: 'report' }),
      });
    if (minutes === 0) break;
    await send('post', `${path}/comments`, { text: call.narrative });
    await after(minutes);
  }
}

async function usageOf(server) {
  const { usage } = await server.operator.get('/_local/status');
  const counts = Object.keys(PRICES).map((name) => [
    name,
    usage[name.split('.')[0]]?.[name.split('.')[1]] ?? 0,
  ]);
  return Object.fromEntries(counts);
}

async function operationsOfACall({ consoles, phones }) {
  const server = await new Server().start();
  const sockets = [];
  try {
    const centre = await server.centre();
    for (const callSign of ['B1', 'B2']) await centre.signOn(callSign);
    await centre.signOn('C1', { agency: 'acs', kind: 'bhr' });
    const responders = await Promise.all(
      Array.from({ length: phones }, (_, i) => centre.key('responder', { unit: `B${i}` })),
    );
    for (const { token } of [...Array(consoles).fill(centre.dispatcher), ...responders]) {
      sockets.push(new WebSocket(`${server.url.replace('http', 'ws')}/socket`, ['tenfour', token]));
      await once(sockets.at(-1), 'open');
    }
    await server.settle();
    const before = await usageOf(server);
    for (const [turn, call] of MIX.entries()) await workCall(server, centre, call, turn);
    await server.advance(3600);
    const after = await usageOf(server);
    return Object.fromEntries(
      Object.keys(PRICES).map((name) => [name, (after[name] - before[name]) / MIX.length]),
    );
  } finally {
    for (const socket of sockets) socket.terminate();
    await server.remove();
  }
}

/** What a screen costs in a month with no calls: its connection, its pings, and five lists of so many kilobytes in all read again. */
function aMonthOpen({ pingSeconds, rereadSeconds }, kilobytes) {
  const reads = (units) => units * PRICES['dynamodb.readUnits'];
  const ping = 2 * PRICES['apigateway.socketMessages'] + PRICES['lambda.requests'] + reads(4);
  const request =
    PRICES['cloudfront.requests'] + PRICES['apigateway.requests'] + PRICES['lambda.requests'] + reads(3);
  const reread = 5 * request + reads(kilobytes / 4);
  return (
    (MINUTES_A_MONTH *
      (A_MILLION_SOCKET_MINUTES + (60 / pingSeconds) * ping + (60 / rereadSeconds) * reread)) /
    1e6
  );
}

/** Counts a call's billable operations in the runtime, and prices a month of them. */
export async function measureCost({ kilobytesACall = 20, monthsStored = 12 } = {}) {
  const figures = {};
  for (const centre of CENTRES) {
    const operations = await operationsOfACall(centre);
    const aCallCosts = Object.entries(operations).reduce(
      (sum, [name, count]) => sum + (count * PRICES[name]) / 1e6,
      0,
    );
    const storage = ((centre.calls * monthsStored * kilobytesACall) / 1e6) * DOLLARS_A_GB_MONTH;
    const [desks, phones] = [
      centre.consoles * aMonthOpen(PACE.desk, 200),
      centre.phones * aMonthOpen(PACE.phone, 10),
    ];
    if (centre.name === 'Albuquerque') {
      for (const [name, count] of Object.entries(operations)) figures[`${name} a call`] = count;
      Object.assign(figures, {
        'Of its bill: calls ($)': centre.calls * aCallCosts,
        'Of its bill: storage ($)': storage,
        'Of its bill: desks left open ($)': desks,
        'Of its bill: phones left open ($)': phones,
      });
    }
    figures[`${centre.name} ($ a month)`] =
      STANDING_DOLLARS + centre.tenants * (centre.calls * aCallCosts + storage + desks + phones);
  }
  return figures;
}
