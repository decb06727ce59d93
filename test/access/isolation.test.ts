import { beforeAll, describe, expect, test } from 'vitest';
import { clientFor } from '../support/client.ts';
import { sharedServer } from '../support/server.ts';
import { openSocket } from '../support/socket.ts';
import { busyCentre, everyRole, exportOf, PRIVATE, PRIVATE_WORDS } from './busy-centre.ts';
import { exampleRequest, recordsNamedBy } from './example-request.ts';
import { routes } from './route-tables.ts';

const server = sharedServer();

/** Written out, and not taken from the code that enforces it. */
const MAY_ACT_AS = {
  admin: ['admin', 'supervisor', 'dispatcher', 'call-taker'],
  supervisor: ['supervisor', 'dispatcher', 'call-taker'],
  dispatcher: ['dispatcher', 'call-taker'],
  'call-taker': ['call-taker'],
  responder: ['responder'],
  analyst: ['analyst'],
  integration: ['integration'],
};
const ROLES = Object.keys(MAY_ACT_AS);
const admits = (route, role) => MAY_ACT_AS[role].some((it) => route.access.includes(it));

/** It makes the sender a unit of their own with our call sign, so it goes after the other routes of units. */
const SIGNING_ON = 'PUT /v1/units/{callSign}';

const guarded = routes
  .filter(({ access }) => access !== 'public')
  .sort((a, b) => Number(a.name === SIGNING_ON) - Number(b.name === SIGNING_ON));
const open = routes.filter(({ access }) => access === 'public');
const named = (list) => list.map((route) => [route.name, route]);

let ours;
let theirs;
let before;
const everythingOurs = async () => ({ ...(await exportOf(ours)), audit: undefined });

beforeAll(async () => {
  ours = await busyCentre(server);
  const other = await server.centre('albuquerque');
  theirs = { ...other, as: await everyRole(other) };
  await server.settle();
  before = await everythingOurs();
});

const statusOf = async (client, route) => (await client.send(...exampleRequest(route, ours.ids))).status;

test('the route tables of all four HTTP functions are found', () => {
  expect([...new Set(routes.map((route) => route.function))]).toEqual(
    expect.arrayContaining(['admin', 'dispatch', 'integrations', 'reports']),
  );
});

describe.each(named(guarded))('%s', (_, route) => {
  test('refuses no credential, a key relabelled as ours, and each wrong role', async () => {
    const relabelled = theirs.as.admin.token.replace(theirs.id, ours.id);
    expect(await statusOf(clientFor(server, undefined), route)).toBe(401);
    expect(await statusOf(clientFor(server, relabelled), route)).toBe(401);
    for (const role of ROLES.filter((it) => !admits(route, it)))
      expect(await statusOf(ours.as[role], route), role).toBe(403);
    if (!route.access.includes('operator'))
      expect([401, 403]).toContain(await statusOf(server.operator, route));
  });

  test('gives another tenant’s credential nothing of ours', async () => {
    const role = ROLES.find((it) => admits(route, it)) ?? 'admin';
    const { status, body } = await theirs.as[role].send(...exampleRequest(route, ours.ids));
    const aboutOurs = recordsNamedBy(route).length > 0 && route.name !== SIGNING_ON;
    if (aboutOurs) expect(status, JSON.stringify(body)).toBe(404);
    expect(status).toBeLessThan(500);
    expect(JSON.stringify(body)).not.toMatch(PRIVATE_WORDS);
    if (!aboutOurs) expect(JSON.stringify(body)).not.toContain(ours.ids.incidents);
  });
});

test('only Open311, the sign-in settings, the liveness check and the reference are public', () => {
  expect(
    open
      .map(({ name }) => name)
      .filter((name) => !name.includes(' /open311/'))
      .sort(),
  ).toEqual(['GET /v1/health/live', 'GET /v1/openapi.json', 'GET /v1/sign-in']);
});

test.each(named(open.filter(({ method }) => method !== 'GET')))(
  '%s needs an integration key of that tenant',
  async (_, route) => {
    const [method, path] = exampleRequest(route, ours.ids);
    const ticket = { service_code: 'CSUI', address_string: '5 Gold Av SW' };
    for (const api_key of [
      undefined,
      ours.as.admin.token,
      theirs.as.integration.token,
      server.operatorToken,
    ]) {
      expect((await clientFor(server, undefined).send(method, path, { ...ticket, api_key })).status).toBe(
        403,
      );
    }
  },
);

describe('mutual aid', () => {
  const partnerPath = (centre, other) => `/v1/tenants/${centre.id}/partners/${other}`;

  test('a tenant cannot tell one that has not agreed from one that does not exist, nor reach it', async () => {
    const call = await theirs.call('10-15');
    const seenOf = async (tenant) => {
      const put = await theirs.admin.send('PUT', partnerPath(theirs, tenant), { agencies: ['apd'] });
      await server.settle();
      const asked = await theirs.admin.send('POST', `/v1/incidents/${call.id}/aid`, {
        tenant,
        agency: 'apd',
        type: '10-15',
      });
      const listed = (await theirs.admin.all(`/v1/tenants/${theirs.id}/partners`)).find(
        ({ id }) => id === tenant,
      );
      expect([put.status, asked.status]).toEqual([200, 409]);
      return JSON.stringify([put.body, asked.body.detail, listed]).replaceAll(tenant, 'OTHER');
    };
    expect(await seenOf(ours.id)).toEqual(await seenOf('nobody-at-all'));
  });

  test('a partner holds what was agreed of the one call, and nothing else of ours', async () => {
    const held = JSON.stringify(await exportOf(ours.neighbour));
    console.log(
      held.slice(-2500),
      JSON.stringify((await ours.incident(ours.ids.incidents)).aid),
      server.log().slice(-1500),
    );
    const { narrative, comment, suspect, ...kept } = PRIVATE;
    for (const word of [narrative, comment, suspect]) expect(held).toContain(word);
    expect(held).not.toMatch(
      new RegExp([...Object.values(kept), '555-0177', '9 Coal', 'B224'].join('|'), 'i'),
    );
  });

  test.each(named(guarded.filter((route) => recordsNamedBy(route).length > 0 && route.name !== SIGNING_ON)))(
    '%s is no more open to a partner',
    async (_, route) => {
      if (!admits(route, 'admin'))
        return expect([403, 404]).toContain(await statusOf(ours.neighbour.admin, route));
      expect(await statusOf(ours.neighbour.admin, route)).toBe(404);
    },
  );
});

test('none of that changed anything of ours', async () => {
  await server.settle();
  expect(await everythingOurs()).toEqual(before);
});

test('the socket refuses no credential and wrong roles, and tells another tenant nothing', async () => {
  expect((await openSocket(server, undefined)).status).toBe(401);
  expect((await openSocket(server, server.operatorToken)).status).toBe(401);
  expect((await openSocket(server, theirs.as.admin.token.replace(theirs.id, ours.id))).status).toBe(401);
  for (const role of ['analyst', 'integration'])
    expect((await openSocket(server, ours.as[role].token)).status).toBe(403);
  const [own, other] = await Promise.all(
    [ours, theirs].map(({ dispatcher }) => openSocket(server, dispatcher.token)),
  );
  const call = await ours.call('10-15');
  expect(await own.text()).toContain(call.id);
  expect(await other.text()).not.toContain(call.id);
});

test.each(['B225', undefined])(
  'a responder whose unit is %s cannot act as B224, or on its call',
  async (unit) => {
    const stranger = await ours.key('responder', { unit });
    const ofAUnit = guarded.filter(
      (route) =>
        route.access.includes('responder') && /^\/v1\/(units|incidents|tasks|tows)\/\{/.test(route.path),
    );
    expect(ofAUnit.length).toBeGreaterThan(8);
    for (const route of ofAUnit) expect(await statusOf(stranger, route), route.name).toBe(403);
    for (const route of guarded.filter((it) => it.method === 'GET' && it.access.includes('responder'))) {
      expect(JSON.stringify(await stranger.send(...exampleRequest(route, ours.ids))), route.name).not.toMatch(
        /Quillfeather|marzipan/,
      );
    }
  },
);

// Last, because it changes things. Without it a mistyped id would pass every test above.
test('each request that another tenant got 404 for does find its record for us', async () => {
  const controls = guarded.filter((route) => recordsNamedBy(route).some((word) => word !== 'tenants'));
  // Only a server with an issuer has people; the sign-in tests reach theirs.
  const reachable = controls.filter((route) => !recordsNamedBy(route).includes('people'));
  for (const route of reachable.toSorted(
    (a, b) => Number(a.method === 'DELETE') - Number(b.method === 'DELETE'),
  )) {
    const [method, path, body] = exampleRequest(route, ours.ids);
    const answer = await ours.admin.send(method, path, body);
    const missing =
      answer.status === 404 && path.split('/').some((part) => answer.body.detail.includes(`"${part}"`));
    expect(missing, `${route.name} needs its record in busy-centre.ts`).toBe(false);
  }
});
