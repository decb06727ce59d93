import { expect, test } from 'vitest';
import { pack } from '../../policy/packs.fixture.ts';
import { pastCall, plus, rowsOf } from '../statistics/history.fixture.ts';
import { Answer } from './question.ts';
import { whatIf } from './what-if.ts';

const policy = pack('albuquerque');
const CALM = { weapon: false, violent: false, injuries: false };

const everyDay = (callsOn) =>
  Array.from({ length: 28 }, (_, day) => callsOn(plus('2026-02-01T19:00:00Z', day * 86_400))).flat();

/** One team; three calls ten minutes apart, of an hour each; a minute to send it when it is free. */
const oneTeam = everyDay((noon) =>
  [0, 1, 2].map((nth) => {
    const dispatched = plus(noon, 60 + nth * 3600);
    return pastCall(plus(noon, nth * 600), {
      agency: 'acs',
      type: 'CSBH',
      priority: '1',
      enteredAs: { type: '10-40' },
      facts: CALM,
      units: [{ callSign: 'B1', kind: 'bhr', dispatched, cleared: plus(dispatched, 3600) }],
    });
  }),
);

const ask = (calls, { changed = policy, ...question } = {}) =>
  Answer.parse(
    whatIf({
      policy,
      changed,
      rows: rowsOf(policy, calls),
      question: { month: '2026-02', roster: [], seed: 1, ...question },
    }),
  );

const of = (answer, agency) => answer.outcomes.find((it) => it.agency === agency && !it.priority);

test('with nothing changed, nothing moves, and the run is what happened', () => {
  const answer = ask(oneTeam);
  // The waits are 1, 51 and 101 minutes, and the limit for a priority 1 is 30.
  const happened = { calls: 84, p50: 3060, p90: 6060, mean: 3060, breaches: 56, unserved: 0 };
  expect(of(answer, 'acs')).toMatchObject({ actual: happened, unchanged: happened, changed: happened });
  expect(answer.calibration).toMatchObject([
    { agency: 'acs', verdict: 'close', turnaroundSeconds: 0, error: 0 },
  ]);
});

test.each([
  [{ add: 1 }, { p50: 60, p90: 2460, breaches: 28 }],
  [{ add: 2 }, { p50: 60, p90: 60, breaches: 0 }],
  [
    { add: 2, hours: { from: 22, to: 6 } },
    { p50: 3060, p90: 6060, breaches: 56 },
  ],
  [
    { kind: 'cr', add: 2 },
    { p50: 3060, p90: 6060, breaches: 56 },
  ],
  [{ units: 0 }, { breaches: 84, unserved: 84 }],
])('a roster change of %j gives %j', (change, changed) => {
  expect(of(ask(oneTeam, { roster: [{ agency: 'acs', ...change }] }), 'acs').changed).toMatchObject(changed);
});

test('more units do not cure a wait that no shortage caused', () => {
  const slowDesk = everyDay((noon) => [
    pastCall(noon, { priority: '1', type: '10-15', dispatched: 400, closed: 1000 }),
  ]);
  const { unchanged, changed } = of(ask(slowDesk, { roster: [{ agency: 'apd', add: 5 }] }), 'apd');
  expect(changed).toEqual(unchanged);
  expect(changed).toMatchObject({ p50: 400, breaches: 28 });
});

test('without the routing rule the calls go back to the police, by name and rule', () => {
  const changed = { ...policy, routing: policy.routing.filter(({ id }) => id !== 'acs-from-police') };
  const answer = ask([...oneTeam, pastCall('2026-02-03T10:00:00Z', { type: 'Structure Fire' })], { changed });
  expect(answer.triage).toMatchObject({ decided: 84, undecidable: 1, changed: 84 });
  expect(answer.triage.changes).toMatchObject([
    {
      type: '10-40',
      from: { agency: 'acs', priority: '1' },
      to: { agency: 'apd', priority: '4' },
      rule: 'acs-from-police',
      calls: 84,
    },
  ]);
  expect(answer.triage.changes[0].numbers).toHaveLength(84);
  expect(of(answer, 'acs').changed.calls).toBe(0);
  expect(answer.summary.join(' ')).toContain('84 calls would get no unit');
});

test('a rule for one area changes only that area’s calls', () => {
  const valleyOnly = (rule) => ({ ...rule, when: { ...rule.when, area: ['valley'] } });
  const calls = oneTeam.map((call, at) => ({ ...call, beat: at % 3 ? 'VA11' : 'NE11' }));
  expect(ask(calls, { changed: { ...policy, routing: policy.routing.map(valleyOnly) } }).triage.changed).toBe(
    28,
  );
});

test('a longer holding limit moves breaches and not waits', () => {
  const holding = policy.holding.map((rule) => ({
    ...rule,
    notify: rule.notify && { ...rule.notify, after: 3600 },
  }));
  expect(of(ask(oneTeam, { changed: { ...policy, holding } }), 'acs').changed).toMatchObject({
    p50: 3060,
    breaches: 28,
  });
});

test('a seed gives the same answer whatever the order of the rows, and another seed another', () => {
  const varied = oneTeam.map((call, at) => ({
    ...call,
    id: `${at}`,
    units: [{ ...call.units[0], cleared: plus(call.units[0].dispatched, 900 + at * 31) }],
  }));
  expect(ask(varied.toReversed())).toEqual(ask(varied));
  expect(of(ask(varied, { seed: 2 }), 'acs')).not.toEqual(of(ask(varied), 'acs'));
});

test('an unknown kind of unit is refused with the kinds there are', () => {
  expect(() => ask(oneTeam, { roster: [{ agency: 'acs', kind: 'crisis', add: 2 }] })).toThrow(
    /bhr, cr, so or cora/,
  );
});
