import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { runScenarios } from './run-scenarios.ts';

function failures(...steps) {
  const units = { P1: { agency: 'apd', kind: 'patrol' } };
  const scenarios = [{ name: 'It', units, steps: [{ call: { type: '10-38' } }, ...steps] }];
  const run = runScenarios(
    pack('albuquerque'),
    JSON.stringify({ format: 1, at: '2026-03-03 10:00', scenarios }),
  );
  return [...run.problems, ...run.results.flatMap((it) => it.failures)].map(({ message }) => message);
}

test.each([
  ['analyst', { dispatch: 'P1' }, 'dispatcher'],
  ['call-taker', { close: 'report' }, 'dispatcher'],
  ['dispatcher', { sequester: true }, 'supervisor'],
  ['integration', { comment: 'Hello' }, 'call-taker or responder'],
])('a scenario refuses the %s what the route refuses: %j', (by, step, needed) => {
  expect(failures({ ...step, by, expect: {} })).toEqual([
    `Refused: This needs the role ${needed}, and yours is ${by}.`,
  ]);
});

test('a responder is refused a call that is not theirs', () => {
  expect(failures({ comment: 'Hello', by: 'responder', refused: 'own-unit' })).toEqual([]);
});

test('a step takes what its route takes, or the shorthand', () => {
  expect(
    failures(
      { dispatch: { units: ['P1'] } },
      { position: { unit: 'P1', lat: 35, lon: -106 } },
      { comment: 'In short' },
      { comment: { text: 'In full' }, expect: { units: ['P1'], log: ['In short', 'In full'] } },
    ),
  ).toEqual([]);
});

test('a misspelt field is named', () => {
  expect(failures({ assist: { agency: 'afr', tpye: 'MEDICAL' }, expect: {} })).toContain(
    'scenarios[0].steps[1].assist has no key "tpye".',
  );
});
