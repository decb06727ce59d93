import type { CommandDeclaration } from '../../dispatch/command.ts';
import { fire, runsDueBy } from '../../dispatch/deadlines/steps.ts';
import { give } from '../../dispatch/give.ts';
import { othersInEvent, survivorOf } from '../../dispatch/incidents/event.ts';
import { type Incident, Incidents } from '../../dispatch/incidents/incident.ts';
import { OPEN_TASKS, type Task, Tasks, tasksOf } from '../../dispatch/tasks/task.ts';
import type { Role } from '../../ledger/actor.ts';
import { actsAs } from '../../ledger/actor.ts';
import type { Command } from '../../ledger/ledger.ts';
import type { Policy } from '../../policy/policy.ts';
import { MemoryStore } from '../memory-store.ts';

/** A scenario that cannot go on as it is written. */
export class ScriptError extends Error {
  override name = 'ScriptError';
}

const MAX_DEADLINES_IN_A_WAIT = 1_000;

/** An empty centre on a clock of its own, running the same commands as a live one. */
export class Stage {
  readonly store: MemoryStore;
  readonly #names = new Map<string, string>();
  #present: string | undefined;
  /** Who gives the present step's command; the first role that may, unless a dispatcher may. */
  role: Role | undefined;

  constructor(
    readonly policy: Policy,
    now: number,
    from?: Stage,
  ) {
    this.store = new MemoryStore(policy, now, from?.store);
    if (!from) return;
    this.#names = new Map(from.#names);
    this.#present = from.#present;
  }

  /** A centre that goes on from here by itself. */
  fork(): Stage {
    return new Stage(this.policy, this.store.now, this);
  }

  /** The calls of the present call's event, starting with it or with the one that it was merged into. */
  get event(): Incident[] {
    return this.run((ledger) => {
      const call = survivorOf(ledger, ledger.need(Incidents, this.callId));
      return [call, ...othersInEvent(ledger, call)];
    });
  }

  #inEvent(agency: string): string | undefined {
    const own = this.#present ? this.event.filter((call) => call.agency === agency) : [];
    return (own.findLast(({ status }) => status !== 'closed') ?? own.at(-1))?.id;
  }

  run<T>(command: Command<T>): T {
    return this.store.run(command);
  }

  give(declared: CommandDeclaration, id: string, input: unknown): unknown {
    const usual = declared.roles.find((role) => actsAs({ role: 'dispatcher' }, role))
      ? 'dispatcher'
      : undefined;
    const role = this.role ?? usual ?? declared.roles[0] ?? 'dispatcher';
    return this.store.run(give(declared, id, input), { id: role, name: `The ${role}`, role });
  }

  /** The call that steps are about: the last one entered or turned to. */
  get callId(): string {
    if (!this.#present) throw new ScriptError('No call has been entered yet.');
    return this.#present;
  }

  get call(): Incident {
    return this.run((ledger) => ledger.need(Incidents, this.callId));
  }

  enter(id: string | undefined): void {
    this.#present = id ?? this.#present;
  }

  /** Names the present call. */
  name(name: string): void {
    this.#names.set(name, this.callId);
  }

  idOf(name: string): string {
    const id = this.#names.get(name) ?? (name === 'linked' ? this.call.linked.at(-1) : this.#inEvent(name));
    if (!id)
      throw new ScriptError(name === 'linked' ? 'The call has no linked call.' : `No call is named ${name}.`);
    return id;
  }

  turnTo(name: string): void {
    this.#present = this.idOf(name);
  }

  /** A call by the name that the scenario gave it, and otherwise by its type. */
  nameOf({ id, type }: Pick<Incident, 'id' | 'type'>): string {
    return [...this.#names].find(([, named]) => named === id)?.[0] ?? type;
  }

  /** The present call's tasks, and open ones about no call, whose kind, reason or role has each of the words. */
  tasks(words = ''): Task[] {
    const all = this.run((ledger) => [
      ...(this.#present ? ledger.list(Tasks, tasksOf(this.#present)) : []),
      ...ledger.list(Tasks, OPEN_TASKS).filter(({ incidentId }) => !incidentId),
    ]);
    const wanted = words.split(' ').filter(Boolean);
    return all.filter(({ kind, reason, role }) =>
      wanted.every((word) => [kind, reason, role].includes(word)),
    );
  }

  /** Moves the clock on, acting on each deadline at its own time as the workflows would. */
  wait(seconds: number): void {
    const { store } = this;
    const end = store.now + seconds * 1_000;
    for (let acted = 0; acted < MAX_DEADLINES_IN_A_WAIT; acted += 1) {
      const [due] = store.run((ledger) => runsDueBy(ledger, end, 1));
      store.now = due?.nextAt ? Math.max(store.now, Date.parse(due.nextAt)) : end;
      const deadline = due?.next;
      if (!deadline) return;
      store.run((ledger) => fire(ledger, due, deadline));
    }
    throw new ScriptError(
      `More than ${MAX_DEADLINES_IN_A_WAIT} deadlines fall in this wait. Wait less, or close the call first.`,
    );
  }
}
