import { expect, test } from 'vitest';
import { HOUR, MINUTE, minutesIn } from '../support/minutes.ts';
import { useTidyServer } from '../support/server.ts';

const server = useTidyServer();
const ids = (items) => items.map(({ id }) => id);

/** Runs a test's steps on a tenant, and leaves nothing of it holding. */
async function shift(steps) {
  const centre = await server.centre();
  await steps(centre);
  for (const incident of await centre.dispatcher.all('/v1/board')) await centre.end(incident);
}

test('search finds calls by number, address, phone, plate, suspect and date, and never by victim', () =>
  shift(async (centre) => {
    const people = [
      { involvement: 'suspect', name: 'Test Suspecté' },
      { involvement: 'victim', name: 'Sample Victim' },
    ];
    const sought = await centre.call('10-35', {
      caller: { phone: '+1 (505) 555-0100' },
      people,
      vehicles: [{ licence: 'XYZ-987' }],
    });
    const other = await centre.call('10-35', { location: { address: '9 Elm St' } });
    const find = async (query) => ids(await centre.callTaker.all(`/v1/incidents?${query}`));
    for (const query of [
      'number=260620001',
      'number=1',
      'address=400 roma avenue nw',
      'phone=5055550100',
      'plate=xyz987',
      'name=suspecte, test',
    ]) {
      expect(await find(query), query).toEqual([sought.id]);
    }
    expect(await find('date=2026-03-03&limit=1')).toEqual([other.id, sought.id]);
    expect(await find('name=victim')).toEqual([]);
    expect(await find('plate=xyz987&date=2026-03-02')).toEqual([]);
    await centre.callTaker.patch(`/v1/incidents/${sought.id}`, {
      people: [{ ...people[0], involvement: 'victim' }],
    });
    expect(await find('name=suspecte')).toEqual([]);
  }));

test('a hazard shows once approved, on calls at or near its address, with the earlier calls there', () =>
  shift(async (centre) => {
    const house = { address: '400 Roma Av NW', lat: 35.08499, lon: -106.65 };
    const earlier = await centre.end(await centre.call('10-35', { location: house }));
    const advisories = (location) => centre.callTaker.post('/v1/advisories', { location });
    expect(
      (await centre.callTaker.send('POST', '/v1/hazards', { kind: 'phz', text: 'Dog', location: house }))
        .status,
    ).toBe(202);
    expect((await advisories(house)).hazards).toEqual([]);
    await centre.complete((await centre.supervisor.all('/v1/tasks'))[0]);
    const nextDoor = { lat: 35.0851, lon: -106.65 };
    expect(await advisories(nextDoor)).toMatchObject({
      hazards: [{ kind: 'PHZ', metres: 12 }],
      earlier: [{ id: earlier.id }],
      duplicates: [],
    });
    expect((await advisories({ address: '400 ROMA AVE NW #G/116' })).hazards).toHaveLength(1);
    expect(await advisories({ lat: 35.1, lon: -106.65 })).toMatchObject({ hazards: [], earlier: [] });
  }));

test('a case number is drawn once, and only a shift supervisor cancels it', () =>
  shift(async (centre) => {
    const path = `/v1/incidents/${(await centre.call('10-35')).id}/case-number`;
    for (const _ of [1, 2]) expect((await centre.dispatcher.post(path)).caseNumber).toBe('26-0000001');
    const reason = { reason: 'Drawn in error' };
    expect(await centre.dispatcher.send('POST', `${path}/cancel`, reason)).toMatchObject({
      status: 403,
      body: { allowedBy: 'shift-supervisor' },
    });
    await centre.supervisor.post(`${path}/cancel`, reason);
    expect((await centre.dispatcher.post(path)).caseNumber).toBe('26-0000002');
  }));

test('cards are entered with their true times, and one that still waits has its deadlines from then', () =>
  shift(async (centre) => {
    const enter = (card) =>
      centre.dispatcher.send('POST', '/v1/incidents/catch-up', {
        type: '10-15',
        location: { beat: '111' },
        ...card,
      });
    const times = {
      received: '2026-03-02T23:50:00-07:00',
      dispatched: '2026-03-02T23:55:00-07:00',
      closed: '2026-03-03T00:30:00-07:00',
    };
    const { body: done } = await enter({ times, units: ['B9'], disposition: 'report' });
    expect(done).toMatchObject({
      number: '260610001',
      status: 'closed',
      times: { dispatched: '2026-03-03T06:55:00.000Z', closed: '2026-03-03T07:30:00.000Z' },
    });
    expect(await centre.tasks(done)).toEqual([]);
    expect(
      (await enter({ times: { ...times, closed: times.received }, disposition: 'report' })).body.field,
    ).toBe('times.closed');

    const { body: waiting } = await enter({ times: { received: '2026-03-03T09:15:00-07:00' } });
    await server.advance(16 * MINUTE);
    expect(minutesIn(waiting, await centre.tasks(waiting, { kind: 'notify', reason: 'holding' }))).toEqual([
      45, 60,
    ]);
  }));

test('the shift log has the major incidents and not the others', () =>
  shift(async (centre) => {
    const robbery = await centre.call('27-3');
    await centre.call('39-1');
    expect(ids((await centre.supervisor.get('/v1/shift-log')).items)).toEqual([robbery.id]);
  }));

test.each([
  ['the night the clocks go forward', '2026-03-08T08:45:00Z', '260670001'],
  ['the last second of that day', '2026-03-09T05:59:59Z', '260670001'],
  ['the midnight after it', '2026-03-09T06:00:00Z', '260680001'],
  ['the night the clocks go back', '2026-11-01T07:45:00Z', '263050001'],
  ['the last hour of that long day', '2026-11-02T06:30:00Z', '263050001'],
  ['New Year’s Eve', '2027-01-01T06:45:00Z', '263650001'],
  ['New Year’s Day', '2027-01-01T08:00:00Z', '270010001'],
])('on %s, numbers follow the local day and deadlines the elapsed time', (name, instant, number) =>
  shift(async (centre) => {
    await server.advanceTo(instant);
    const incident = await centre.call('10-15');
    expect(incident.number).toBe(number);
    if (name.includes('last second')) return;
    await server.advance(HOUR);
    expect(minutesIn(incident, await centre.tasks(incident, { kind: 'notify', reason: 'holding' }))).toEqual([
      30, 60,
    ]);
  }),
);

test('a month is purged after 42 more, all but what is sequestered', async () => {
  const centre = await server.centre();
  const gone = await centre.end(await centre.call('27-3', { caller: { phone: '505-555-0199' } }));
  const kept = await centre.end(await centre.call('39-1'));
  await centre.supervisor.post(`/v1/incidents/${kept.id}/sequester`, { reason: 'Litigation' });
  const status = async ({ id }) => (await centre.dispatcher.send('GET', `/v1/incidents/${id}`)).status;

  await server.advanceTo('2030-08-01T05:58:00Z'); // January 2027 and 42 months end at midnight in Albuquerque
  expect(await status(gone)).toBe(200);
  await server.advance(3 * MINUTE);
  expect([await status(gone), await status(kept)]).toEqual([404, 200]);
  expect(await centre.dispatcher.all('/v1/incidents?phone=5055550199')).toEqual([]);
  expect(await centre.supervisor.all('/v1/tasks')).toEqual([]);
});
