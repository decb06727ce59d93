/** How many minutes a neighbour looks for a request before giving up, and the most that any case then takes. */
const PATIENCE = 6;
export const LONGEST_CASE = PATIENCE + 8;

export const CALLER = 'Quillfeather';

function* wait(minutes) {
  for (let passed = 0; passed < minutes; passed++) yield;
}

const act = (desk, { id }, action, body = {}) => desk.must('POST', `/v1/incidents/${id}/${action}`, body);

const take = (desk, { marker }, more = {}) =>
  desk.must('POST', '/v1/incidents', {
    type: '39-1',
    location: { address: '1 Main St' },
    caller: { name: CALLER },
    narrative: marker,
    ...more,
  });

async function sendUnit(desk, call, callSign, kind) {
  await desk.must('PUT', `/v1/units/${callSign}`, { agency: call.agency, kind });
  await act(desk, call, 'dispatch', { units: [callSign] });
}

async function finishWith(desk, callSign) {
  await desk.must('POST', `/v1/units/${callSign}/status`, { status: 'on-scene' });
  await desk.must('POST', `/v1/units/${callSign}/status`, { status: 'off-duty', disposition: 'report' });
}

async function ask({ city, countyId }, it) {
  it.call = await take(city, it);
  await act(city, it.call, 'aid', { tenant: countyId, agency: 'police', type: 'NOISE' });
  it.sent = [`${it.marker} first`, `${it.marker} second`];
  for (const text of it.sent) await act(city, it.call, 'comments', { text });
}

async function* awaitRequest({ county }, it) {
  for (let minute = 1; minute <= PATIENCE; minute++) {
    yield;
    const { items } = await county.must('GET', '/v1/queues/police');
    const given = items.find(({ narrative }) => narrative.includes(it.marker));
    if (given) return { given, minute };
  }
  return {};
}

async function handOver({ city }, it) {
  const parent = await take(city, it);
  it.call = await act(city, parent, 'assist', { agency: 'afr', type: 'MEDICAL' });
  return async () => {
    await sendUnit(city, it.call, it.unit, 'rescue');
    await finishWith(city, it.unit);
    await act(city, parent, 'close', { disposition: 'no-report' });
  };
}

/**
 * What befalls a few calls beside the day's routine. Each yields to let a minute pass, and leaves on `it` what must
 * come of it: `notices` gives, by reason, the minutes at which they fall due and the minute at which the need ended.
 * The times are Albuquerque's lifecycles, and the 2 minutes that a neighbour has to answer.
 */
export const CASES = {
  async *'aid that is given'(desks, it) {
    await ask(desks, it);
    it.aid = { asked: 'finished', given: 'finished' };
    const { given, minute } = yield* awaitRequest(desks, it);
    if (!given) return;
    await sendUnit(desks.county, given, it.unit, 'patrol');
    // The answer may itself be late, and then the notice is right.
    it.notices = { 'aid-unanswered': { due: [2], until: Math.max(2, minute) }, 'aid-refused': { count: 0 } };
    it.answered = [`${it.marker} from the scene`];
    await act(desks.county, given, 'comments', { text: it.answered[0] });
    yield;
    await finishWith(desks.county, it.unit);
    yield* wait(3);
    await act(desks.city, it.call, 'close', { disposition: 'no-report' });
  },

  async *'aid that is ignored and then refused'(desks, it) {
    await ask(desks, it);
    it.aid = { asked: 'refused', given: 'refused' };
    const { given, minute } = yield* awaitRequest(desks, it);
    if (!given) return;
    yield* wait(PATIENCE - minute);
    await act(desks.county, given, 'aid/answer', { outcome: 'refused' });
    it.notices = { 'aid-unanswered': { due: [2], until: PATIENCE }, 'aid-refused': { count: 1 } };
    yield* wait(4);
    await act(desks.city, it.call, 'close', { disposition: 'no-report' });
  },

  async *'aid that is withdrawn at once'(desks, it) {
    await ask(desks, it);
    await act(desks.city, it.call, 'close', { disposition: 'no-report' });
    it.aid = { asked: 'withdrawn', given: 'withdrawn' };
    it.notices = { 'aid-unanswered': { count: 0 }, 'aid-refused': { count: 0 } };
    yield;
  },

  async *'a handover that nobody sees'(desks, it) {
    const end = await handOver(desks, it);
    yield* wait(5);
    await end();
    Object.assign(it, { handedOver: true, notices: { unseen: { due: [1], until: 5 } } });
  },

  async *'a handover that is seen'(desks, it) {
    const end = await handOver(desks, it);
    await act(desks.city, it.call, 'seen');
    yield* wait(3);
    await end();
    Object.assign(it, { handedOver: true, notices: { unseen: { count: 0 } } });
  },

  async *'a crew that never turns out'({ city }, it) {
    it.call = await take(city, it, { type: 'MEDICAL' });
    await sendUnit(city, it.call, it.unit, 'rescue');
    yield* wait(12);
    await finishWith(city, it.unit);
    it.notices = { stalled: { due: [3], every: 5, until: 12 } };
  },

  async *'a priority 1 with one unit'({ city }, it) {
    it.call = await take(city, it, { priority: 1 });
    await sendUnit(city, it.call, it.unit, 'patrol');
    yield* wait(7);
    await finishWith(city, it.unit);
    it.notices = { short: { due: [3], until: 7 } };
  },
};
