import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '../packs.fixture.ts';
import { holdingPlan } from './holding.ts';
import { triage, triageLinked } from './triage.ts';

const policy = pack('albuquerque');
const NOW = Date.parse('2026-03-03T10:00-07:00');

function refusalOf(call) {
  try {
    return triage(policy, call, NOW);
  } catch ({ kind, message, facts }) {
    return { kind, message, ...facts };
  }
}

describe('bad input names its field and what would be right', () => {
  test.each([
    [{ type: '27-5X' }, 'type', '27-5A'],
    [{ type: 'burglery' }, 'type', '27-5'],
    [{ type: '10-400' }, 'type', '10-40'],
    [{ type: '10-61' }, 'type', 'is an out-code'],
    [{ type: '10-15', priority: 'E' }, 'priority', 'Use 1, 2, 3, 4 or 5'],
    [{ type: '9E1', priority: '1' }, 'priority', 'Use E, D, C, B or A'],
    [{ type: '10-15', facts: { wepon: true } }, 'facts.wepon', 'Did you mean weapon?'],
    [{ type: '10-15', facts: { weapon: 'no' } }, 'facts.weapon', 'true or false'],
    [{ type: '10-15', facts: { minutesAgo: -1 } }, 'facts.minutesAgo', '0 or more'],
    [{ type: '10-28', facts: { age: 1985 } }, 'facts.age', 'from 0 to 130'],
    [{ type: 'CSUI', source: '911' }, 'source', 'only from 311'],
  ])('%j', (call, field, said) => {
    expect(refusalOf(call)).toMatchObject({ kind: 'invalid', field, message: expect.stringContaining(said) });
  });

  test("an agency cannot be asked to assist with another agency's type", () => {
    expect(() => triageLinked(policy, { agency: 'afr', type: '27-6' })).toThrow(
      'a call type of apd, not of afr',
    );
  });
});

function anyCall({ callTypes, facts, agencies, areas, jurisdictions }) {
  const answer = ({ kind, max }) => (kind === 'number' ? fc.nat(max ?? 4_000) : fc.boolean());
  const sometimes = (values) => fc.constantFrom(undefined, undefined, ...values);
  return fc.constantFrom(...callTypes).chain(({ code, agency, onlyFrom }) =>
    fc.record({
      type: fc.constant(code),
      priority: sometimes(agencies.find(({ id }) => id === agency).priorities),
      source: sometimes(onlyFrom ?? ['911', 'non-emergency', '311', 'field', 'agency']),
      facts: fc.record(Object.fromEntries(facts.map((fact) => [fact.id, answer(fact)])), {
        requiredKeys: [],
      }),
      location: fc.record({
        beat: sometimes(['unlisted', ...areas.flatMap(({ beats }) => beats)]),
        jurisdiction: sometimes(jurisdictions.map(({ id }) => id)),
      }),
    }),
  );
}

const always = (calls, check) =>
  fc.assert(
    fc.property(calls, (call) => void check(call)),
    { seed: 911, numRuns: 400 },
  );

describe.each(['albuquerque', 'grand-rapids', 'albany', 'santa-cruz', 'starter'])(
  'in %s, whatever the call',
  (name) => {
    const own = pack(name);

    test("one that waits has a priority on its agency's scale and a deadline", () => {
      always(anyCall(own), (call) => {
        const triaged = triage(own, call, NOW);
        if (triaged.advised) return;
        expect(own.agencies.find(({ id }) => id === triaged.agency)?.priorities).toContain(triaged.priority);
        expect(Object.keys(holdingPlan(own, triaged))).not.toEqual([]);
      });
    });

    test('a weapon keeps it from report lines and civilian teams', () => {
      always(anyCall(own), (call) => {
        const { referral, agency, links } = triage(
          own,
          { ...call, facts: { ...call.facts, weapon: true } },
          NOW,
        );
        const disciplineOf = (id) => own.agencies.find((it) => it.id === id)?.discipline;
        expect(referral?.kind).not.toBe('referral');
        if (disciplineOf(agency) === 'community')
          expect(links.map((link) => disciplineOf(link.agency))).toContain('police');
      });
    });

    test('with nothing answered or entered, a police call stays with the police', () => {
      for (const { code, agency } of own.callTypes) {
        expect(triage(own, { type: code }, NOW), code).toSatisfy(
          (it) => it.agency === agency && !it.referral,
        );
      }
    });
  },
);
