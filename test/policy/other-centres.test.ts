import { describe, expect, test } from 'vitest';
import { useTidyServer } from '../support/server.ts';

// The packs' scenarios cover every rule in memory. These follow a few of each centre's through the API and the workflows.
const server = useTidyServer();

const recommendation = (centre, { id }) => centre.dispatcher.get(`/v1/incidents/${id}/recommendation`);
const callSigns = ({ items }) => items.map(({ callSign }) => callSign);

describe('Grand Rapids', () => {
  test('pulls the nearest unit from a lesser call, and tells the watch commander once that call has held an hour', async () => {
    const centre = await server.centre('grand-rapids');
    await centre.signOn('1A', { agency: 'grpd', position: { lat: 42.96, lon: -85.66 } });
    const larceny = await centre.call('LARCENY', { facts: { inProgress: false, minutesAgo: 20 } });
    await centre.dispatch(larceny, '1A');
    const assault = await centre.call('assault', {
      facts: { inProgress: true },
      location: { lat: 42.97, lon: -85.66 },
    });
    expect([larceny.priority, assault.priority]).toEqual(['9', '1']);
    expect((await recommendation(centre, assault)).items).toMatchObject([
      { callSign: '1A', role: 'primary', pullFrom: larceny.id },
    ]);

    await centre.dispatch(assault, '1A');
    await server.advance(3_599);
    expect(await centre.tasks(larceny)).toEqual([]);
    await server.advance(1);
    expect(await centre.tasks(larceny)).toMatchObject([
      { kind: 'notify', reason: 'holding', role: 'watch-commander' },
    ]);
  });

  test("keeps an anonymous caller's details, marked, on a call referred online", async () => {
    const centre = await server.centre('grand-rapids');
    const caller = { name: 'Sample Caller', phone: '616-555-0100', anonymous: true };
    const facts = { inProgress: false, callerWantsOfficer: false, suspectKnown: false, lossAmount: 200 };
    expect(await centre.call('LARCENY', { caller, facts })).toMatchObject({
      status: 'referred',
      referral: { channel: 'online' },
      caller,
    });
  });
});

describe('Albany', () => {
  test('sends the beat officer and the cover officer to an alarm, in its own words', async () => {
    const centre = await server.centre('albany');
    await centre.signOn('611', { beat: '1' });
    await centre.signOn('612', { beat: '2' });
    await centre.signOn('626', { kind: 'cover' });
    const alarm = await centre.call('10-33', { location: { address: '801 San Pablo', beat: '2' } });
    const advice = await recommendation(centre, alarm);
    expect(callSigns(advice)).toEqual(['612', '626']);
    expect(advice.script).toBe('612, with 626 to cover, 10-33 Alarm, 801 San Pablo, 801 San Pablo.');
  });

  test('gives Kensington its own calls with no Albany cover, and transfers its medical calls', async () => {
    const centre = await server.centre('albany');
    const location = { address: '239 Yale Ave', beat: 'K' };
    await centre.signOn('K60', { agency: 'kpd', beat: 'K' });
    await centre.signOn('626', { kind: 'cover' });
    const fight = await centre.call('415', { location });
    expect([fight.agency, callSigns(await recommendation(centre, fight))]).toEqual(['kpd', ['K60']]);

    const medical = await centre.call('MEDICAL', { location });
    expect(medical).toMatchObject({ status: 'referred', referral: { channel: 'contra-costa-fire' } });
    expect(await centre.tasks(medical, { kind: 'notify' })).toMatchObject([{ role: 'kensington-on-duty' }]);
  });

  test('closes a vague abandoned call as 52 and tells nobody', async () => {
    const centre = await server.centre('albany');
    const call = await centre.call('911-ABANDONED', {
      facts: { callbackAnswered: false, gpsRadiusMeters: 1_700 },
    });
    expect(call).toMatchObject({ status: 'closed', disposition: '52' });
    expect(await centre.tasks(call)).toEqual([]);
  });
});

test('Santa Cruz takes 0 as its highest priority, and opens a fire incident with a crime that has injuries', async () => {
  const centre = await server.centre('santa-cruz');
  const robbery = await centre.call('ROBBERY', { facts: { injuries: true, minutesAgo: 10 }, further: true });
  const prowler = await centre.call('PROWLER', { priority: 0 });
  expect(robbery).toMatchObject({ agency: 'law', marks: ['In progress'], further: true });
  expect(await centre.queue('law')).toMatchObject([{ id: prowler.id, priority: '0' }, { id: robbery.id }]);
  expect(await centre.queue('fire')).toMatchObject([
    { id: robbery.linked[0], times: { entered: robbery.times.entered } },
  ]);

  // None of them may end with nobody sent, unless a supervisor decides so.
  for (const id of [robbery.linked[0], robbery.id, prowler.id]) {
    const close = (who) => who.post(`/v1/incidents/${id}/close`, { disposition: 'no-report' });
    await expect(close(centre.dispatcher)).rejects.toThrow('answered 403');
    await close(centre.supervisor);
  }
});
