import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { Neighbours } from './neighbours.ts';
import { stubborn } from './stubborn-client.ts';

/** Priority 2, 3, 2 and 3: none opens another call. */
const TYPES = ['10-15', '39-1', '10-35', '10-41'];

/**
 * A centre at work under faults, driven from outside a minute at a time. It keeps its own record of
 * what it was told, for `audit` to hold the server to.
 */
export class BusyDay {
  /** Every acknowledged call: `{ marker, id, priority, received, dispatched, arrived, closed, comments }`; times in minutes. */
  calls = [];
  /** What the answers themselves showed to be wrong. */
  contradictions = [];
  injected = {};
  kills = 0;
  minute = 0;
  #busy = new Map();

  constructor(
    readonly server,
    readonly centre,
    readonly plan: {
      seed: number;
      minutes: number;
      callsPerMinute: number;
      units: number;
      killEvery: number;
      rate: number;
      /** Minutes between the cases of lifecycles, handovers and mutual aid; none are played without it. */
      caseEvery?: number;
    },
  ) {
    const [numbers] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed: plan.seed, numRuns: 1 });
    this.below = (limit) => numbers.next().value % limit;
    this.desk = stubborn(centre.supervisor);
    this.callSigns = Array.from({ length: plan.units }, (_, i) => `B${i}`);
  }

  async run() {
    this.start = Date.parse(await this.server.settle());
    for (const callSign of this.callSigns) await this.centre.signOn(callSign);
    if (this.plan.caseEvery) this.neighbours = await Neighbours.open(this.server);
    await this.#misbehave();
    for (; this.minute < this.plan.minutes; this.minute++) {
      // Every other kill falls among the requests, and the rest among the deadlines.
      const turn = this.minute / this.plan.killEvery;
      await Promise.all([this.#work(), turn % 2 === 1 && this.#crash()]);
      await Promise.all([this.#advanceTo(this.minute + 1), turn > 0 && turn % 2 === 0 && this.#crash()]);
    }
    await this.#countFaults();
    await this.server.operator.put('/_local/faults', {});
    this.minute += 3;
    await this.#advanceTo(this.minute);
    return this;
  }

  #misbehave() {
    const { seed, rate } = this.plan;
    return stubborn(this.server.operator).must('PUT', '/_local/faults', { seed: seed + this.kills, rate });
  }

  async #countFaults() {
    const { injected } = await stubborn(this.server.operator).must('GET', '/_local/faults');
    for (const [kind, count] of Object.entries(injected))
      this.injected[kind] = (this.injected[kind] ?? 0) + count;
  }

  async #crash() {
    await this.#countFaults();
    await setTimeout(this.below(40));
    await this.server.kill();
    this.kills++;
    await this.server.start();
    await this.#misbehave();
  }

  /** Moving the clock has no idempotency key, so each attempt first asks where it stands. */
  async #advanceTo(minute) {
    const { operator } = this.server;
    for (let attempt = 0; attempt < 100; attempt++) {
      const { now } = await stubborn(operator).must('GET', '/_local/clock');
      const advanceSeconds = (this.start + minute * 60_000 - Date.parse(now)) / 1000;
      const answer = await operator.send('POST', '/_local/clock', { advanceSeconds }).catch(() => undefined);
      if (answer?.status === 200) return;
    }
    throw new Error(`The clock would not reach minute ${minute}.`);
  }

  async #work() {
    const free = this.callSigns.filter((callSign) => !this.#busy.has(callSign));
    const waiting = this.calls.filter(
      ({ dispatched, heldUntil }) => dispatched === undefined && heldUntil <= this.minute,
    );
    const recent = this.calls.slice(-5);
    await Promise.all([
      this.neighbours?.work(this.minute, this.plan),
      ...Array.from({ length: this.plan.callsPerMinute }, () => this.#take()),
      ...[...this.#busy].map(([callSign, call]) => this.#progress(callSign, call)),
      ...free.map((callSign) => this.#race(callSign, waiting)),
      ...(recent.length > 0
        ? Array(2)
            .fill(recent[this.below(recent.length)])
            .map((call) => this.#comment(call))
        : []),
    ]);
  }

  async #take() {
    const type = this.below(TYPES.length);
    // One in four is left to hold, through all its deadlines.
    const call = {
      marker: `Call ${this.calls.length}`,
      priority: 2 + (type % 2),
      received: this.minute,
      comments: [],
    };
    const heldUntil = this.minute + (this.below(4) === 0 ? 65 + this.below(10) : 1);
    this.calls.push(call);
    const { id } = await this.desk.must('POST', '/v1/incidents', {
      type: TYPES[type],
      location: { address: '1 Main St' },
      narrative: call.marker,
    });
    Object.assign(call, { id, heldUntil });
  }

  async #comment(call) {
    const text = `${call.marker}, comment ${call.comments.length}`;
    call.comments.push(text);
    await this.desk.must('POST', `/v1/incidents/${call.id}/comments`, { text });
  }

  /** Two dispatchers send one unit to two calls at once. They are of one priority, so neither may pull it. */
  async #race(callSign, waiting) {
    const first = waiting.shift();
    if (!first) return;
    const rival = waiting.findIndex(({ priority }) => priority === first.priority);
    const rivals = [first, ...(rival < 0 ? [] : waiting.splice(rival, 1))];
    const answers = await Promise.all(
      rivals.map(({ id }) => this.desk.send('POST', `/v1/incidents/${id}/dispatch`, { units: [callSign] })),
    );
    const winners = rivals.filter((_, i) => answers[i].status === 200);
    if (winners.length !== 1)
      this.contradictions.push(`${callSign} was sent to ${winners.length} calls at once`);
    for (const call of winners)
      Object.assign(call, {
        dispatched: this.minute,
        arrived: this.minute + 1,
        clears: this.minute + 2 + this.below(6),
        callSign,
      });
    if (winners[0]) this.#busy.set(callSign, winners[0]);
  }

  async #progress(callSign, call) {
    const report = (body) => this.desk.must('POST', `/v1/units/${callSign}/status`, body);
    if (this.minute === call.arrived) await report({ status: 'on-scene' });
    if (this.minute !== call.clears) return;
    await report({ status: 'available', disposition: 'report' });
    call.closed = true;
    this.#busy.delete(callSign);
  }
}
