import { expect, test } from 'vitest';
import { kept } from '../compatibility/releases.ts';
import { tenfour } from '../support/command-line.ts';
import { useServer } from '../support/server.ts';

const server = useServer();

/** A centre on the starter policy, whose routine calls are first noticed after 30 minutes. */
async function centreWithDrafts() {
  const centre = await server.centre('starter');
  const at = `/v1/tenants/${centre.id}`;
  const { source } = await centre.admin.get(`${at}/policies/active`);
  return {
    ...centre,
    at,
    source,
    quicker: source.replace('after: 30m, every: 30m', 'after: 10m, every: 30m'),
    save: (text, more = {}) => centre.admin.send('POST', `${at}/policies`, { source: text, ...more }),
    inForce: async () => (await centre.admin.get('/v1/me')).policyVersion,
  };
}

test('a saved version changes nothing until activated, and an open call keeps the one it began with', async () => {
  const centre = await centreWithDrafts();
  expect((await centre.save(centre.quicker, { note: 'Quicker' })).body).toMatchObject({
    version: 2,
    active: false,
  });
  const earlier = await centre.call('NOISE');
  await centre.admin.post(`${centre.at}/policies/2/activate`);
  const later = await centre.call('NOISE');
  expect([earlier.policyVersion, later.policyVersion]).toEqual([1, 2]);
  await server.advance(600);
  expect(await centre.tasks(earlier, { reason: 'holding' })).toHaveLength(0);
  expect(await centre.tasks(later, { reason: 'holding' })).toHaveLength(1);
  expect(
    (await centre.admin.get(`${centre.at}/policies/2/diff`)).changes.map(({ summary }) => summary),
  ).toEqual(['Changed holding.routine-holding.notify.after from 30m to 10m']);
  expect((await centre.admin.get(`${centre.at}/policies/1`)).source).toBe(centre.source);
});

test('rolling back undoes activations one by one, past versions that were never in force, and is audited', async () => {
  const centre = await centreWithDrafts();
  for (const activate of [true, false, true]) await centre.save(centre.quicker, { activate });
  const rollBack = async () => {
    await server.advance(1);
    return centre.admin.send('POST', `${centre.at}/policies/rollback`);
  };
  expect([
    await centre.inForce(),
    (await rollBack()).body.policyVersion,
    (await rollBack()).body.policyVersion,
  ]).toEqual([4, 2, 1]);
  expect((await rollBack()).status).toBe(409);
  expect(
    (await centre.admin.all(`${centre.at}/policies`)).map(({ version, active }) => [version, active]),
  ).toEqual([
    [4, false],
    [3, false],
    [2, false],
    [1, true],
  ]);
  expect(await centre.admin.all(`${centre.at}/audit?action=policy.rolled-back`)).toMatchObject([
    { subject: '1', actor: { name: 'Test admin' } },
    { subject: '2' },
  ]);
});

test('a released policy still goes into force, each time with a warning of what is unprotected', async () => {
  const centre = await centreWithDrafts();
  const unprotected = expect.arrayContaining([
    expect.objectContaining({
      severity: 'warning',
      message: expect.stringContaining('unarmed-wait-for-police'),
    }),
  ]);
  const post = (path) => centre.admin.post(`${centre.at}/policies/${path}`);
  expect((await centre.save(kept('0.1.0', 'policies').starter)).body.warnings).toEqual(unprotected);
  expect(await post('2/activate')).toMatchObject({ policyVersion: 2, warnings: unprotected });
  expect(await post('1/activate')).toMatchObject({ policyVersion: 1, warnings: [] });
  expect(await post('rollback')).toMatchObject({ policyVersion: 2, warnings: unprotected });

  await post('1/activate');
  for (const words of [['rollback'], ['activate', '2']]) {
    expect(await tenfour(server, centre.admin.token, 'policy', ...words)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Version 2 is in force, with \d+ warnings/),
      stderr: expect.stringContaining('nothing guarantees unarmed-wait-for-police'),
    });
  }
});

test('a broken policy is refused by line, and is neither saved nor activated', async () => {
  const centre = await centreWithDrafts();
  const broken = centre.source.replace('tell: field-supervisor', 'tell: field-supervsor');
  const line = broken.split('\n').findIndex((text) => text.includes('supervsor')) + 1;
  expect(await centre.admin.post(`${centre.at}/drafts/check`, { source: broken })).toMatchObject({
    valid: false,
    problems: [{ line, suggestion: expect.stringContaining('field-supervisor') }],
  });
  expect(await centre.save(broken, { activate: true })).toMatchObject({
    status: 422,
    body: { detail: expect.stringContaining(`Line ${line}`) },
  });
  expect((await centre.admin.send('POST', `${centre.at}/policies/2/activate`)).status).toBe(404);
  expect(await centre.inForce()).toBe(1);
});

test('a policy that would strand an open call or a unit on duty waits until they are gone', async () => {
  const centre = await centreWithDrafts();
  const renamed = centre.source
    .replace('- id: fire', '- id: rescue')
    .replaceAll('agency: fire', 'agency: rescue');
  const call = await centre.call('FIRE');
  await centre.signOn('E1', { agency: 'fire', kind: 'engine' });
  const { status, body } = await centre.save(renamed, { activate: true });
  expect([status, body.errors.map(({ detail }) => detail)]).toEqual([
    409,
    [expect.stringContaining(`close ${call.number} first`), expect.stringContaining('put E1 off duty first')],
  ]);
  expect(await centre.admin.all(`${centre.at}/policies`)).toHaveLength(1);
  await centre.dispatch(call, 'E1');
  await centre.status('E1', 'on-scene');
  await centre.close(call);
  await centre.status('E1', 'off-duty');
  expect((await centre.save(renamed, { activate: true })).status).toBe(201);

  await centre.call('FIRE');
  expect((await centre.admin.send('POST', `${centre.at}/policies/rollback`)).status).toBe(409);
});

test('saves at the same moment each get a version, and one edited from a replaced version can be refused', async () => {
  const centre = await centreWithDrafts();
  const saved = await Promise.all([1, 2, 3, 4].map(() => centre.save(centre.quicker)));
  expect(saved.map(({ body }) => body.version).sort()).toEqual([2, 3, 4, 5]);
  const racing = await Promise.all(
    [1, 2].map(() => centre.save(centre.quicker, { activate: true, basedOn: 1 })),
  );
  expect(racing.map(({ status }) => status).sort()).toEqual([201, 409]);
});

test('a draft takes call types from a file and has calls tried on it, and nothing is stored', async () => {
  const centre = await centreWithDrafts();
  const base64 = Buffer.from('Code\tDescription\tPriority\r\nDOG\tChien égaré\t3\r\n', 'latin1').toString(
    'base64',
  );
  const file = { name: 'types.txt', base64 };
  const { source } = await centre.admin.post(`${centre.at}/drafts/call-types`, {
    source: centre.quicker,
    file,
    agency: 'police',
  });
  const trial = await centre.admin.post(`${centre.at}/drafts/try`, { source, call: { type: 'dog' } });
  expect(trial).toMatchObject({ typeName: 'Chien égaré', agency: 'police', priority: '3' });
  expect(trial.follows[0].reason).toBe(
    'Field supervisor is told when it has held 10 minutes, and every 30 minutes after that.',
  );
  expect(
    (await centre.admin.send('POST', '/v1/triage', { type: 'DOG', location: { address: '1 Main St' } }))
      .status,
  ).toBe(422);
});
