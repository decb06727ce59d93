import { describe, expect, test } from 'vitest';
import { CALM } from '../support/centre.ts';
import { sharedServer } from '../support/server.ts';
import { listen } from '../support/socket.ts';

const server = sharedServer();
const location = { address: '400 Roma Av NW' };

describe('routing', () => {
  test('a calm 10-40 lands with ACS as CSBH, and reaches its subscribers down the community queue', async () => {
    const centre = await server.centre();
    const [acs, apd] = [
      await listen(server, centre.dispatcher, '?agency=acs'),
      await listen(server, centre.dispatcher, '?agency=apd'),
    ];
    const incident = await centre.call('10-40', { facts: CALM, narrative: 'Shouting at traffic' });

    expect(incident).toMatchObject({ agency: 'acs', type: 'CSBH', priority: '1', status: 'pending' });
    expect((await centre.queue('acs')).map(({ id }) => id)).toEqual([incident.id]);
    expect(await centre.queue('apd')).toEqual([]);
    const [message] = await acs.changes();
    expect(message).toMatchObject({
      discipline: 'community',
      events: [
        { type: 'incident.created', incidentId: incident.id },
        { type: 'incident.handed-over', facts: { from: 'apd' } },
      ],
    });
    expect(message.records).toEqual([{ kind: 'incident', record: incident }]);
    expect(JSON.stringify(message.events)).not.toContain('Shouting');
    expect(await apd.changes()).toEqual([]);
  });

  test('with a weapon it is an APD priority 1, and both supervisors are told', async () => {
    const centre = await server.centre();
    await centre.signOn('B1');
    const incident = await centre.call('10-40', { facts: { weapon: true } });
    expect(incident).toMatchObject({ agency: 'apd', type: '10-40', priority: '1', unitsRequired: 2 });
    const notices = await centre.tasks(incident);
    expect(notices.map(({ role, reason }) => `${role} ${reason}`).sort()).toEqual([
      'crisis-team call-out',
      'field-supervisor entry',
      'shift-supervisor entry',
    ]);
  });

  test('the field supervisor is told again of a priority 1 when no unit is available', async () => {
    const centre = await server.centre();
    expect(await centre.tasks(await centre.call('27-4'), { reason: 'no-units' })).toMatchObject([
      { role: 'field-supervisor' },
    ]);
  });

  test('injuries open a linked medical call at the same moment', async () => {
    const centre = await server.centre();
    const police = await centre.call('10-32', { facts: { injuries: true } });
    expect(await centre.queue('afr')).toMatchObject([
      { id: police.linked[0], type: 'MEDICAL', priority: 'E', linked: [police.id], location },
    ]);
  });

  test('a queue is in order of priority and then age, with every 911 call before every ticket', async () => {
    const centre = await server.centre();
    for (const type of ['39-1', '10-15', '27-4', '10-41', '10-35']) await centre.call(type);
    expect((await centre.queue('apd')).map(({ type }) => type)).toEqual([
      '27-4',
      '10-15',
      '10-35',
      '39-1',
      '10-41',
    ]);
    for (const type of ['1A1', '9E1', '6C1']) await centre.call(type);
    expect((await centre.queue('afr')).map(({ priority }) => priority)).toEqual(['E', 'C', 'A']);
    await centre.call('CSUI', { source: '311' });
    await centre.call('39-5', { facts: CALM });
    expect((await centre.queue('acs')).map(({ type }) => type)).toEqual(['CSPH', 'CSUI']);
    const paged = await centre.dispatcher.all('/v1/queues/apd?limit=2');
    expect(paged).toEqual(await centre.queue('apd'));
  });

  test('each kind of responder has its own order of work', async () => {
    const centre = await server.centre();
    for (const type of ['10-10-0', '10-31', '39-5']) await centre.call(type, { facts: CALM });
    await centre.call('32B1');
    const work = async (kind) => (await centre.queue(`acs?kind=${kind}`)).map(({ type }) => type);
    expect(await work('cr')).toEqual(['CSWELF']);
    const forBhr = await work('bhr');
    expect(forBhr.indexOf('CSSP')).toBeLessThan(forBhr.indexOf('CSWC'));
  });

  test('triage answers what intake would, and stores nothing', async () => {
    const centre = await server.centre();
    const preview = await centre.callTaker.post('/v1/triage', { type: '40', location, facts: CALM });
    expect(preview).toMatchObject({ agency: 'acs', type: 'CSBH', priority: '1', status: 'pending' });
    expect(await centre.dispatcher.all('/v1/board')).toEqual([]);
    expect(await centre.call('40', { facts: CALM })).toMatchObject({
      number: '260620001',
      decisions: preview.decisions,
    });
  });

  test('an advised call is recorded and closed, and nobody is told', async () => {
    const centre = await server.centre();
    const incident = await centre.call('10-46');
    expect(incident.status).toBe('closed');
    expect(await centre.tasks(incident)).toEqual([]);
  });

  test('a hang-up is called back first, and stays in the queue', async () => {
    const centre = await server.centre();
    const incident = await centre.call('31-1', { caller: { phone: '505-555-0100' } });
    expect(await centre.tasks(incident)).toMatchObject([
      { kind: 'callback', reason: 'hang-up', status: 'open' },
    ]);
    expect(await centre.queue('apd')).toHaveLength(1);
  });
});

describe('repeats', () => {
  test('a create that is sent many times at once gives one incident', async () => {
    const centre = await server.centre();
    const send = (type) =>
      centre.callTaker.send('POST', '/v1/incidents', { type, location }, { 'idempotency-key': 'k1' });
    const answers = await Promise.all(Array.from({ length: 10 }, () => send('10-15')));
    for (const { status, body } of answers)
      expect({ status, body }).toEqual({ status: 201, body: answers[0].body });
    expect(await centre.queue('apd')).toEqual([answers[0].body]);
    expect((await send('10-35')).status).toBe(422);
  });

  test('calls taken at once get distinct numbers', async () => {
    const centre = await server.centre();
    const incidents = await Promise.all(Array.from({ length: 30 }, () => centre.call('39-1')));
    const expected = Array.from({ length: 30 }, (_, i) => String(260620001 + i));
    expect(incidents.map(({ number }) => number).sort()).toEqual(expected);
  });
});

describe('bad input', () => {
  test.each([
    ['no type', { location }, 'type'],
    ['no location', { type: '10-15' }, 'location'],
    ['an empty location', { type: '10-15', location: { address: ' ' } }, 'location'],
    ['half a position', { type: '10-15', location: { lat: 35 } }, 'location'],
    ['swapped coordinates', { type: '10-15', location: { lat: -106.6, lon: 35.1 } }, 'location.lat'],
    ['a priority off the scale', { type: '10-15', location, priority: 'E' }, 'priority'],
    ['an undeclared fact', { type: '10-15', location, facts: { wepon: true } }, 'facts.wepon'],
    ['a fact of the wrong sort', { type: '10-15', location, facts: { weapon: 'no' } }, 'facts.weapon'],
    ['a misspelt field', { type: '10-15', location, narative: 'x' }, 'narative'],
  ])('%s is refused by name, and uses no number', async (_, call, field) => {
    const centre = await server.centre();
    const answer = await centre.callTaker.send('POST', '/v1/incidents', call);
    expect(answer).toMatchObject({ status: 422, body: { field } });
    expect(answer.headers.get('content-type')).toBe('application/problem+json');
    expect((await centre.call('10-15')).number).toBe('260620001');
  });

  test('a mistyped code gets the nearest real ones', async () => {
    const centre = await server.centre();
    const { body } = await centre.callTaker.send('POST', '/v1/incidents', { type: '27-5Q', location });
    expect(body.suggestions).toContain('27-5');
  });

  test('a body that is not JSON is 400, and one over 256 KB is 413', async () => {
    const { callTaker } = await server.centre();
    expect((await callTaker.send('POST', '/v1/incidents', '{"type":')).status).toBe(400);
    expect(
      (
        await callTaker.send('POST', '/v1/incidents', {
          type: '10-15',
          location,
          narrative: 'x'.repeat(262_144),
        })
      ).status,
    ).toBe(413);
  });
});
