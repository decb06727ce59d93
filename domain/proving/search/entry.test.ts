import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { triage } from '../../policy/triage/triage.ts';
import { withStandardGuarantees } from '../broken.ts';
import { ConditionSets } from './condition-sets.ts';
import { contains } from './decision-diagram.ts';
import { EntrySearch } from './entry.ts';
import { inputsOf } from './inputs.ts';

const NOW = Date.parse('2026-03-03T17:00:00Z');

// This is what makes the search at entry exhaustive.
test.each([
  ['albuquerque', '10-40', undefined],
  ['albuquerque', '10-28', '3'],
  ['albuquerque', '27-5R', undefined],
  ['grand-rapids', 'LARCENY', undefined],
  ['albany', '911-ABANDONED', undefined],
  ['santa-cruz', 'FIGHT', '5'],
])('any call of %s %s is in exactly one class, and is decided as its example is', (name, type, priority) => {
  const policy = pack(name);
  const inputs = inputsOf(withStandardGuarantees(policy));
  const [search, sets] = [new EntrySearch(policy, inputs, NOW), new ConditionSets(policy, inputs)];
  const heading = { type, priority, source: '911' };
  const classes = [...search.classesOf(heading, sets)];
  const decided = (call) => {
    const { agency, type, priority, referral, advised, links } = triage(policy, call, NOW);
    return [agency, type, priority, referral?.channel, advised?.rule, links.map((it) => it.type)];
  };

  // Mostly unanswered or no, or nearly every call would have a weapon.
  const answer = ({ answers }) =>
    fc.oneof(
      { arbitrary: fc.constantFrom(0, answers.length - 1), weight: 8 },
      { arbitrary: fc.nat(answers.length - 1), weight: 1 },
    );
  const met = new Set();
  const property = fc.property(
    fc.noBias(fc.tuple(fc.nat(inputs.places.length - 1), ...inputs.facts.map(answer))),
    (values) => {
      const member = new Map(values.entries());
      const own = classes.filter(({ members }) => contains(members, member));
      expect(own).toHaveLength(1);
      const call = { ...heading, ...sets.callFor(member) };
      expect([search.outcomeOf(call), decided(call)]).toEqual([own[0].outcome, decided(own[0].example)]);
      met.add(own[0].outcome);
    },
  );
  fc.assert(property, { seed: 104, numRuns: 300 });
  expect(met.size).toBeGreaterThan(3);
});
