import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { clientFor } from '../support/client.ts';
import { CLI, useServer } from '../support/server.ts';

const folder = mkdtempSync(join(tmpdir(), 'tenfour-guide-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const server = useServer({ dataDir: join(folder, 'data') });

const guide = readFileSync(new URL('../../docs/onboarding.md', import.meta.url), 'utf8');
const commands = [...guide.matchAll(/^```sh\n(.*?)^```/gms)].map(([, block]) => block);

/** The reader's `tenfour`, and their waiting done on the manual clock. */
const SHELL = `set -eo pipefail
tenfour() { "$NODE" "$CLI" "$@"; }
sleep() { curl -sSf -H "Authorization: Bearer $OPERATOR" "$TENFOUR_URL/_local/clock" -d "{\\"advanceSeconds\\": $1}"; }
`;

test('the guide’s own commands onboard a centre unlike any template, which takes, escalates and closes a call', async () => {
  const [serve, ...steps] = commands;
  expect(serve).toBe('tenfour serve --data ./data\n');
  const env = {
    ...process.env,
    NODE: process.execPath,
    CLI,
    OPERATOR: server.operatorToken,
    TENFOUR_HOME: folder,
  };
  const { stdout } = await promisify(execFile)('bash', ['-c', SHELL + steps.join('')], { cwd: folder, env });
  expect(stdout).toContain('ADRIFT Vessel adrift: Marine Rescue, priority A, 1 unit');
  expect(stdout).toMatch(/holds +rescue-for-a-swimmer/);

  const desk = clientFor(server, /#token=([\w-]+)\n/.exec(stdout)[1]);
  const [call] = await desk.all('/v1/incidents?address=1 Pier Rd');
  expect(call).toMatchObject({
    agency: 'marine',
    priority: 'A',
    status: 'closed',
    disposition: 'report',
    policyVersion: 2,
  });
  const secondsIn = ({ createdAt }) => (Date.parse(createdAt) - Date.parse(call.times.received)) / 1000;
  expect(
    (await desk.all(`/v1/tasks?incident=${call.id}`)).map((task) => [
      task.role,
      task.reason,
      secondsIn(task),
    ]),
  ).toEqual([
    ['duty-sergeant', 'holding', 45],
    ['watch-commander', 'unacknowledged', 105],
  ]);
});
