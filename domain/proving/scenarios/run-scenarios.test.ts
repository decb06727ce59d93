import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { runScenarios } from './run-scenarios.ts';

/** The steps begin on line 7. */
const run = (steps, covers = 'report-online') =>
  runScenarios(
    pack('starter'),
    `format: 1\nat: 2026-03-03 10:00\nscenarios:\n  - name: Trial\n    covers: ${covers}\n    steps:\n${steps.map((step) => `      - ${step}\n`).join('')}`,
  );

const theft = 'call: { type: THEFT }';

test.each([
  ['a wrong value', [theft, 'expect: { priority: 2 }'], 'Expected priority to be 2, but got 3.'],
  [
    'a wrong count of tasks',
    [theft, '{ wait: 30m, expect: { tasks: { holding: 2 } } }'],
    'but got {"holding":1}',
  ],
  ['a post that was not told', [theft, 'expect: { told: [field-supervisor] }'], 'but got []'],
  ['questions out of order', [theft, 'expect: { asks: [injuries, weapon] }'], 'Expected asks'],
  ['a refusal that does not come', [theft, '{ close: report, refused: true }'], 'but it was allowed'],
  [
    'a refusal by another rule',
    [theft, '{ close: nonsense, refused: downgrade }'],
    'Expected downgrade to refuse it',
  ],
  ['a refusal nobody expected', [theft, '{ dispatch: P9, expect: { units: [P9] } }'], 'Refused: No unit P9'],
  [
    'a call that was never named',
    [theft, '{ on: other, expect: { status: pending } }'],
    'No call is named other.',
  ],
  ['an endless wait', ['call: { type: FIRE }', '{ wait: 3000d, expect: { status: pending } }'], 'Wait less'],
])('%s fails the scenario at its line', (_, steps, message) => {
  const { results, uncovered } = run(steps);
  expect(results[0].failures).toMatchObject([{ line: 8, message: expect.stringContaining(message) }]);
  expect(uncovered).toContain('report-online');
});

test('a rule is covered only by a scenario that would fail without it', () => {
  expect(run([theft, 'expect: { offers: [online] }']).uncovered).not.toContain('report-online');
  expect(run([theft, 'expect: { priority: 3 }']).results[0].failures).toMatchObject([
    { line: 5, message: 'This passes without the rule report-online, so it does not cover it.' },
  ]);
  expect(run([theft, 'expect: { priority: 3 }'], 'report-onlin').results[0].failures[0].message).toContain(
    'Did you mean report-online?',
  );
});

test.each([
  [[theft, 'expect: { priorty: 3 }'], 'Did you mean priority?'],
  [[theft], 'needs a step with expect or refused'],
  [[theft, '{ wait: 5m, close: report, refused: true }'], 'only one thing'],
])('a scenario that could check nothing is not run: %j', (steps, suggestion) => {
  expect(run(steps)).toMatchObject({
    results: [],
    problems: [{ suggestion: expect.stringContaining(suggestion) }],
  });
});
