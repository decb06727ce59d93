import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkPolicy } from '../../domain/policy/check/check-policy.ts';
import { pack, packText } from '../../domain/policy/packs.fixture.ts';
import { runScenarios } from '../../domain/proving/scenarios/run-scenarios.ts';

const COMMON_FACTS =
  'inProgress minutesAgo weapon violent injuries suspectKnown callerWantsOfficer governmentIdTaken';

describe.each(readdirSync(new URL('../../tenants', import.meta.url)))('the %s pack', (name) => {
  test('has no error or warning, and asks the questions that every template asks', () => {
    const { policy, problems } = checkPolicy(packText(name));
    expect(problems).toEqual([]);
    expect(policy?.facts.map(({ id }) => id)).toEqual(expect.arrayContaining(COMMON_FACTS.split(' ')));
  });

  test('passes its scenarios, and has no rule that they would pass without', () => {
    const { problems, results, uncovered } = runScenarios(pack(name), packText(name, 'scenarios.yaml'));
    expect(problems).toEqual([]);
    expect(results.filter(({ failures }) => failures.length > 0)).toEqual([]);
    expect(uncovered).toEqual([]);
  });
});
