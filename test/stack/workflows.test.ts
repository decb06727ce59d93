import { readFileSync } from 'node:fs';
import validate from 'asl-validator';
import { describe, expect, test } from 'vitest';
import { runMachine, START } from '../../local/states/states.fixture.ts';
import { builtDefinitions } from '../../scripts/diagrams/definitions.ts';
import { withDiagrams } from '../../scripts/diagrams/mermaid.ts';

const DAY = 86_400;
const definitions = builtDefinitions();

const byClock = {
  'call-lifecycle': ['holding-notice', 'callback', 'fallback-unit', 'hold-ends'],
  'unit-watch': ['unacknowledged', 'welfare-check', 'check-unanswered'],
};
const byPerson = {
  'supervisor-notification': ['climb'],
  'combined-pages': ['combine'],
  callback: ['overdue', 'retry'],
  referral: ['opens', 'unaccepted'],
  'bolo-broadcast': ['repeat', 'expire'],
  'tow-rotation': ['late'],
  'mutual-aid': ['aid-unanswered'],
};
const holding = [...byClock['call-lifecycle'], 'long-wait'];
const stagesOf = (assigned, onScene) => ({
  'handed-over': ['unseen', ...holding],
  holding,
  referred: ['opens', 'unaccepted', 'long-wait'],
  assigned: ['no-arrival', ...assigned],
  'on-scene': ['long-on-scene', ...onScene],
});
const lifecycles = {
  'police-lifecycle': stagesOf(['short'], ['short']),
  'fire-medical-lifecycle': stagesOf(['short', 'no-turnout'], ['short']),
  'community-lifecycle': stagesOf(['short'], ['short']),
  '311-job-lifecycle': stagesOf([], []),
};
const pairsOf = (machines) =>
  Object.entries(machines).flatMap(([name, deadlines]) => deadlines.map((each) => [name, each]));
const everyDeadline = pairsOf({ ...byClock, ...byPerson });

const ref = { tenant: 't', machine: 'm', subject: 's', run: 'r' };
const owing = (next, second, more = {}) => ({
  ...ref,
  stands: true,
  state: 'waiting',
  next,
  nextAt: new Date(START + second * 1000).toISOString(),
  ...more,
});
const over = (state = 'superseded', more = {}) => ({ ...ref, stands: false, state, ...more });
const acts = ({ calls }) => calls.filter(({ op }) => op !== 'await');
const fail = () => {
  throw new Error('down');
};

test('the stack has these machines and no others', () => {
  expect(Object.keys(definitions).sort()).toEqual(
    Object.keys({ ...byClock, ...byPerson, ...lifecycles }).sort(),
  );
});

test.each(Object.keys(definitions))('%s passes asl-validator', (name) => {
  expect(validate(definitions[name]).errors).toEqual([]);
  expect(validate({ ...definitions[name], StartAt: 'Nowhere' }).isValid).toBe(false);
});

test('the diagrams in the manual are current (npm run diagrams)', () => {
  const page = readFileSync('docs/workflows.md', 'utf8');
  expect(page).toBe(withDiagrams(page, definitions));
});

test.each(everyDeadline)('%s acts on "%s" at its time, once', async (name, deadline) => {
  const run = runMachine(definitions[name], () => over());
  await run.start(owing(deadline, 1800));
  await run.pass(DAY);
  expect(acts(run)).toEqual([{ second: 1800, op: 'fire', deadline, ...ref }]);
  expect(await run.outcome()).toBe('SUCCEEDED');
});

test.each(everyDeadline)('%s acts at once on "%s" when it starts late', async (name, deadline) => {
  const run = runMachine(definitions[name], () => over());
  await run.start(owing(deadline, -5));
  expect(run.calls).toMatchObject([{ second: 0, op: 'fire', deadline }]);
});

test.each(pairsOf(byClock))('%s calls nothing before it waits for "%s"', async (name, deadline) => {
  const run = runMachine(definitions[name]);
  await run.start(owing(deadline, 60));
  await run.pass(59);
  expect(run.calls).toEqual([]);
});

test.each(pairsOf(byPerson))(
  '%s ends without acting on "%s" when a person answers first',
  async (name, deadline) => {
    const run = runMachine(definitions[name]);
    await run.start(owing(deadline, 60));
    expect(run.calls).toMatchObject([{ op: 'await', nextAt: owing(deadline, 60).nextAt }]);
    await run.answer(run.calls[0].token, over());
    await run.pass(0);
    expect(await run.outcome()).toBe('SUCCEEDED');
    expect(acts(run)).toEqual([]);
  },
);

test.each([
  ['unit-watch', 'welfare-check'],
  ['callback', 'overdue'],
  ['police-lifecycle', 'no-arrival'],
])('%s does not wake before a "%s" that falls within a second', async (name, deadline) => {
  const run = runMachine(definitions[name], () => over());
  await run.start(owing(deadline, 60.75, { stage: 'assigned' }));
  await run.pass(DAY);
  expect(acts(run)).toMatchObject([{ second: 61, op: 'fire' }]);
});

describe.each(Object.entries(lifecycles))('%s', (name, stages) => {
  test('acts on every deadline of every stage in turn, each at its time', async () => {
    const story = pairsOf(stages).map(([stage, deadline], at) => owing(deadline, 60 * (at + 1), { stage }));
    const views = [...story, over('closed')];
    const run = runMachine(definitions[name], ({ op }) => op === 'fire' && views.shift());
    await run.start(views.shift());
    await run.pass(DAY);
    expect(run.calls.map(({ second, stage, deadline }) => [second, stage ?? deadline])).toEqual(
      story.flatMap(({ stage, next }, at) => [
        [60 * at, stage],
        [60 * (at + 1), next],
      ]),
    );
    expect(await run.outcome()).toBe('SUCCEEDED');
  });
});

describe('a run hands over', () => {
  test('before the history limit, even when every step needs all of its retries', async () => {
    let attempts = 0;
    const run = runMachine(definitions['bolo-broadcast'], ({ op }) => {
      if (++attempts % 11 !== 0) fail();
      return op === 'renew' ? over() : owing('repeat', (run.core.clock.now() - START) / 1000 + 60);
    });
    await run.start(owing('repeat', 60));
    await run.pass(DAY);
    expect(run.calls.at(-1).op).toBe('renew');
    expect(await run.outcome()).toBe('SUCCEEDED');
  });

  test.each([
    ['call-lifecycle', 'hold-ends'],
    ['bolo-broadcast', 'expire'],
  ])('before a year, when %s waits for longer', async (name, deadline) => {
    const view = owing(deadline, 800 * DAY);
    const run = runMachine(definitions[name], () => view);
    await run.start(view);
    await run.pass((364 * DAY) / 2);
    await run.pass((364 * DAY) / 2);
    expect(run.calls.at(-1).op).toBe('renew');
    expect(run.status()).toEqual({ running: 0, failed: 0 });
  });

  test('before a year, when a call is in a stage that needs no deadline', async () => {
    const run = runMachine(definitions['police-lifecycle'], () => over());
    await run.start({ ...ref, stands: true, state: 'waiting', stage: 'on-scene' });
    await run.pass(364 * DAY);
    expect(run.calls.map(({ op }) => op)).toEqual(['await', 'renew']);
    expect(run.status()).toEqual({ running: 0, failed: 0 });
  });

  test('when a step names a deadline from a later version', async () => {
    const run = runMachine(definitions['unit-watch'], () => owing('newly-invented', 600));
    await run.start(owing('welfare-check', 0));
    expect(run.calls.map(({ op }) => op)).toEqual(['fire', 'renew']);
  });
});

test('a run that begins with an unknown deadline fails, and does not hand over for ever', async () => {
  const run = runMachine(definitions['unit-watch']);
  await run.start(owing('newly-invented', 600));
  expect([await run.outcome(), run.calls]).toEqual(['FAILED', []]);
});

describe('supervisor-notification', () => {
  const pages = ({ calls }) =>
    calls.filter(({ taskId }) => taskId).map(({ second, taskId }) => [second, taskId]);
  const chain = () => [owing('climb', 600, { page: 'lieutenant' }), over('top-of-chain', { page: 'chief' })];

  test('pages each post once, the top of the chain included', async () => {
    const views = chain();
    const run = runMachine(definitions['supervisor-notification'], ({ op }) =>
      op === 'fire' ? views.shift() : {},
    );
    await run.start(owing('climb', 300, { page: 'sergeant' }));
    await run.answer(run.calls.at(-1).token, owing('climb', 300, { page: 'sergeant' }));
    await run.pass(DAY);
    expect(pages(run)).toEqual([
      [0, 'sergeant'],
      [300, 'lieutenant'],
      [600, 'chief'],
    ]);
  });

  test('climbs on time although no page can be sent', async () => {
    const views = chain();
    const run = runMachine(definitions['supervisor-notification'], ({ op, taskId }) =>
      taskId ? fail() : op === 'fire' && views.shift(),
    );
    await run.start(owing('climb', 300, { page: 'sergeant' }));
    await run.pass(DAY);
    expect(run.calls.filter(({ op }) => op === 'fire').map(({ second }) => second)).toEqual([300, 600]);
    expect(await run.outcome()).toBe('SUCCEEDED');
  });
});
