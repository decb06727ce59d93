import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { pack, packText } from '../../domain/policy/packs.fixture.ts';
import { runScenarios } from '../../domain/proving/scenarios/run-scenarios.ts';
import { kept } from '../compatibility/releases.ts';
import { CommandLine } from '../support/command-line.ts';

const commandLine = new CommandLine();
afterAll(() => commandLine.remove());

const policy = (...args) => commandLine.run(['policy', ...args]);

test('a template is checked and tested by name, from any folder', async () => {
  expect(await policy('check', 'starter')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('is sound: 2 agencies'),
  });
  const { code, stdout } = await policy('test', 'starter', '--strict', '--json');
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { ok: true, failed: 0, uncovered: [] }]);
  expect(JSON.parse(stdout).passed).toBeGreaterThan(0);
});

test('a policy with warnings passes the check, and is not called sound', async () => {
  const { code, stdout } = await policy(
    'check',
    commandLine.file('old.yaml', kept('0.1.0', 'policies').starter),
  );
  expect(code).toBe(0);
  expect(stdout).toContain('nothing guarantees medical-for-the-injured');
  expect(stdout).toMatch(/old\.yaml has no errors, but \d+ warnings/);
  expect(stdout).not.toContain('sound');
});

test('a mistake is reported by file, line and column, even in a file saved as UTF-16', async () => {
  const text = packText('starter').replace('tell: field-supervisor', 'tell: feild-supervisor');
  const line = text.split('\n').findIndex((it) => it.includes('feild')) + 1;
  commandLine.file('typo.yaml', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  const { code, stdout } = await policy('check', 'typo.yaml');
  expect(code).toBe(1);
  expect(stdout).toContain(
    `typo.yaml:${line}:11: error: "feild-supervisor" is not a post of this policy. Did you mean field-supervisor`,
  );
});

test('a changed timer fails the scenario that expects the old one', async () => {
  commandLine.file('policy.yaml', packText('starter').replace('after: 30m', 'after: 45m'));
  commandLine.file('scenarios.yaml', packText('starter', 'scenarios.yaml'));
  const { code, stdout } = await policy('test', '.');
  expect(code).toBe(1);
  expect(stdout).toMatch(/FAIL {2}A holding call escalates.*\n +scenarios\.yaml:\d+:\d+: Expected tasks/);
});

test('a pack that is not there lists the templates', async () => {
  expect(await policy('check', 'nowhere')).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('santa-cruz'),
  });
});

test("the guide's example scenario passes", () => {
  const [, example] = /```yaml\n(.*?)```/s.exec(
    readFileSync(new URL('../../docs/scenarios.md', import.meta.url), 'utf8'),
  );
  expect(runScenarios(pack('starter'), example)).toMatchObject({ problems: [], results: [{ failures: [] }] });
});
