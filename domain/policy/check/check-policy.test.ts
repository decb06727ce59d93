import { describe, expect, test } from 'vitest';
import { pack, packText } from '../packs.fixture.ts';
import { readPolicy } from '../read-policy.ts';
import { checkPolicy } from './check-policy.ts';

const starter = packText('starter');

/** Breaks the starter in one place, and answers the problems with the text of the line that each points at. */
function broken(from, to) {
  expect(starter).toContain(from);
  const text = starter.replace(from, to);
  const { policy, problems } = checkPolicy(text);
  expect(policy).toBeUndefined();
  return problems.map(({ line, column, message, suggestion }) => ({
    at: text.split('\n')[line - 1].slice(column - 1),
    said: `${message} ${suggestion}`,
  }));
}

const LAST_HOLDING_LINE = '    callback: { after: 60m }\n';
const holdingRule = (rule) => [LAST_HOLDING_LINE, `${LAST_HOLDING_LINE}  - ${rule}\n`];

describe('a mistake is found, placed and explained', () => {
  test.each([
    ['a mistyped key', '\nholding:', '\nholdings:', 'holdings:', 'Did you mean holding'],
    [
      'a mistyped key in a condition',
      'when: { priority: 1 }',
      'when: { priorty: 1 }',
      'priorty',
      'Did you mean priority?',
    ],
    ['a missing key', '    discipline: police\n', '', 'id: police', 'agencies[0].discipline is missing'],
    ['a value that is not a choice', 'discipline: fire', 'discipline: fier', 'fier', 'Did you mean fire?'],
    ['a time with no unit', 'after: 30m', 'after: 30', '30,', 'such as 90s, 30m'],
    ['a repeat that would flood', 'every: 5m', 'every: 5s', '5s', 'at least 1m'],
    ['an unknown time zone', 'America/Chicago', 'Central Time', 'Central Time', 'IANA time zone'],
    ['a later format', 'format: 1', 'format: 2', '2', 'must be 1'],
    [
      'an unquoted comma',
      'name: Vehicle crash',
      'name: Crash, any kind',
      'any kind',
      'put quotes round text',
    ],
    [
      'an unknown source in a list',
      'when: { priority: 1 }',
      'when: { source: [911, 312] }',
      '312',
      'Did you mean 311',
    ],
    [
      'an unknown post',
      'tell: field-supervisor',
      'tell: feild-supervisor',
      'feild',
      'Did you mean field-supervisor',
    ],
    ['an unknown agency', 'Theft, agency: police', 'Theft, agency: polise', 'polise', 'Did you mean police?'],
    [
      'an unknown fact',
      'anyFact: [weapon, violent] }',
      'anyFact: [weapon, violant] }',
      'violant',
      'Did you mean violent?',
    ],
    ['an unknown type', 'open: MEDICAL', 'open: MEDICL', 'MEDICL', 'Did you mean MEDICAL?'],
    ['an alias where a code belongs', 'type: THEFT', 'type: FIGHT', 'FIGHT', 'Did you mean DISTURBANCE?'],
    ['a family with no member', 'type: THEFT', 'type: BURG*', 'BURG*', 'starts with "BURG"'],
    ['an unknown channel', 'channel: online', 'channel: web', 'web', 'Use online.'],
    ['a priority off the scale', 'set: 1', 'set: 0', '0', '"0" is not a priority of police'],
    ['"no" for false', 'inProgress: false', 'inProgress: no', 'no,', 'Its answer is true or false'],
    ['a range on a yes-or-no fact', 'injuries: true', 'injuries: { over: 1 }', 'injuries', 'true or false'],
    [
      'an alias that is another code',
      'aliases: [FIGHT]',
      'aliases: [theft]',
      'theft',
      'clashes with "THEFT"',
    ],
    [
      'one alias on two types',
      'Theft, agency: police',
      'Theft, aliases: Fight, agency: police',
      'Fight',
      'DISTURBANCE',
    ],
    ['a rule id used twice', 'id: routine-holding', 'id: urgent-holding', 'urgent-holding', 'rule id'],
    [
      'a priority with no holding rule',
      'priority: [2, 3] }',
      'priority: 2 }',
      '3]',
      'Priority 3 of police has no holding rule.',
    ],
    [
      'a holding rule that needs a fact',
      'when: { priority: 1 }',
      'when: { priority: 1, facts: { weapon: true } }',
      '1, 2',
      'Priority 1 of police',
    ],
    [
      'a rule hidden by an earlier one',
      ...holdingRule('{ id: late, when: { type: THEFT, priority: 3 } }'),
      'late',
      'Move it above routine-holding',
    ],
    [
      'a rule hidden by two together',
      ...holdingRule('{ id: late, when: { agency: fire } }'),
      'late',
      'urgent-holding or routine-holding always applies first',
    ],
    [
      "a rule for another agency's type",
      'type: THEFT',
      'type: THEFT\n      agency: fire',
      'report-online',
      'no call can meet',
    ],
    [
      'a rule that contradicts itself',
      'inProgress: false,',
      'weapon: true,',
      'report-online',
      'no call can meet',
    ],
    [
      'an empty range',
      'inProgress: false,',
      'minutesAgo: { over: 9, under: 3 },',
      'report-online',
      'no call can meet',
    ],
    [
      'a term that refers to itself',
      '\nlinks:',
      '\nterms: [{ id: a, when: { not: { is: a } } }]\nlinks:',
      'when',
      'refers to itself',
    ],
    [
      'a record that nothing closes',
      'Theft, agency: police, priority: 3',
      'Theft, agency: police, priority: none',
      'none',
      'advised',
    ],
    [
      'a tab for indentation',
      '    discipline: police',
      '\tdiscipline: police',
      '\tdiscipline',
      'Indent with spaces.',
    ],
    ['a key given twice', 'timeZone:', 'name: Again\ntimeZone:', 'name: Again', 'Keep one of the two'],
    ['an unquoted star', 'type: THEFT', 'type: *THEFT', '*THEFT', 'Put quotes round'],
  ])('%s', (_, from, to, at, said) => {
    const [first] = broken(from, to);
    expect(first.at.slice(0, at.length)).toBe(at);
    expect(first.said).toContain(said);
  });

  test('a narrower range after a wider one is unreachable, and the other way round is not', () => {
    const rules = (first, second) =>
      `${starter}\ncallBackFirst:\n${[first, second].map((n) => `  - { id: over-${n}, when: { facts: { minutesAgo: { over: ${n} } } } }\n`).join('')}`;
    expect(checkPolicy(rules(10, 20)).problems).toMatchObject([
      { message: expect.stringContaining('over-20 is unreachable') },
    ]);
    expect(checkPolicy(rules(20, 10)).problems).toEqual([]);
  });

  test('a code clashes with the same code under the optional prefix', () => {
    const text = packText('albuquerque').replace('aliases: DRUNK }', 'aliases: 15 }');
    expect(checkPolicy(text).problems).toMatchObject([
      { message: expect.stringContaining('"15" clashes with "10-15"') },
    ]);
  });

  test('an agency that gets no calls is only a warning', () => {
    const parks =
      '  - { id: parks, name: Parks, discipline: community, priorities: [1], unitKinds: [{ id: ranger, name: Ranger }] }\n';
    const { policy, problems } = checkPolicy(starter.replace('  - id: fire\n', `${parks}  - id: fire\n`));
    expect(policy).toBeDefined();
    expect(problems).toMatchObject([{ severity: 'warning', message: 'No call ever goes to parks.' }]);
  });

  test('reading a broken policy is refused with the line', () => {
    expect(() => readPolicy(starter.replace('format: 1', 'format: 2'))).toThrow(
      /^Line 5: format cannot be 2/,
    );
  });
});

describe('files as people save them', () => {
  test.each([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
    ['old Mac line ends', (text) => text.replaceAll('\n', '\r')],
    ['no-break spaces', (text) => text.replaceAll('  ', '\u00A0\u00A0')],
    ['a document marker', (text) => `---\n${text}`],
  ])('%s make no difference', (_, save) => {
    expect(checkPolicy(save(starter)).policy).toEqual(pack('starter'));
  });

  test('codes that YAML would read as numbers keep their spelling', () => {
    const { policy } = checkPolicy(
      starter
        .replace('code: NOISE', 'code: 9E1')
        .replace('code: CRASH', 'code: 007')
        .replace('code: ASSAULT', 'code: 11.10'),
    );
    expect(policy?.callTypes.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['9E1', '007', '11.10']),
    );
  });

  const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  test.each([
    ['an empty file', '# nothing\n', 'is empty'],
    ['a list', '- a\n- b\n', 'a set of keys and values'],
    ['a file that is not text', 'a\0b', 'not plain text'],
    ['a file past the limit', '#'.repeat(250_001), 'longer than 250,000'],
    ['aliases that multiply', `a0: &a0 [x]\n${laughs.join('\n')}`, 'aliases expand'],
    ['an alias inside itself', 'a: &a { not: *a }', 'nests more than'],
    ['endless nesting', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, 'nests more than'],
  ])('%s is refused with the reason', (_, text, said) => {
    const [{ message, suggestion }] = checkPolicy(text).problems;
    expect(`${message} ${suggestion}`).toContain(said);
  });
});
