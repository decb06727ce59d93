import { agree } from '../support/centre.ts';
import { CASES, LONGEST_CASE } from './cases.ts';
import { stubborn } from './stubborn-client.ts';

/** Two more centres on the busy day's server, partners in mutual aid, at which the cases are played in turn. */
export class Neighbours {
  cases = [];
  #playing = new Set();

  static async open(server) {
    const [city, county] = await Promise.all([server.centre('albuquerque'), server.centre('starter')]);
    await agree(server, [city, []], [county, ['police']]);
    return new Neighbours(city, county);
  }

  constructor(
    readonly city,
    readonly county,
  ) {
    this.desks = {
      city: stubborn(city.supervisor),
      county: stubborn(county.supervisor),
      countyId: county.id,
    };
  }

  async work(minute, { minutes, caseEvery }) {
    if (minute % caseEvery === 0 && minute + LONGEST_CASE <= minutes) {
      const { length } = this.cases;
      const name = Object.keys(CASES)[length % Object.keys(CASES).length];
      const it = { name, marker: `Case ${length}.`, unit: `U${length}` };
      this.cases.push(it);
      this.#playing.add(CASES[name](this.desks, it));
    }
    await Promise.all(
      [...this.#playing].map(async (play) => (await play.next()).done && this.#playing.delete(play)),
    );
  }
}
