import { describe, expect, test } from 'vitest';
import { Incidents } from '../dispatch/incidents/incident.ts';
import { completeCommand } from '../dispatch/tasks/completing.ts';
import { notify } from '../dispatch/tasks/notices.ts';
import { openTask } from '../dispatch/tasks/open-task.ts';
import { centreInMemory } from './notices.fixture.ts';

const CHAIN = ['field-supervisor', 'shift-supervisor', 'manager'];
const PATROL = { agency: 'apd', kind: 'patrol' };
const roles = (tasks) => tasks.map(({ role }) => role);
const stillOpen = (tasks) => tasks.filter(({ status }) => status === 'open');

function answer(stage, task, outcome?) {
  stage.role = 'supervisor';
  stage.give(completeCommand, task.id, { outcome });
}

const tell = (stage, notice, give = notify) =>
  stage.run((ledger) => give(ledger, { ...notice, incident: ledger.need(Incidents, stage.callId) }));

describe('a repeat', () => {
  test('leaves a priority 3 with one notice for each post after 30 days', () => {
    const { stage, step, call, open } = centreInMemory();
    call('39-1');
    step('wait', '720h');
    expect(stage.tasks('notify holding')).toHaveLength(720);
    expect(roles(open()).sort()).toEqual([...CHAIN, 'call-taker'].sort());
  });

  test('that comes as often as the climb does not hold the climb back', () => {
    const { stage, step, call, minutes } = centreInMemory();
    call('39-1', { priority: 1 });
    step('wait', '30m');
    const notices = stage.tasks('notify holding');
    expect(minutes(notices)).toEqual([5, 10, 15, 20, 25, 30]);
    expect(notices.map(({ outcome }) => outcome)).toEqual([...Array(5).fill('lapsed'), undefined]);
    expect(notices.at(-1).since).toBe(notices[0].createdAt);
    expect(minutes(stage.tasks().filter(({ about }) => about === 'holding'))).toEqual([10, 15]);
  });

  test.each([
    ['the newest', (stage) => stage.tasks('holding').at(-1)],
    ['one that it replaced', (stage) => stage.tasks('notify holding')[0]],
    ['the manager’s', (stage) => stage.tasks('manager')[0]],
  ])('is answered by acknowledging %s, and the next climbs afresh', (_, pick) => {
    const { stage, step, call, minutes } = centreInMemory();
    call('10-15');
    step('wait', '61m');
    answer(stage, pick(stage));
    expect(stillOpen(stage.tasks('notify'))).toEqual([]);
    expect(stage.call.tally.acknowledgeSeconds).toEqual([31 * 60]);
    step('wait', '40m');
    expect(minutes(stage.tasks('manager').filter(({ about }) => about === 'holding'))).toEqual([40, 100]);
  });

  test('is of the same reason, post and unit, and never replaces other news', () => {
    const { stage, call, open } = centreInMemory();
    call('39-1');
    const unit = (callSign) => ({ callSign, agency: 'apd', discipline: 'police' });
    const stalled = { post: 'dispatcher', reason: 'stalled', unit: unit('B1') };
    tell(stage, { ...stalled, text: 'replaced' });
    tell(stage, { ...stalled, text: 'repeat' });
    tell(stage, { ...stalled, text: 'unit', unit: unit('B2') });
    tell(stage, { ...stalled, text: 'post', post: 'manager' });
    tell(stage, { ...stalled, text: 'gun', reason: 'danger-words' });
    tell(stage, { ...stalled, text: 'knife', reason: 'danger-words' });
    expect(open().map(({ text }) => text)).toEqual(['repeat', 'unit', 'post', 'gun', 'knife']);
  });

  test('wears down the pile that an earlier release left', () => {
    const { stage, step, call } = centreInMemory();
    call('39-1');
    const old = {
      kind: 'notify',
      reason: 'holding',
      role: CHAIN[0],
      text: 'old',
      outcomes: ['acknowledged'],
    };
    for (let i = 0; i < 60; i++) tell(stage, old, openTask);
    step('wait', '24h');
    expect(stillOpen(stage.tasks('notify holding'))).toHaveLength(1);
  });
});

test('the entry notices of a call closed a minute later stay with their post and do not climb', () => {
  const { stage, step, call } = centreInMemory();
  step('signOn', { B1: PATROL });
  call('39-1', { priority: 1 });
  step('dispatch', 'B1');
  step('status', { unit: 'B1', status: 'on-scene' });
  step('wait', '1m');
  step('close', { disposition: 'report' });
  step('wait', '1h');
  expect(stage.tasks()).toMatchObject([{ reason: 'entry', role: CHAIN[0], status: 'open' }]);
});

describe('an approval', () => {
  function askedToCancel() {
    const centre = centreInMemory();
    centre.call('39-1');
    centre.step('cancel', { requestedBy: 'Maria Ortiz', reason: 'He has left' });
    centre.step('wait', '5m');
    return centre;
  }

  test('climbs without quoting anyone, and deciding it settles the climb', () => {
    const { stage, open } = askedToCancel();
    const [approval, notice] = open();
    expect(notice).toMatchObject({ role: 'manager', reason: 'unacknowledged', first: approval.id });
    expect(notice.text).not.toMatch(/Ortiz|left/);
    answer(stage, approval, 'denied');
    expect(open()).toEqual([]);
  });

  test('is not decided by acknowledging its notice', () => {
    const { stage, open } = askedToCancel();
    answer(stage, open()[1]);
    expect(open()).toMatchObject([{ kind: 'approval' }]);
    expect(stage.call.status).toBe('pending');
  });

  test('takes its notices with it when the request falls', () => {
    const { stage, step } = askedToCancel();
    step('change', { priority: 2, reason: 'He is back' });
    expect(stage.tasks().map(({ outcome }) => outcome)).toEqual(['lapsed', 'lapsed']);
  });

  test('to cancel holds up neither the holding notices nor a unit', () => {
    const { stage, step } = askedToCancel();
    step('wait', '55m');
    expect(stage.tasks('notify holding')).toHaveLength(1);
    step('signOn', { B1: PATROL });
    expect(step('dispatch', 'B1').call.status).toBe('dispatched');
  });

  test.each(['out-of-area', 'pursuit'])('of %s climbs to the top while the unit goes on', (reason) => {
    const { stage, step, call } = centreInMemory();
    const [here, there] = stage.policy.areas.map(({ sectors }) => sectors[0].beats[0]);
    step('signOn', { B1: { ...PATROL, beat: reason === 'pursuit' ? here : there } });
    call('39-1', { priority: 1, location: { beat: here } });
    step('dispatch', 'B1');
    step('status', { unit: 'B1', status: 'en-route' });
    if (reason === 'pursuit') step('pursuit', { action: 'start' });
    step('wait', '10m');
    const climb = stage.tasks().filter((it) => (it.kind === 'approval' || it.aboutApproval) && !it.outcome);
    expect(climb.map((it) => [it.role, it.about ?? it.reason])).toEqual(CHAIN.map((post) => [post, reason]));
    expect(stage.call).toMatchObject({ status: 'en-route', units: ['B1'] });
  });

  test('of a hazard, which has no call, climbs too', () => {
    const { stage, step, open } = centreInMemory();
    const kind = stage.policy.hazards.kinds[0].id;
    step('hazard', { kind, text: 'A dog', location: { address: '1 Main St' } });
    step('wait', '5m');
    expect(roles(open())).toEqual(['shift-supervisor', 'manager']);
  });

  test.each([
    ['approved', ['Hazard at this place: Keeps a shotgun']],
    ['denied', []],
  ])('does not keep a dangerous hazard from the units, until it is %s', (outcome, after) => {
    const { stage, step, call, open } = centreInMemory();
    const location = { address: '1 Main St' };
    const cautions = ({ id }) =>
      stage.run((ledger) => ledger.peek(Incidents, id)).cautions?.map(({ reason }) => reason) ?? [];
    step('signOn', { B1: PATROL });
    const before = call('39-1', { location });
    step('dispatch', 'B1');
    step('hazard', { kind: 'GC', text: 'Keeps a shotgun', location });
    step('hazard', { kind: 'GC', text: 'Gate code 4410', location });
    const since = call('CSWC', { location });
    const warning = ['Hazard at this place (not yet approved): Keeps a shotgun'];
    expect([before, since].map(cautions)).toEqual([warning, warning]);
    expect(open().filter(({ reason, role }) => reason === 'hazard' && role === 'dispatcher')).toHaveLength(2);
    answer(
      stage,
      open().find(({ kind, text }) => kind === 'approval' && text.includes('shotgun')),
      outcome,
    );
    expect([before, since].map(cautions)).toEqual([after, after]);
  });

  test('that a dispatch guard wants is refused at once, and an officer may go instead', () => {
    const { step, call } = centreInMemory();
    step('signOn', { B1: PATROL, P1: { agency: 'apd', kind: 'psa' } });
    call('10-39');
    expect(() => step('dispatch', 'P1')).toThrow('The field-supervisor can allow it');
    expect(step('dispatch', 'B1').call.units).toEqual(['B1']);
  });
});

test.each([
  ['dispatch', 'B1'],
  ['cancel', 'the caller'],
])('the log says that an authorised hold ends with %s', (name, written) => {
  const { step, call, log } = centreInMemory();
  step('signOn', { B1: PATROL });
  const incident = call('39-1');
  step('hold', '2h');
  expect(step(name, written, 'supervisor').call.hold).toBeUndefined();
  expect(log(incident).filter(({ type }) => type === 'incident.hold-ended')).toHaveLength(1);
});
