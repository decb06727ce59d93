import { describe, expect, test } from 'vitest';
import { Incidents } from '../dispatch/incidents/incident.ts';
import { admitPage, awaitCombining, combinedPage } from '../dispatch/paging/rate.ts';
import { recordHeld, reportPage } from '../dispatch/paging/recording.ts';
import { acknowledgeAll } from '../dispatch/tasks/acknowledging-all.ts';
import { noticeItems } from '../dispatch/tasks/notice-items.ts';
import { notify } from '../dispatch/tasks/notices.ts';
import { pack } from '../policy/packs.fixture.ts';
import { centreInMemory } from './notices.fixture.ts';

const SERGEANT = 'field-supervisor';

function centre() {
  const policy = pack('albuquerque');
  const made = centreInMemory({
    ...policy,
    posts: policy.posts.map((it) => ({ ...it, sms: '+15055550100' })),
  });
  const { stage, open } = made;
  return {
    ...made,
    items: (post) =>
      stage
        .run((ledger) => noticeItems(open(), (id) => ledger.peek(Incidents, id)))
        .filter((it) => it.post === post),
    tell: (reason, text = reason, post = SERGEANT) =>
      stage.run((ledger) =>
        notify(ledger, { post, reason, text, incident: ledger.need(Incidents, stage.callId) }),
      ),
    /** As the pager does. */
    admit({ id }) {
      const { page, heldFor } = stage.run((ledger) => admitPage(ledger, id));
      if (heldFor) stage.run((ledger) => awaitCombining(ledger, heldFor));
      return page;
    },
    combined: () => stage.run((ledger) => combinedPage(ledger, SERGEANT)),
  };
}

test('in a storm open tasks grow with calls and not with time, and a post has one item for each', () => {
  const { step, call, open, items } = centre();
  for (let n = 0; n < 10; n++) call('39-1', { priority: 1, location: { address: `${n} Lead Av` } });
  step('wait', '20m');
  // Entry, no units and holding, with each of three posts.
  expect(open()).toHaveLength(10 * 3 * 3);
  step('wait', '40m');
  expect(open()).toHaveLength(10 * 3 * 3);
  expect(items(SERGEANT).map(({ tasks }) => tasks.length)).toEqual(Array(10).fill(3));
});

describe('an item', () => {
  test('spans linked calls, and one answer settles it and its climb but not another post’s own notice', () => {
    const { stage, step, call, open, items, tell } = centre();
    call('39-1', { priority: 1 });
    tell('call-out', 'Come in', 'chief');
    step('assist', { agency: 'afr', type: 'MEDICAL' });
    stage.turnTo('linked');
    tell('worse');
    step('wait', '11m');
    const [item, ...others] = items(SERGEANT);
    expect(others).toEqual([]);
    expect(item.reasons[0]).toBe('worse');
    expect(new Set(item.tasks.map(({ incidentId }) => incidentId)).size).toBe(2);
    step('acknowledgeAll', 'worse', 'supervisor');
    // That notice is older than the holding ones, so whoever named it had not seen those.
    expect(items(SERGEANT).flatMap(({ reasons }) => reasons)).toEqual(['holding']);
    step('wait', '5m');
    stage.run((ledger) => acknowledgeAll(ledger, item.id, undefined));
    expect(open().map(({ role, reason }) => `${role} ${reason}`)).toEqual([
      'chief call-out',
      'dispatcher unseen',
    ]);
  });

  test('of one agency’s desk is answered without touching another desk’s', () => {
    const { stage, step, call, open, items, tell } = centre();
    call('39-1');
    step('assist', { agency: 'afr', type: 'MEDICAL' });
    stage.turnTo('linked');
    tell('danger-words', 'Warn the crew', 'dispatcher');
    step('wait', '1m');
    const desks = items('dispatcher');
    expect(desks.map(({ desk, reasons }) => `${desk} ${reasons}`).sort()).toEqual([
      'afr danger-words',
      'apd unseen',
    ]);
    stage.run((ledger) => acknowledgeAll(ledger, desks.find(({ desk }) => desk === 'apd').id, undefined));
    expect(open().map(({ text }) => text)).toContain('Warn the crew');
  });

  test('too large for one transaction is answered in several', () => {
    const { stage, step, call, open, items, tell } = centre();
    call('39-1');
    for (let n = 0; n < 30; n++) tell('danger-words', `Word ${n}`);
    step('wait', '10m');
    const [{ id }] = items(SERGEANT);
    while (stage.run((ledger) => acknowledgeAll(ledger, id, undefined)).more);
    expect(open()).toEqual([]);
  });

  test('of a post is not for a dispatcher to answer', () => {
    const { step, call } = centre();
    call('39-1', { priority: 1 });
    expect(() => step('acknowledgeAll', 'entry', 'dispatcher')).toThrow('This is for the field-supervisor');
  });
});

describe('pages past the rate', () => {
  function flooded() {
    const made = centre();
    made.call('39-1');
    const sent = [1, 2, 3, 4, 5, 6].map((n) => made.admit(made.tell('entry', `Routine ${n}`)));
    expect(sent.map(Boolean)).toEqual([true, true, true, true, true, false]);
    return made;
  }

  test('are combined gravest first, and what is not quoted is counted', () => {
    const { step, call, admit, tell, combined } = flooded();
    call('39-1', { priority: 2 });
    admit(tell('holding', 'Second.'));
    call('39-1', { priority: 4 });
    admit(tell('unit-unanswered', 'First.'));
    admit(tell('tow'));
    step('complete', 'tow', 'supervisor');
    expect(combined().page.text).toBe(
      '3 notices on 3 calls; see the console. (1) First. (2) Second. And 1 more: 1 entry. Answered or lapsed meanwhile: 1.',
    );
  });

  test('keep the address of a call whose notice is too long to quote', () => {
    const { call, admit, tell, combined } = flooded();
    call('39-1', { location: { address: '77 Lead Av' } });
    admit(tell('worse', 'Not acknowledged. '.repeat(10)));
    expect(combined().page.text).toMatch(/\(1\) worse: .* at 77 Lead Av\. \(2\)/);
  });

  test('are one post’s own, and never hold an emergency', () => {
    const { admit, tell } = flooded();
    expect(admit(tell('entry', 'Other post', 'manager')).text).toBe('Other post');
    expect(admit(tell('emergency', 'B1\u001b needs\r\nhelp')).text).toBe('B1  needs help');
  });

  test('stay due until the pager has sent them, and the post is then paged at once again', () => {
    const { stage, step, admit, tell, combined } = flooded();
    step('wait', '30m');
    expect(admit(tell('entry', 'Behind the rest'))).toBeUndefined();
    const { page, held } = combined();
    stage.run((ledger) => recordHeld(ledger, SERGEANT, held, page, [{ by: 'sms' }]));
    step('wait', '4m');
    expect(admit(tell('entry', 'Alone')).text).toBe('Alone');
  });
});

test('a page that fails about a failed page tells the dispatchers nothing new', () => {
  const { stage, step, call, admit, tell } = centre();
  const fail = (task) => {
    const page = admit(task);
    stage.run((ledger) => reportPage(ledger, page, [{ by: 'sms', error: 'Throttled' }]));
  };
  call('39-1');
  fail(tell('entry'));
  step('wait', '5m');
  fail(stage.tasks(SERGEANT).find(({ about }) => about === 'page-failed'));
  expect(stage.tasks('page-failed')).toHaveLength(1);
});

test('the page about an approval quotes nobody', () => {
  const { stage, step, call, admit } = centre();
  const { number } = call('39-1');
  step('cancel', { requestedBy: 'Maria Ortiz', reason: 'Her son is home' });
  const { text } = admit(stage.tasks('approval')[0]);
  expect(text).toContain(number);
  expect(text).not.toMatch(/Ortiz|son/);
});
