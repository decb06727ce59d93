import { afterAll, describe, expect, test } from 'vitest';
import { parse, parseDocument, stringify } from 'yaml';
import { checkPolicy } from '../../domain/policy/check/check-policy.ts';
import { packText } from '../../domain/policy/packs.fixture.ts';
import { kept } from '../compatibility/releases.ts';
import { CommandLine } from '../support/command-line.ts';
import { isFullRun, noteOmission } from '../support/full-run.ts';

const STANDARD = [
  'unarmed-wait-for-police',
  'threat-to-life-first',
  'medical-for-the-injured',
  'police-for-a-weapon',
  'officer-when-needed',
  'help-is-never-refused',
];
const PACKS = ['starter', 'santa-cruz', 'albany', 'grand-rapids', 'albuquerque'];
const MINUTES = 60_000;

const commandLine = new CommandLine();
afterAll(() => commandLine.remove());

const tenfour = (...args) => commandLine.run(args);
const saved = (name, text) => commandLine.file(name, text);

async function prove(pack, ...flags) {
  const { code, stdout } = await tenfour('policy', 'prove', pack, '--json', ...flags);
  const { guarantees, covered } = JSON.parse(stdout);
  return {
    code,
    covered,
    ids: guarantees.map(({ id }) => id),
    broken: guarantees.filter(({ holds }) => !holds),
  };
}

function without(name, section, id) {
  const policy = parse(packText(name));
  return stringify({ ...policy, [section]: policy[section].filter((rule) => rule.id !== id) });
}

test.each(isFullRun ? PACKS : ['starter'])(
  'no way is found round the guarantees of %s',
  { timeout: 10 * MINUTES },
  async (pack) => {
    if (!isFullRun)
      noteOmission(
        'Only the starter was searched for a way round its guarantees; .ci/run searches all five packs.',
      );
    const { code, ids, broken, covered } = await prove(pack);
    expect([code, broken]).toEqual([0, []]);
    expect(ids).toEqual(expect.arrayContaining([...STANDARD, 'every-call-has-a-deadline']));
    expect(covered.sequences).toHaveLength(3);
  },
);

describe('release 0.1.0', () => {
  test.each(isFullRun ? PACKS : ['starter'])(
    'has faults in %s, printed as scenarios that run',
    { timeout: 10 * MINUTES },
    async (name) => {
      const pack = saved(`${name}.yaml`, kept('0.1.0', 'policies')[name]);
      const { code, stdout } = await tenfour('policy', 'prove', pack, '--depth', '1', '--breadth', '20');
      expect(code).toBe(1);
      expect(stdout).toMatch(/BROKEN {2}police-for-a-weapon/);
      expect(stdout).toMatch(/BROKEN {2}unarmed-wait-for-police/);
      const played = await tenfour(
        'policy',
        'test',
        pack,
        '--scenarios',
        saved(`${name}-broken.yaml`, stdout),
        '--json',
      );
      expect(JSON.parse(played.stdout)).toMatchObject({ ok: true, passed: stdout.match(/BROKEN/g).length });
    },
  );

  test.each(PACKS)('is warned of all that is unprotected in %s', (name) => {
    const { policy, problems } = checkPolicy(kept('0.1.0', 'policies')[name]);
    expect(policy).toBeDefined();
    expect(problems.map(({ message }) => message.match(/nothing guarantees ([\w-]+)/)[1])).toEqual(STANDARD);
  });
});

test.each([
  ['priorities', 'weapon-or-violence', 'threat-to-life-first'],
  ['links', 'medical-for-injuries', 'medical-for-the-injured'],
  ['links', 'police-for-danger', 'police-for-a-weapon'],
])('taking %s %s from the starter breaks %s, in one step', async (section, rule, guarantee) => {
  const text = without('starter', section, rule);
  const { code, broken } = await prove(saved(`${rule}.yaml`, text), '--depth', '0');
  expect(code).toBe(1);
  expect(broken).toMatchObject([
    { id: guarantee, declared: true, counterexample: { steps: [{ call: {} }] } },
  ]);
  expect(checkPolicy(text).problems).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(guarantee) },
  ]);
});

test('a fault that no call has at entry is found by a sequence', async () => {
  const pack = saved('unarmed.yaml', without('starter', 'guarantees', 'unarmed-wait-for-police'));
  expect((await prove(pack, '--depth', '0')).broken).toEqual([]);
  expect((await prove(pack, '--depth', '1')).broken).toMatchObject([
    {
      id: 'unarmed-wait-for-police',
      declared: false,
      counterexample: { steps: [{ call: {} }, { dispatch: expect.any(String) }] },
    },
  ]);
});

test('a policy that diverts calls to a civilian team, and has no rule for a weapon, is warned of that', () => {
  const document = parseDocument(kept('0.1.0', 'policies').starter);
  document.addIn(['agencies'], {
    id: 'care',
    name: 'Care',
    discipline: 'community',
    priorities: [1, 2, 3],
    unitKinds: [{ id: 'team', name: 'Team' }],
  });
  document.addIn(['callTypes'], { code: 'CARE', name: 'Care', agency: 'care', priority: 2 });
  document.set('routing', [{ id: 'divert', becomes: { DISTURBANCE: 'CARE' } }]);
  expect(checkPolicy(String(document)).problems).toContainEqual(
    expect.objectContaining({
      severity: 'warning',
      message: expect.stringMatching(/No unarmed unit goes to a weapon/),
    }),
  );
});
