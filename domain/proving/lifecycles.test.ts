import { expect, test } from 'vitest';
import { fire } from '../dispatch/deadlines/steps.ts';
import { give } from '../dispatch/give.ts';
import { closeCommand, reopenCommand } from '../dispatch/incidents/closing.ts';
import { callCommand } from '../dispatch/incidents/intake.ts';
import { recordDelivery } from '../dispatch/lifecycles/handover.ts';
import { Units } from '../dispatch/units/unit.ts';
import { checkPolicy } from '../policy/check/check-policy.ts';
import { pack, packText } from '../policy/packs.fixture.ts';
import { playStep } from './scenarios/play.ts';
import { step } from './scenarios/scenario.ts';
import { prove } from './search/prove.ts';
import { emptyCentre } from './search/trail.ts';

const starter = pack('starter');
const police = { agency: 'police', kind: 'patrol' };
const engine = { agency: 'fire', kind: 'engine' };

function play(policy, steps, units = { P1: police, P2: police, E1: engine }) {
  const { stage } = emptyCentre(policy, '2026-03-03 10:00', units);
  for (const written of steps)
    expect(playStep(stage, step.parse(written)), JSON.stringify(written)).toEqual([]);
  return stage;
}

function starterWith(...edits) {
  const source = edits.reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replace(from, to);
  }, packText('starter'));
  return checkPolicy(source, { protection: false }).policy;
}

const told = (stage, reason) => stage.tasks(reason).map(({ role, outcome }) => [role, outcome]);
const status = (unit, to) => ({ status: { unit, status: to } });

test('a policy that names no lifecycle has one for each discipline, and one for 311', () => {
  const calls = {
    police: { type: '10-15' },
    'fire-medical': { type: 'FIRE', source: '311' },
    community: { type: 'CSSUIC', source: '311' },
    '311-job': { type: 'CSPU', source: '311' },
  };
  const steps = Object.entries(calls).map(([lifecycle, call]) => ({ call, expect: { lifecycle } }));
  play({ ...pack('albuquerque'), lifecycles: [] }, steps, {});
});

test('a fire with one of five units goes up the chain until it is answered, and adds no other notice', () => {
  const response = [{ id: 'five', when: { type: ['FIRE'] }, units: 5 }];
  const stage = play({ ...starter, response }, [
    { call: { type: 'FIRE' } },
    { dispatch: 'E1' },
    status('E1', 'on-scene'),
    { wait: '12m' },
  ]);
  expect(told(stage, 'short')).toEqual([
    ['dispatcher', 'lapsed'],
    ['field-supervisor', 'lapsed'],
    ['shift-supervisor', undefined],
  ]);
  expect(stage.tasks('short').at(-1).text).toContain('Still short of 4 of its 5 units after 12 minutes');
  expect(stage.tasks('unacknowledged').filter(({ about }) => about === 'short')).toEqual([]);
});

test('a notice that was answered is repeated to the same post, and lapses when cover is sent', () => {
  const stage = play(starter, [
    { call: { type: 'ASSAULT' } },
    { dispatch: 'P1' },
    { wait: '3m' },
    { complete: { task: 'short' } },
    { wait: '15m' },
    { dispatch: 'P2' },
  ]);
  expect(told(stage, 'short')).toEqual([
    ['dispatcher', 'acknowledged'],
    ['dispatcher', 'lapsed'],
  ]);
});

test.each([
  ['may leave once it has been on scene', [status('P2', 'on-scene')], 0],
  ['that leaves before it arrives is missed', [], 1],
])('cover %s', (_, arriving, short) => {
  play(starter, [
    { call: { type: 'ASSAULT' } },
    { dispatch: ['P1', 'P2'] },
    status('P1', 'on-scene'),
    ...arriving,
    status('P2', 'available'),
    { wait: '10m', expect: { tasks: { short } } },
  ]);
});

test('a unit sent in place of a silent one has its own time to arrive', () => {
  play(starter, [
    { call: { type: 'THEFT' } },
    { dispatch: 'P1' },
    { wait: '21m', expect: { tasks: { stalled: 1 } } },
    { dispatch: 'P2' },
    status('P1', 'available'),
    { wait: '19m', expect: { tasks: { stalled: 1 } } },
    { wait: '1m', expect: { tasks: { 'stalled dispatcher': 2 } } },
  ]);
});

test('a call that a change moves to another agency is handed over, and only that handover is delivered', () => {
  const stage = play(starter, [
    { call: { type: 'THEFT' }, expect: { stage: 'holding' } },
    { wait: '1m' },
    { change: { type: 'FIRE' }, expect: { agency: 'fire', stage: 'handed-over', lifecycle: 'fire-call' } },
  ]);
  const { id, times, handover } = stage.call;
  const deliveredBy = (at) => {
    stage.run((ledger) => recordDelivery(ledger, { incidentId: id, agency: 'fire', at }));
    return stage.call.handover.deliveredAt;
  };
  expect(deliveredBy(times.received)).toBeUndefined();
  expect(deliveredBy(handover.sentAt)).toBe(handover.sentAt);
  stage.wait(10);
  expect(deliveredBy(handover.sentAt)).toBe(handover.sentAt);
});

test('a handover that is not urgent is not rung through', () => {
  play(starter, [
    { call: { type: 'FIRE' } },
    { assist: { agency: 'police', type: 'THEFT' } },
    { on: 'police', wait: '10m', expect: { stage: 'handed-over', tasks: { unseen: 0 } } },
  ]);
});

test('a run that a timestamp woke within the second of its deadline is told to wait for the next', () => {
  const stage = play(starter, [{ call: { type: 'THEFT' } }]);
  const start = stage.store.now;
  stage.store.now += 250;
  playStep(stage, step.parse({ dispatch: 'P1' }));
  stage.store.now = start + 120_000;
  const { nextAt } = stage.run((ledger) => {
    const { machine, run } = ledger.need(Units, 'P1').watch;
    return fire(ledger, { tenant: 'scenario', machine, subject: 'P1', run }, 'unacknowledged');
  });
  expect(Date.parse(nextAt)).toBe(start + 121_000);
});

const ONE_NOTICE = ['after: 30m, every: 30m', 'after: 30m'];
const deadlineGuarantee = (policy) =>
  prove(policy, { depth: 0 }).guarantees.find(({ id }) => id === 'every-call-has-a-deadline');

test('the search finds a call whose deadlines run out, and its counterexample plays', () => {
  const policy = starterWith(ONE_NOTICE, ['holding: 4h, ', '']);
  const { holds, counterexample } = deadlineGuarantee(policy);
  expect(holds).toBe(false);
  const stage = play(policy, counterexample.steps, counterexample.units);
  expect(stage.call.status).toBe('pending');
  expect(stage.call.watch.due).toEqual({});
});

test.each(['4h', 'never'])('the guarantee holds where the lifecycle says holding: %s', (time) => {
  expect(deadlineGuarantee(starterWith(ONE_NOTICE, ['holding: 4h', `holding: ${time}`])).holds).toBe(true);
});

test('a call that another agency’s desk enters or reopens is a handover, and one of its own desk is not', () => {
  const stage = play(starter, []);
  const at = (agency, declared, id, input) =>
    stage.store.run(give(declared, id, declared.input.parse(input)), {
      id: 'pat',
      name: 'Pat',
      role: 'supervisor',
      agency,
    });
  const enter = (agency) =>
    at(agency, callCommand, '', { type: 'MEDICAL', location: { address: '1 Main St' } });
  expect([undefined, 'fire', 'dissolved', 'police'].map((agency) => enter(agency).handover?.from)).toEqual([
    undefined,
    undefined,
    undefined,
    'police',
  ]);
  const { id } = enter('fire');
  at('fire', closeCommand, id, { disposition: 'no-report' });
  expect(at('police', reopenCommand, id, { reason: 'She is worse' }).watch.due.unseen).toBeDefined();
});

test('an unseen call that is closed and reopened is to be rung through again', () => {
  const stage = play(starter, [
    { call: { type: 'NOISE' } },
    { change: { type: 'MEDICAL' } },
    { wait: '1m' },
    { close: 'no-report', by: 'supervisor' },
    { reopen: 'Closed in error' },
    { wait: '1m' },
  ]);
  expect(told(stage, 'unseen')).toEqual([
    ['dispatcher', 'lapsed'],
    ['dispatcher', undefined],
  ]);
});
