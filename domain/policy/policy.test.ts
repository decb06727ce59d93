import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { findCallType, searchCallTypes } from './call-types.ts';
import { decisionOf, verdictOn } from './conditions.ts';
import { dangerWordsIn } from './danger-words.ts';
import { diffPolicies } from './diff.ts';
import { policyJsonSchema } from './json-schema.ts';
import { pack, packText } from './packs.fixture.ts';
import { readPolicy } from './read-policy.ts';
import { triage } from './triage/triage.ts';

const policy = pack('albuquerque');

describe('conditions', () => {
  const judged = (when, facts) => verdictOn(policy, when, triage(policy, { type: '27-5A', facts }, 0));

  test('unanswered is neither yes nor no, and the verdict says what to ask', () => {
    const calm = { facts: { weapon: false, violent: false } };
    expect(judged(calm, {})).toEqual(['weapon', 'violent']);
    expect(judged(calm, { weapon: false })).toEqual(['violent']);
    expect(judged(calm, { weapon: true })).toBe(false);
    expect(judged(calm, { weapon: false, violent: false })).toBe(true);
  });

  test('not holds until the thing is known to be so', () => {
    expect(
      [{}, { weapon: false }, { weapon: true }].map((facts) =>
        judged({ not: { anyFact: ['weapon'] } }, facts),
      ),
    ).toEqual([true, true, false]);
  });

  test('a star takes a family of codes', () => {
    expect([['27-5*'], ['27-5'], ['27-3*']].map((type) => judged({ type }, {}))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('a rule with no sentence of its own is put into words', () => {
    const when = { agency: ['apd'], facts: { age: { atMost: 12 } }, not: { anyFact: ['weapon'] } };
    expect(decisionOf({ id: 'child', source: 'SOP 1', when }).reason).toBe(
      'Rule child applies when the agency is apd and age is at most 12 and not (weapon is yes). (SOP 1)',
    );
  });
});

describe('finding a call type', () => {
  test.each([
    ['10-15', '10-15'],
    ['15', '10-15'],
    ['10-27-3a', '27-3A'],
    [' 10–43-1 ', '43-1'],
    ['10-31s', '10-31'],
    ['10-0', '10-10-0'],
    ['10-0-1', '10-10-0'],
    ['10-10-01', '10-10-0'],
    ['31d', '31D'],
    ['31-d-1', '31D1'],
    ['10-D-4', '10D4'],
    ['32-B-01', '32B1'],
    ['09e01', '9E1'],
    ['domestic  violence', '10-15'],
    ['33A1', undefined],
    ['0A1', undefined],
    ['9F1', undefined],
    ['constructor', undefined],
  ])('%s is %s', (typed, code) => {
    expect(findCallType(policy, typed)?.code).toBe(code);
  });

  test('search puts the exact code first, and takes words in any order', () => {
    const codes = (query) => searchCallTypes(policy, query).map(({ code }) => code);
    expect(codes('27-5')).toEqual(['27-5', '27-5A', '27-5C', '27-5E', '27-5R']);
    expect(codes('burg res')).toEqual(['27-5R']);
  });
});

test('danger words are whole words, in any case and with any accent', () => {
  expect(dangerWordsIn(policy, 'Two GUNS; he is not\nbreathing. Está inconsciénte')).toEqual([
    'gun',
    'not breathing',
    'inconsciente',
  ]);
  expect(dangerWordsIn(policy, 'A burgundy van by the skill centre has begun to leak')).toEqual([]);
});

describe('the difference between two policies', () => {
  const summaries = (edit) =>
    diffPolicies(pack('starter'), readPolicy(edit(packText('starter')))).map(({ summary }) => summary);

  test('names the rule and gives times as they are written', () => {
    expect(
      summaries((text) =>
        text.replace('after: 30m', 'after: 90m').replace('    callback: { after: 60m }\n', ''),
      ),
    ).toEqual([
      'Changed holding.routine-holding.notify.after from 30m to 1h 30m',
      'Removed holding.routine-holding.callback',
    ]);
  });

  test('ignores comments and spelling that mean the same', () => {
    expect(summaries((text) => `# new\n${text.replace('after: 60m', 'after: 1h')}`)).toEqual([]);
  });

  test('notices a change of order', () => {
    const before = pack('starter');
    expect(diffPolicies(before, { ...before, holding: before.holding.toReversed() })).toMatchObject([
      { path: 'holding', change: 'reordered' },
    ]);
  });
});

describe('the JSON Schema for editors', () => {
  const validate = addFormats(new Ajv({ strict: false })).compile(policyJsonSchema());

  test.each(['albuquerque', 'grand-rapids', 'albany', 'santa-cruz', 'starter'])(
    'accepts %s, which compiles to plain JSON',
    (name) => {
      validate(parse(packText(name)));
      expect(validate.errors).toBeNull();
      expect(JSON.parse(JSON.stringify(pack(name)))).toEqual(pack(name));
    },
  );

  test('refuses a mistyped key', () => {
    expect(validate(parse(packText('starter').replace('when: { priority', 'when: { priorty')))).toBe(false);
  });
});
