import { describe, expect, test } from 'vitest';
import { CALM } from '../support/centre.ts';
import { sharedServer } from '../support/server.ts';

const server = sharedServer();
const COLD = { ...CALM, inProgress: false, callerWantsOfficer: false, suspectKnown: false };
const COUNTY = { address: '1 Isleta Blvd', jurisdiction: 'county' };

async function taken(type, more = {}, template = 'albuquerque') {
  const centre = await server.centre(template);
  const incident = await centre.call(type, more);
  const path = `/v1/incidents/${incident.id}`;
  return { centre, incident, path, patch: (body, by = centre.dispatcher) => by.send('PATCH', path, body) };
}

describe('only a supervisor, with a reason, hands a call down', () => {
  test.each([
    ['43-1', { priority: 4 }, 'acs'],
    ['27-8', { type: 'CSPH' }, 'acs'],
    ['39-2', { type: '10-40', facts: CALM }, 'acs'],
    ['27-8', { type: 'MEDICAL' }, 'afr'],
    ['10-15', { type: '1A1' }, 'afr'],
    ['9E1', { type: '39-1' }, 'apd'],
    ['FIRE', { type: '10-25' }, 'apd'],
    ['MEDICAL', { type: 'CSPH' }, 'acs'],
  ])('%s by the edit %j', async (type, edit, agency) => {
    const { centre, patch } = await taken(type);
    const reason = 'Spoke to the caller';
    expect(await patch({ ...edit, reason })).toMatchObject({
      status: 403,
      body: { rule: 'downgrade', allowedBy: 'shift-supervisor' },
    });
    expect((await patch(edit, centre.supervisor)).body.field).toBe('reason');
    expect((await patch({ ...edit, reason }, centre.supervisor)).body.agency).toBe(agency);
  });

  test.each([
    ['10-10-0', '9E1', { agency: 'afr', priority: 'E' }],
    ['CSWELF', '9E1', { agency: 'afr', priority: 'E' }],
    ['CSBH', '27-4', { agency: 'apd', priority: '1' }],
  ])('but anyone may find that a %s is a %s', async (entered, type, expected) => {
    expect((await (await taken(entered)).patch({ type })).body).toMatchObject(expected);
  });
});

describe('a call that a weapon made priority 1 stays in the police queue', () => {
  test.each([
    ['10-40', { facts: CALM }],
    ['27-6', { facts: COLD }],
    ['39-1', { facts: CALM, location: COUNTY }],
  ])('a %s, after the edit %j, until a supervisor lowers it', async (type, edit) => {
    const { centre, patch } = await taken(type, { facts: { weapon: true } });
    const waiting = { agency: 'apd', priority: '1', status: 'pending' };
    expect((await patch(edit)).body).toMatchObject(waiting);
    expect((await patch({ facts: { age: 30 } })).body).toMatchObject(waiting);
    await patch({ priority: 4, reason: 'It was a toy' }, centre.supervisor);
    expect(await centre.queue('apd')).toEqual([]);
  });
});

test('a priority raised by hand while a unit was on the call still keeps it from ACS', async () => {
  const { centre, incident, patch } = await taken('39-5');
  await centre.signOn('B1');
  await centre.dispatch(incident, 'B1');
  await patch({ priority: 1 });
  await centre.status('B1', 'available');
  expect((await patch({ facts: CALM })).body).toMatchObject({ agency: 'apd', priority: '1' });
});

test.each([
  ['27-4', { weapon: true }, '1'],
  ['43-1', { violent: true }, '1'],
  ['27-4', { crime: true }, '2'],
  ['27-4', { suspectKnown: true }, '3'],
])('a %s entered at priority 3 that gains %j is priority %s', async (type, facts, priority) => {
  const { patch } = await taken(type, { priority: 3 });
  expect((await patch({ facts })).body.priority).toBe(priority);
});

test('retyping as an advised call is no way to cancel domestic violence', async () => {
  const { patch } = await taken('10-15');
  for (const edit of [{ type: '10-46', priority: 2 }, { facts: { age: 30 } }])
    expect((await patch(edit)).body.status).toBe('pending');
});

test('in Albany an abandoned call still closes once the call back goes unanswered', async () => {
  const { patch } = await taken('911-ABANDONED', { facts: { gpsRadiusMeters: 19 } }, 'albany');
  expect((await patch({ facts: { callbackAnswered: false } })).body).toMatchObject({
    status: 'closed',
    disposition: '52',
  });
});

test.each([
  ['a missing child', '10-28', {}, { ...COLD, walkIn: true, age: 5 }],
  ['a weapon that contradicts an earlier answer', '27-5', CALM, { ...COLD, walkIn: true, weapon: true }],
])('answers given with a referral count: %s', async (_, type, before, facts) => {
  const { centre, path } = await taken(type, { facts: before });
  expect(
    await centre.callTaker.send('POST', `${path}/refer`, { channel: 'substation', facts }),
  ).toMatchObject({
    status: 409,
    body: { rule: expect.any(String) },
  });
});

test('a request to cancel falls when the call gets worse', async () => {
  const { centre, incident, path, patch } = await taken('39-1');
  await centre.dispatcher.post(`${path}/cancel`, { reason: 'Music is off', requestedBy: 'The caller' });
  await patch({ facts: { weapon: true } });
  const [approval] = await centre.tasks(incident, { kind: 'approval' });
  expect((await centre.supervisor.send('POST', `/v1/tasks/${approval.id}/complete`, {})).status).toBe(409);
  expect((await centre.incident(incident)).status).toBe('pending');
});
