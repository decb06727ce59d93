import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { endAgreement } from '../dispatch/aid/agreeing.ts';
import { Aids } from '../dispatch/aid/aid.ts';
import { reportUnanswered } from '../dispatch/aid/asking.ts';
import { EVERY_PARTNER, Partners } from '../dispatch/aid/partner.ts';
import { purge } from '../dispatch/incidents/retention.ts';
import { lapseTasksOf } from '../dispatch/tasks/lapsing.ts';
import { climb } from '../dispatch/tasks/notices.ts';
import { OPEN_TASKS, Tasks } from '../dispatch/tasks/task.ts';
import { pack } from '../policy/packs.fixture.ts';
import { Centre, carry, partners } from './partners.fixture.ts';

const CALLER = { name: 'Ida Quillfeather', phone: '505-555-0177' };
const MEDIC = { agency: 'fire', type: 'MEDICAL' };
const cautions = (call) => call.cautions?.map(({ reason }) => reason).join(' ') ?? '';
const agreements = (centre) => centre.store.run((ledger) => ledger.list(Partners, EVERY_PARTNER));

function send(county, unit = { agency: 'police', kind: 'patrol' }) {
  county.give('signOn', 'C1', unit);
  county.give('dispatch', county.ids[0], { units: ['C1'] });
}

describe('an agreement', () => {
  test('needs both halves, and a tenant without one keeps nothing and says nothing', () => {
    const [city, county] = [new Centre('city', pack('starter')), new Centre('county', pack('starter'))];
    city.agree(county, { agencies: ['police'] });
    county.hear(city.outbox.pop());
    expect([county.outbox, agreements(county)]).toEqual([[], []]);
    const { id } = city.give('call', '', { type: 'THEFT', location: { address: '1 Main St' } });
    expect(() => city.give('aid', id, { tenant: 'county', ...MEDIC })).toThrow(/No agreement/);
    county.agree(city, { agencies: ['police'] });
    carry(city, county);
    expect([city, county].map((it) => agreements(it)[0].status)).toEqual(['in-force', 'in-force']);
    expect(() => city.give('aid', id, { tenant: 'county', ...MEDIC })).toThrow(
      /"fire" is not an agency that/,
    );
  });

  test('is checked again by the centre that is asked', () => {
    const { city, county, ask, settle } = partners();
    ask({}, MEDIC);
    county.hear({ ...city.outbox[0], from: 'stranger' });
    county.agree(city, { agencies: ['police'] });
    settle();
    expect(county.ids).toEqual([]);
    expect([city.call().aid[0].status, city.told()]).toEqual(['refused', ['aid-refused']]);
  });

  test.each(['city', 'county'])(
    'that the %s ends is ended on both calls, and making it again resumes nothing',
    (who) => {
      const { ask, settle, ...centres } = partners();
      const { city, county } = centres;
      const id = ask();
      settle();
      const other = who === 'city' ? county : city;
      centres[who].run((ledger) => endAgreement(ledger, other.id));
      centres[who].agree(other, { agencies: [] });
      centres[who].outbox.reverse();
      city.give('comment', id, { text: 'zeppelin' });
      county.give('comment', county.ids[0], { text: 'marzipan' });
      settle();
      for (const centre of [city, county])
        expect([centre.call().status, centre.call().aid[0].status, centre.told()]).toEqual([
          'pending',
          'ended',
          ['aid-ended'],
        ]);
      expect(JSON.stringify(county.log())).not.toContain('zeppelin');
      expect(JSON.stringify(city.log())).not.toContain('marzipan');
    },
  );
});

describe('what is shared', () => {
  const told = {
    caller: CALLER,
    narrative: 'Ida says that he has a knife. Ring (505) 555 0177.',
    people: [
      { involvement: 'victim', name: 'Oddfellow' },
      { involvement: 'suspect', name: 'Bramblewick' },
    ],
  };

  test('leaves out callers by default, even in the narrative and from a merged call', () => {
    const { city, ask } = partners();
    const id = ask(told);
    const caller = { name: 'Tom Tamarind', phone: '5055550188' };
    city.give('call', '', {
      type: '39-1',
      location: { address: '400 Roma Av NW' },
      caller,
      duplicateOf: id,
    });
    const sent = JSON.stringify(city.outbox);
    expect(sent).toMatch(/he has a knife.*Bramblewick.*Another call/);
    expect(sent).not.toMatch(/Ida|Quillfeather|Tamarind|0177|0188|Oddfellow|Pat /);
  });

  test.each([
    [CALLER, CALLER],
    [{ ...CALLER, anonymous: true }, undefined],
  ])('has the caller where that is agreed, unless anonymous', (caller, shared) => {
    const { county, ask, settle } = partners({ share: ['caller'] });
    ask({ caller });
    settle();
    expect(county.call().caller).toEqual(shared);
  });

  test('has every danger, then and later, where nothing else is agreed', () => {
    const { city, county, ask, settle } = partners({ share: [] });
    const id = ask({ ...told, location: { address: '9 Coal Av SW', beat: '224' } }, MEDIC);
    settle();
    send(county, { agency: 'fire', kind: 'medic' });
    expect(cautions(county.call())).toContain('"knife"');
    expect(county.call().assignments[0].heldBack).toBeUndefined();
    city.give('comment', id, { text: 'A zeppelin is overhead' });
    city.give('change', id, { facts: { weapon: true } });
    city.give(
      'hazard',
      '',
      { kind: 'GC', text: 'Keeps a shotgun', location: { address: '9 Coal Av SW' } },
      'supervisor',
    );
    settle();
    expect(county.call()).toMatchObject({
      facts: { weapon: true },
      assignments: [{ heldBack: expect.any(String) }],
    });
    expect(county.call().location).toEqual({ address: '9 Coal Av SW' });
    expect(cautions(county.call())).toContain('Keeps a shotgun');
    expect(county.told()).toContain('aid-news');
    expect(JSON.stringify([county.call(), county.log()])).not.toMatch(/zeppelin|Bramblewick|he has/);
  });

  test('stages a crew for a type that is dangerous in itself, and again when an all clear is taken back', () => {
    const { city, county, ask, settle } = partners();
    const id = ask({ type: 'Shooting' }, MEDIC);
    settle();
    expect(cautions(county.call())).toMatch(/Stage until.*not secure: Shooting/);
    city.give('change', id, { facts: { sceneSecure: true } });
    settle();
    expect(cautions(county.call())).toMatch(/Stage until.*said to be secure/);
    county.give('change', county.ids[0], { facts: { sceneSecure: true } });
    expect(cautions(county.call())).not.toContain('Stage until');
    city.give('change', id, { facts: { weapon: true } });
    settle();
    expect(cautions(county.call())).toContain('Stage until');
  });

  test('comes back too: what their units find warns ours', () => {
    const { city, county, ask, settle } = partners();
    ask();
    settle();
    county.give('change', county.ids[0], { facts: { weapon: true } });
    settle();
    expect([city.call().facts.weapon, city.told()]).toEqual([true, ['aid-news']]);
  });

  test('fits on the bus however much was said before', () => {
    const { city, county, settle } = partners();
    const { id } = city.give('call', '', {
      type: '39-1',
      location: { beat: '224' },
      narrative: '語'.repeat(20_000),
    });
    for (let i = 0; i < 12; i++) city.give('comment', id, { text: '語'.repeat(10_000) });
    city.give('aid', id, { tenant: 'county', ...MEDIC });
    for (const message of city.outbox)
      expect(new TextEncoder().encode(JSON.stringify(message)).length).toBeLessThan(250_000);
    settle();
    expect(county.log().filter(({ type }) => type === 'incident.aid-comment')).toHaveLength(12);
  });
});

describe('a centre with another policy', () => {
  test('takes a type that it does not know, and has a person read it', () => {
    const { county, ask, settle } = partners();
    ask({}, { agency: 'fire', type: 'Two water tenders' });
    settle();
    expect(county.call()).toMatchObject({
      agency: 'fire',
      status: 'pending',
      aid: [{ type: 'Two water tenders' }],
    });
    expect(JSON.stringify(county.log())).toContain('The type is a guess');
  });

  test('shows as a caution the answer to a question that it does not ask', () => {
    const starter = pack('starter');
    const { county, ask, settle } = partners({
      policy: { ...starter, facts: starter.facts.filter(({ id }) => id !== 'weapon') },
    });
    ask({ facts: { weapon: true } });
    settle();
    expect(cautions(county.call())).toMatch(/weapon.* Yes\./i);
  });
});

describe('the asking dispatcher', () => {
  test.each([
    ['answerAid', { outcome: 'refused', reason: 'Nobody free' }],
    ['close', { disposition: 'no-report' }],
  ])('is told when nobody is coming, by %s', (command, input) => {
    const { city, county, ask, settle } = partners();
    ask();
    settle();
    county.give(command, county.ids[0], input);
    settle();
    expect([city.call().aid[0].status, city.told()]).toEqual(['refused', ['aid-refused']]);
    expect([county.board(), county.told()]).toEqual([[], []]);
  });

  test('may be refused a dangerous call, which leaves nothing on their board', () => {
    const { county, ask, settle } = partners();
    ask({ facts: { weapon: true, injuries: true } });
    settle();
    expect(county.board()).toHaveLength(2);
    county.give('answerAid', county.ids[0], { outcome: 'refused' });
    expect(county.board()).toEqual([]);
  });

  test('cannot close on their units a call that a guarantee keeps', () => {
    const { city, county, ask, settle } = partners();
    const id = ask({ facts: { weapon: true } });
    settle();
    send(county);
    county.give('status', 'C1', { status: 'on-scene' });
    settle();
    expect(city.call()).toMatchObject({
      status: 'pending',
      aid: [{ status: 'accepted', units: [{ status: 'on-scene' }] }],
    });
    expect(() => city.give('close', id, { disposition: 'report' })).toThrow(/can allow it|overrule/);
  });

  test('does not call off, by closing, a centre that has accepted', () => {
    const { city, county, ask, settle } = partners();
    const id = ask();
    settle();
    county.give('answerAid', county.ids[0], { outcome: 'accepted' });
    city.give('close', id, { disposition: 'no-report' });
    settle();
    expect([county.call().status, county.told()]).toEqual(['pending', ['aid-withdrawn']]);
  });

  test('goes on hearing when either call is merged into another', () => {
    const { city, county, ask, settle } = partners();
    const id = ask();
    settle();
    const ours = city.give('call', '', { type: '39-1', location: { address: '400 Roma Av NW' } });
    const theirs = county.give('call', '', { type: 'DISTURBANCE', location: { address: '400 Roma Av NW' } });
    city.give('merge', id, { into: ours.id });
    county.give('merge', county.ids[0], { into: theirs.id });
    county.give('answerAid', theirs.id, { outcome: 'refused' });
    settle();
    expect([city.call(ours.id).aid[0].status, county.call(theirs.id).status]).toEqual(['refused', 'pending']);
  });
});

describe('duplicates and reordering give the same end', () => {
  function endsOf(centre, messages, see) {
    const orders = fc.shuffledSubarray([...messages, ...messages], { minLength: 2 * messages.length });
    return [messages.toReversed(), ...fc.sample(orders, { seed: 14, numRuns: 25 })].map((order) => {
      const copy = centre.copy();
      for (const message of order) copy.hear(message);
      const comments = copy
        .log()
        .flatMap(({ type, text }) => (type === 'incident.aid-comment' ? text.split(': ')[1] : []));
      return { ...see(copy), comments: comments.sort() };
    });
  }

  test.each([
    ['open', 'pending'],
    ['closed', 'closed'],
  ])('for a request whose call is %s', (state, status) => {
    const { city, county, ask } = partners();
    const id = ask();
    city.give('comment', id, { text: 'One' });
    city.give('change', id, { location: { address: '9 Coal Av SW' }, facts: { weapon: true } });
    city.give('comment', id, { text: 'Two' });
    if (state === 'closed') city.give('close', id, { disposition: 'no-report' }, 'supervisor');
    const see = (it) => {
      const { status, priority, facts, location } = it.call();
      return { calls: it.ids.length, status, priority, facts, location };
    };
    for (const end of endsOf(county, city.outbox, see))
      expect(end).toEqual({
        calls: 1,
        status,
        priority: '1',
        facts: { weapon: true },
        location: { address: '9 Coal Av SW' },
        comments: ['One', 'Two'],
      });
  });

  test('for their progress', () => {
    const { city, county, ask } = partners();
    ask();
    county.hear(city.outbox.pop());
    send(county);
    county.give('status', 'C1', { status: 'on-scene' });
    county.give('comment', county.ids[0], { text: 'One' });
    county.give('status', 'C1', { status: 'available', disposition: 'report' });
    const see = (it) => ({ status: it.call().aid[0].status, units: it.call().aid[0].units, told: it.told() });
    for (const end of endsOf(city, county.outbox, see))
      expect(end).toEqual({ status: 'finished', units: undefined, told: [], comments: ['One'] });
  });
});

test('retention erases what was sent with the call', () => {
  const { city, ask } = partners();
  const id = ask({ narrative: 'marzipan' });
  const { partition } = Aids.key(city.give('close', id, { disposition: 'no-report' }).aid[0].id);
  const kept = () =>
    city.store.run((ledger) =>
      [partition, 'aid-with#county'].flatMap((it) => ledger.list(Aids, { partition: it })),
    );
  expect(JSON.stringify(kept())).toContain('marzipan');
  while (!city.store.run((ledger) => purge(ledger, id)));
  expect(kept()).toEqual([]);
});

describe('a notice about aid', () => {
  const openNotices = (centre) => centre.store.run((ledger) => ledger.list(Tasks, OPEN_TASKS));

  test('that nobody has answered lapses when they do, wherever it has climbed', () => {
    const { city, county, ask, settle } = partners();
    ask();
    settle();
    city.run((ledger) => reportUnanswered(ledger, ledger.need(Aids, city.call().aid[0].id)));
    for (const centre of [city, county]) {
      const { id } = openNotices(centre).find(({ reason }) => reason.startsWith('aid-'));
      centre.run((ledger) => climb(ledger, ledger.need(Tasks, id)));
      expect(openNotices(centre)).toHaveLength(2);
    }
    send(county);
    settle();
    expect([city, county].map(openNotices)).toEqual([[], []]);
  });

  test('says that their units are off, or that they refuse, until one is sent', () => {
    const { city, county, ask, settle } = partners();
    ask();
    settle();
    const toldAfter = (act) => {
      act();
      settle();
      return city.told();
    };
    expect(toldAfter(() => send(county))).toEqual([]);
    expect(toldAfter(() => county.give('status', 'C1', { status: 'available' }))).toEqual(['aid-news']);
    expect(toldAfter(() => county.give('answerAid', county.ids[0], { outcome: 'refused' }))).toEqual([
      'aid-refused',
    ]);
    county.give('reopen', county.ids[0], { reason: 'A unit is free' }, 'supervisor');
    expect(toldAfter(() => send(county))).toEqual([]);
  });

  test('follows the asking call as it is closed, reopened and closed again', () => {
    const { city, county, ask, settle } = partners();
    const id = ask();
    settle();
    send(county);
    const toldAfter = (name, input) => {
      city.give(name, id, input, 'supervisor');
      settle();
      return county.told();
    };
    expect(toldAfter('close', { disposition: 'no-report' })).toEqual(['aid-withdrawn']);
    expect(toldAfter('reopen', { reason: 'Not over' })).toEqual(['aid-news']);
    expect(toldAfter('close', { disposition: 'no-report' })).toEqual(['aid-withdrawn']);
  });

  test('outlives a merge, so that the request is still answered', () => {
    const { county, ask, settle } = partners();
    ask();
    settle();
    const [given] = county.ids;
    const own = county.give('call', '', { type: 'DISTURBANCE', location: { address: '400 Roma Av NW' } });
    county.give('merge', given, { into: own.id });
    county.run((ledger) => lapseTasksOf(ledger, given));
    expect(county.told(given)).toEqual(['aid-requested']);
    county.give('answerAid', own.id, { outcome: 'accepted' });
    expect(county.told(given)).toEqual([]);
  });

  test('does not send a centre’s own narrative back to it as news of danger', () => {
    const { city, county, ask, settle } = partners({
      policy: { ...pack('starter'), dangerWords: ['zeppelin'] },
    });
    ask({ narrative: 'A zeppelin is overhead' });
    settle();
    expect([county.call().dangerWords, city.told()]).toEqual([['zeppelin'], []]);
  });
});
