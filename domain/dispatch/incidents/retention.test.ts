import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { runScenarios } from '../../proving/scenarios/run-scenarios.ts';

test('the duplicates of a sequestered call are kept with it, and go once it is released', () => {
  const { results } = runScenarios(
    pack('albuquerque'),
    `
format: 1
at: 2026-03-03 10:00
scenarios:
  - name: It
    steps:
      - { call: { type: 39-1 }, name: first }
      - { call: { type: 39-1 }, name: second }
      - { call: { type: 39-1, duplicateOf: second }, name: third }
      - { on: second, merge: first }
      - { on: first, close: report }
      - sequester: true
      - wait: 1400d
      - purge: true
      - { on: second, expect: { kept: true } }
      - { on: third, expect: { kept: true } }
      - { on: first, sequester: false }
      - wait: 31d
      - { purge: true, expect: { kept: false } }
      - { on: third, expect: { kept: false } }
`,
  );
  expect(results).toEqual([{ name: 'It', failures: [] }]);
});
