import { expect, test } from 'vitest';
import { MINUTE } from '../support/minutes.ts';
import { useServer } from '../support/server.ts';

const server = useServer();
const lateDeadlines = () =>
  [...server.log().matchAll(/"LateDeadlines":(\d+)/g)].reduce((sum, [, count]) => sum + Number(count), 0);

test.each(['bus', 'workflows'])(
  'with the %s down, intake and dispatch go on and the sweep keeps each deadline once',
  async (part) => {
    const centre = await server.centre();
    const alarmsBefore = lateDeadlines();
    await server.operator.put('/_local/faults', { down: [part] });
    const [holding, served] = [await centre.call('10-15'), await centre.call('10-35')];
    await centre.signOn('B1');
    await centre.dispatch(served, 'B1');
    await centre.end(served);
    expect((await centre.queue('apd')).map(({ id }) => id)).toEqual([holding.id]);

    const notices = async () => (await centre.tasks(holding, { kind: 'notify', reason: 'holding' })).length;
    await server.advance(32 * MINUTE);
    expect(await notices()).toBe(1);
    await expect.poll(lateDeadlines, { timeout: 30_000 }).toBeGreaterThan(alarmsBefore);

    await server.operator.put('/_local/faults', {});
    await server.advance(27 * MINUTE);
    expect(await notices()).toBe(1);
    await server.advance(MINUTE);
    expect(await notices()).toBe(2);
    expect(await centre.tasks(holding, { kind: 'callback' })).toHaveLength(1);
    await centre.end(holding);
  },
);
