import { Agreement, agree } from '../dispatch/aid/agreeing.ts';
import { receive } from '../dispatch/aid/receiving.ts';
import { aidConcerned, shareNews } from '../dispatch/aid/sharing.ts';
import { COMMANDS } from '../dispatch/commands.ts';
import { give } from '../dispatch/give.ts';
import { BOARD, Incidents } from '../dispatch/incidents/incident.ts';
import { Tasks, tasksOf } from '../dispatch/tasks/task.ts';
import { LogItems, logOf } from '../ledger/log-entry.ts';
import { pack } from '../policy/packs.fixture.ts';
import { MemoryStore } from './memory-store.ts';

/** A tenant in memory, whose messages wait in `outbox` until a test carries them. */
export class Centre {
  outbox = [];
  /** Every call that it has had. */
  ids = [];

  constructor(
    readonly id,
    policy,
    from?: Centre,
  ) {
    this.store = new MemoryStore(policy, Date.parse('2026-03-03T17:00:00Z'), from?.store);
    this.store.tenantId = id;
    this.ids = [...(from?.ids ?? [])];
  }

  copy = () => new Centre(this.id, this.store.policy, this);

  /** Runs a command, and then shares as the bus would have it do. */
  run(command, role = 'system') {
    const changes = [];
    const answer = this.#commit(command, role, changes);
    for (const change of [...changes, ...this.ids.map((call) => ({ call }))])
      for (const id of this.store.run((ledger) => aidConcerned(ledger, change)))
        while (this.#commit((ledger) => shareNews(ledger, id), 'system', []));
    return answer;
  }

  #commit(command, role, changes) {
    const noting = (ledger) => {
      const answer = command(ledger);
      for (const { signal } of ledger.signalled)
        (signal.type === 'aid.message' ? this.outbox : changes).push(
          JSON.parse(JSON.stringify(signal.detail)),
        );
      for (const { entry } of ledger.logged)
        if (entry.type === 'incident.created') this.ids.push(entry.incidentId);
      return answer;
    };
    return this.store.run(noting, { id: role, name: `Pat ${role}`, role });
  }

  give(name, id, input, role = 'dispatcher') {
    const declared = COMMANDS.find((it) => it.name === name);
    return this.run(give(declared, id, declared.input.parse(input)), role);
  }

  agree = (other, terms) => this.run((ledger) => agree(ledger, other.id, Agreement.parse(terms)));
  hear = (message) => this.run((ledger) => receive(ledger, message));
  call = (id = this.ids[0]) => this.store.run((ledger) => ledger.peek(Incidents, id));
  board = () => this.store.run((ledger) => ledger.list(Incidents, { partition: BOARD }));

  log = (id = this.ids[0]) =>
    this.store.run((ledger) =>
      ledger.list(LogItems, logOf(Incidents.key(id))).flatMap(({ entries }) => entries),
    );

  /** The reasons of a call's open notices about aid. */
  told = (id = this.ids[0]) =>
    this.store
      .run((ledger) => ledger.list(Tasks, tasksOf(id)))
      .flatMap(({ reason, status }) => (status === 'open' && reason.startsWith('aid-') ? reason : []));
}

/** Carries messages, in order, until there are none. */
export function carry(...centres) {
  while (centres.some(({ outbox }) => outbox.length > 0))
    for (const message of centres.flatMap(({ outbox }) => outbox.splice(0)))
      centres.find(({ id }) => id === message.to)?.hear(message);
}

/** Albuquerque, and a county with other codes and questions whose police and fire it may ask. */
export function partners({ share = undefined, policy = pack('starter') } = {}) {
  const [city, county] = [new Centre('city', pack('albuquerque')), new Centre('county', policy)];
  city.agree(county, { agencies: [], share });
  carry(city, county);
  county.agree(city, { agencies: ['police', 'fire'] });
  carry(city, county);
  const ask = (call = {}, asked = {}) => {
    const { id } = city.give('call', '', { type: '39-1', location: { address: '400 Roma Av NW' }, ...call });
    city.give('aid', id, { tenant: 'county', agency: 'police', type: 'DISTURBANCE', ...asked });
    return id;
  };
  return { city, county, ask, settle: () => carry(city, county) };
}
