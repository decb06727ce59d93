import { beforeAll, expect, test } from 'vitest';
import { MINUTE } from '../support/minutes.ts';
import { useServer } from '../support/server.ts';

const server = useServer();
const PHONE = '+15055550101';
let centre;
beforeAll(async () => {
  centre = await server.centre();
  await centre.editPolicy((source) =>
    source
      .replace('{ id: field-supervisor,', `{ id: field-supervisor, sms: "${PHONE}",`)
      .replace('{ id: shift-supervisor,', '{ id: shift-supervisor, email: shift@example.gov,'),
  );
});

/** The pages that go while `steps` run. It then ends every call, and waits until each post has its allowance back. */
async function pagesDuring(steps) {
  const before = (await server.operator.all('/_local/pages')).length;
  await steps(async () => {
    await server.settle();
    return (await server.operator.all('/_local/pages')).slice(before);
  });
  for (const { id } of await centre.supervisor.all('/v1/notices'))
    await centre.supervisor.post(`/v1/tasks/${id}/acknowledge-all`, {});
  for (const incident of await centre.dispatcher.all('/v1/board')) await centre.end(incident);
  await server.advance(15 * MINUTE);
}

const urgent = (address, more = {}) => centre.call('39-1', { priority: 1, location: { address }, ...more });
const logged = async (incident, type) => (await centre.log(incident)).filter((entry) => entry.type === type);

test('a text is transactional and one clean line, whatever the address held, and an email goes too', () =>
  pagesDuring(async (pages) => {
    const call = await urgent('1 Elm\r\nSt\u001b[2J \ud83d', { facts: { weapon: true } });
    expect(call.location.address).toBe('1 Elm St [2J \uFFFD');
    const sent = await pages();
    expect(sent.map(({ to, smsType }) => `${to} ${smsType}`).sort()).toEqual([
      `${PHONE} Transactional`,
      `${PHONE} Transactional`,
      'shift@example.gov undefined',
    ]);
    for (const { text } of sent) expect(text).toContain('at 1 Elm St [2J \uFFFD.');
  }));

test('past five, pages are combined, across a restart, and an emergency is not held', () =>
  pagesDuring(async (pages) => {
    const calls = [];
    for (let n = 1; n <= 6; n++) calls.push(await urgent(`${n} Lead Av SW`));
    expect(await pages()).toHaveLength(5);
    await server.kill();
    await server.start();

    await server.advance(2 * MINUTE);
    const combined = (await pages()).slice(5);
    expect(combined).toMatchObject([{ text: expect.stringMatching(/^7 notices on \d calls/) }]);
    for (const call of calls) expect(await logged(call, 'task.paged')).toHaveLength(2);

    await centre.signOn('B1', { beat: 'FH11' });
    await centre.dispatcher.post('/v1/units/B1/emergency', {});
    const [emergency] = await centre.supervisor.all('/v1/notices?post=field-supervisor&limit=2');
    expect(emergency.reasons[0]).toBe('emergency');
    expect((await pages()).slice(6)).toContainEqual(
      expect.objectContaining({ to: PHONE, text: emergency.tasks[0].text }),
    );
    await centre.dispatcher.post('/v1/units/B1/emergency/reset', {});
    await centre.status('B1', 'off-duty');
  }));

test('a failed page is logged on the call, told to the dispatchers, counted for the alarm and shown in health', () =>
  pagesDuring(async () => {
    await server.operator.put('/_local/faults', { down: ['messaging'] });
    const call = await urgent('9 Coal Av SW');
    expect(await centre.tasks(call, { reason: 'page-failed', status: 'open' })).toMatchObject([
      { role: 'dispatcher', text: expect.stringContaining('field-supervisor could not be paged by sms') },
    ]);
    expect(await logged(call, 'task.page-failed')).toHaveLength(2);
    // A function's output reaches the file a little after its answer.
    await expect.poll(() => server.log(), { timeout: 30_000 }).toMatch(/"FailedPages":1/);
    expect(await server.operator.get('/v1/health')).toMatchObject({
      status: 'degraded',
      failedPages: [{ tenant: centre.id, post: 'field-supervisor' }],
    });

    await server.operator.put('/_local/faults', {});
    await server.advance(5 * MINUTE);
    expect((await server.operator.get('/v1/health')).failedPages).toEqual([]);
  }));
