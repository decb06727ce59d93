import { describe, expect, test } from 'vitest';
import { sharedServer } from '../support/server.ts';
import { desk } from './calls.ts';

const server = sharedServer();

/** A police call and its ambulance call, with a unit on scene at each. */
async function answered(type, facts) {
  const centre = await desk(server);
  await centre.signOn('B1');
  await centre.signOn('R1', { agency: 'afr', kind: 'rescue' });
  const police = await centre.call(type, { facts });
  const [medical] = await centre.queue('afr');
  for (const [call, unit] of [
    [police, 'B1'],
    [medical, 'R1'],
  ]) {
    await centre.dispatch(call, unit);
    await centre.status(unit, 'on-scene');
  }
  return {
    centre,
    police,
    medical,
    clear: (unit, disposition) => centre.status(unit, 'available', { disposition }),
  };
}

describe('after the police have left (9-01-17 E.4, ACS 2.7.3)', () => {
  test('a weapon that is back has them sent again, once', async () => {
    const { centre, police, medical, clear } = await answered('10-15', { injuries: true, weapon: true });
    await centre.patch(police, { facts: { sceneSecure: true } });
    await clear('B1', 'report');
    expect(await centre.queue('apd')).toEqual([]);
    await centre.patch(medical, { facts: { weapon: true } });
    await centre.patch(medical, { facts: { age: 30 } });
    expect(await centre.queue('apd')).toMatchObject([{ priority: '1' }]);
  });

  test('a crew that never had the all clear is not left waiting in silence', async () => {
    const { centre, medical, clear } = await answered('27-8', {});
    await clear('B1', 'report');
    await centre.give(medical, 'comments', { text: 'Still waiting' });
    expect(await centre.tasks(medical, { reason: 'all-clear' })).toHaveLength(1);
  });

  test('a caller’s word that he is back with the gun reaches the dispatcher', async () => {
    const { centre, police, clear } = await answered('27-8', { sceneSecure: true });
    await clear('R1', 'report');
    await clear('B1', 'report');
    await centre.give(police, 'comments', { text: 'He is back with the gun' }, centre.callTaker);
    expect(await centre.tasks(police, { reason: 'danger-words', status: 'open' })).toHaveLength(1);
  });

  test('the same weapon, told of again, opens their call again', async () => {
    const { centre, police, clear } = await answered('10-41', { injuries: true, weapon: true });
    await clear('B1', 'gone-on-arrival');
    expect((await centre.patch(police, { facts: { weapon: true } })).body.status).toBe('pending');
  });
});

describe('after the ambulance has left (9-01-15 F)', () => {
  test.each([
    ['a stabbing', 'no-report', { type: '27-9' }, 1],
    ['the right address', 'gone-on-arrival', { location: { address: '9 Elm St' } }, 1],
    [
      'a better spelling, with the patient dealt with',
      'report',
      { location: { address: '400 Roma Avenue NW' } },
      0,
    ],
    ['an answer about something else', 'no-report', { facts: { age: 30, injuries: true } }, 0],
  ])('%s after %s', async (_, disposition, changes, ambulances) => {
    const { centre, police, clear } = await answered('10-41', { injuries: true });
    await clear('R1', disposition);
    await centre.patch(police, changes);
    expect(await centre.queue('afr')).toHaveLength(ambulances);
  });
});

const [DOWNTOWN, FOOTHILLS] = [
  { lat: 35.08, lon: -106.65 },
  { lat: 35.15, lon: -106.49 },
];

test.each([
  ['9E1', '27-4', { weapon: true }, 'apd'],
  ['FIRE', '27-8', { activeShooter: true }, 'apd'],
  ['MEDICAL', '10-15', {}, 'apd'],
  ['10-15', '27D1', { injuries: true }, 'afr'],
  ['FIRE', '9E1', {}, 'afr'],
])(
  'a waiting %s that is given the code %s stays, and has that call beside it',
  async (first, type, facts, agency) => {
    const centre = await desk(server);
    const call = await centre.call(first);
    expect((await centre.patch(call, { type, facts })).body).toMatchObject({
      type: first,
      facts,
      status: 'pending',
    });
    expect((await centre.queue(agency)).filter(({ id }) => id !== call.id)).toMatchObject([{ type }]);
  },
);

test('a visit to the wrong address does not answer a robbery (9-01-17 D.9.b)', async () => {
  const centre = await desk(server);
  await centre.signOn('B1');
  const call = await centre.call('27-3R', { facts: { inProgress: true }, location: DOWNTOWN });
  await centre.dispatch(call, 'B1');
  await centre.status('B1', 'on-scene');
  await centre.patch(call, { location: FOOTHILLS });
  expect((await centre.give(call, 'close', { disposition: 'no-report' })).status).toBe(403);
  await centre.status('B1', 'on-scene');
  expect((await centre.give(call, 'close', { disposition: 'gone-on-arrival' })).status).toBe(200);
  expect((await centre.patch(call, { location: DOWNTOWN })).body.status).toBe('pending');
});

test('a shooting is not merged into a call across town', async () => {
  const centre = await desk(server);
  const noise = await centre.call('10-39', { location: DOWNTOWN });
  const shooting = await centre.call('27-8', { location: FOOTHILLS });
  expect(await centre.give(shooting, 'merge', { into: noise.id })).toMatchObject({
    status: 409,
    body: { rule: 'far-apart' },
  });
});

test('the police call of an armed patient follows a corrected address from Kensington to Albany', async () => {
  const centre = await desk(server, 'albany');
  const call = await centre.call('MEDICAL', {
    facts: { weapon: true },
    location: { address: '1 Yale Ave', beat: 'K' },
  });
  expect(await centre.queue('kpd')).toHaveLength(1);
  await centre.patch(call, { location: { address: '1 Marin Ave', beat: '1' } });
  expect([await centre.queue('kpd'), await centre.queue('apd')]).toMatchObject([[], [{ priority: '1' }]]);
});

test('a second caller who tells of injuries gets an ambulance, though the first saw no patient', async () => {
  const centre = await desk(server);
  const { id } = await centre.call('10-10-0', { facts: { patientSeen: false } });
  await centre.call('10-10-0', { facts: { injuries: true }, duplicateOf: id });
  expect(await centre.queue('afr')).toMatchObject([{ type: 'MEDICAL' }]);
});

test('an officer who finds the patient gets an ambulance (9-01-15 F.2.j)', async () => {
  const centre = await desk(server);
  await centre.signOn('B1');
  const call = await centre.call('10-10-0', { facts: { patientSeen: false } });
  await centre.dispatch(call, 'B1');
  await centre.status('B1', 'on-scene');
  await centre.patch(call, { facts: { injuries: true } });
  expect(await centre.queue('afr')).toMatchObject([{ type: 'MEDICAL' }]);
});

test('a unit that never arrived does not end domestic violence as a duplicate (9-01-17 D.9.b)', async () => {
  const centre = await desk(server);
  await centre.signOn('B1');
  const call = await centre.call('10-15');
  await centre.dispatch(call, 'B1');
  await centre.status('B1', 'available', { disposition: 'duplicate' });
  expect((await centre.incident(call)).status).toBe('pending');
});

test.each([
  ['santa-cruz', 'SHOOTING', 'supervisor'],
  ['grand-rapids', 'SHOTS', 'supervisor'],
  ['albuquerque', '10-32', 'sergeant'],
])('in %s the only free officer is recommended for a violent %s', async (template, type, kind) => {
  const centre = await desk(server, template);
  const call = await centre.call(type, {
    facts: { inProgress: true, [template === 'albuquerque' ? 'violent' : 'weapon']: true },
  });
  await centre.signOn('S1', { agency: call.agency, kind });
  expect(await centre.recommended(call)).toEqual(['S1']);
});

test('a second victim after the ambulance has left is put to the dispatcher, and a stabbing has its own', async () => {
  const { centre, police, clear } = await answered('27-8', { injuries: true });
  await clear('R1', 'report');
  await centre.patch(police, { facts: { injuries: true } });
  expect(await centre.tasks(police, { reason: 'worse' })).toMatchObject([{ role: 'dispatcher' }]);
  await centre.call('27-9', { facts: { injuries: true }, duplicateOf: police.id });
  expect(await centre.queue('afr')).toHaveLength(1);
});

test('a weapon entered as a duplicate of the closed police call holds back the crew that is still there', async () => {
  const { centre, police, medical, clear } = await answered('10-41', { injuries: true, weapon: true });
  await centre.patch(police, { facts: { sceneSecure: true } });
  await clear('B1', 'report');
  await centre.call('10-41', { facts: { weapon: true }, duplicateOf: police.id });
  expect((await centre.incident(medical)).assignments[0].heldBack).toBeDefined();
  expect(await centre.queue('apd')).toHaveLength(1);
});

test('ACS is warned of a shooting at the same address that nobody has linked (ACS 2.7.3)', async () => {
  const centre = await desk(server);
  await centre.signOn('R1', { agency: 'acs', kind: 'bhr' });
  const first = await centre.call('CSBH');
  await centre.dispatch(first, 'R1');
  await centre.call('27-8');
  expect(await centre.tasks(first, { reason: 'hazard' })).toMatchObject([{ role: 'dispatcher' }]);
  expect((await centre.recommendation(await centre.call('CSWC'))).script).toContain(
    'Another call at this place',
  );
  const elsewhere = await centre.call('CSWC', { location: { address: '9 Elm St' } });
  expect((await centre.recommendation(elsewhere)).cautions).toEqual([]);
});

test('Albany’s dispatcher is told to ring Contra Costa when a call that they have turns out to have a weapon', async () => {
  const centre = await desk(server, 'albany');
  const call = await centre.call('MEDICAL', { location: { address: '1 Yale Ave', beat: 'K' } });
  await centre.complete((await centre.tasks(call, { kind: 'referral' }))[0]);
  await centre.patch(call, { facts: { weapon: true } });
  expect(await centre.tasks(call, { reason: 'worse', status: 'open' })).toMatchObject([
    { text: expect.stringMatching(/^Ring .*Stage/) },
  ]);
});

test('a Grand Rapids Echo gets the police though an earlier police call has closed (E.1.d)', async () => {
  const centre = await desk(server, 'grand-rapids');
  const noise = await centre.call('NOISE');
  await centre.give(noise, 'assist', { agency: 'grfd', type: 'MEDICAL' });
  await centre.close(noise, 'no-report');
  await centre.patch((await centre.queue('grfd'))[0], { type: '9E1' });
  expect(await centre.queue('grpd')).toMatchObject([{ type: 'ECHO-ASSIST', priority: '1' }]);
});

test.each([
  ['albany', '415', '246', 'afd'],
  ['grand-rapids', 'SUSPICIOUS', 'SHOTS', 'grfd'],
])(
  'in %s an earlier "nobody is hurt" on a %s does not keep the ambulance from a %s',
  async (template, first, type, agency) => {
    const centre = await desk(server, template);
    const call = await centre.call(first, { facts: { injuries: false } });
    await centre.patch(call, { type });
    expect(await centre.queue(agency)).toHaveLength(1);
  },
);
