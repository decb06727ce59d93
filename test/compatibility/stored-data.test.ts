import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clientFor } from '../support/client.ts';
import { HOUR, MINUTE, minutesIn } from '../support/minutes.ts';
import { Server } from '../support/server.ts';
import { kept, keptBytes, releases } from './releases.ts';

test.each(releases())('the data folder of %s opens whole, and its workflows go on', async (release) => {
  const dataDir = mkdtempSync(join(tmpdir(), 'tenfour-'));
  writeFileSync(join(dataDir, 'runtime.db'), keptBytes(release, 'runtime.db'));
  const server = await new Server({ dataDir }).start();
  onTestFinished(() => server.remove());
  const { token, calls, answers } = kept(release, 'contents');
  const admin = clientFor(server, token);
  for (const [path, answer] of Object.entries(answers))
    expect(await admin.get(path), path).toMatchObject(answer);

  // The first sweep takes up the calls that no execution was following.
  await server.advance(MINUTE);
  await server.advance(8 * HOUR - MINUTE);
  const first = async (call, like) => {
    const tasks = await admin.all(`/v1/tasks?incident=${call.id}`);
    return minutesIn(
      call,
      tasks.filter(({ kind, reason }) => `${kind} ${reason}` === like),
    ).slice(0, 3);
  };
  expect(await first(calls.holding, 'notify holding')).toEqual([30, 60, 90]);
  // The repeat at 60 takes over the climb, so the next to climb is the overdue callback.
  expect(await first(calls.holding, 'notify unacknowledged')).toEqual([35, 40, 80]);
  expect(await first(calls.hangUp, 'notify callback-overdue')).not.toEqual([]);
  expect(await first(calls.served, 'unit-check welfare')).toEqual([10, 40, 70]);
  expect(await first(calls.served, 'notify tow')).toEqual([0, 30, 60]);
  expect(await first(calls.referred, 'notify holding')).toEqual([240, 300, 360]);
  expect(await first(calls.served, 'notify stalled')).toEqual([120, 240, 360]);
  expect(await admin.all('/v1/bolos')).toMatchObject([{ broadcasts: 2 }]);
  // The executions that were stored did all this, and not the sweep in their place.
  expect(server.log()).not.toMatch(/"LateDeadlines":[1-9]/);
  expect(await server.operator.get('/_local/status')).toMatchObject({
    deadLetters: 0,
    executions: { failed: 0 },
  });
  expect((await admin.post('/v1/incidents', { type: '39-1', location: { beat: '111' } })).number).toBe(
    '260620006',
  );
});
