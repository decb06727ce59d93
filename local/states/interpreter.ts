import {
  type Definition,
  type Exit,
  isTimestamp,
  type State,
  type TaskState,
  waitSeconds,
} from './definition.ts';
import { type Execution, HISTORY_LIMIT, PAYLOAD_LIMIT_BYTES, type Stop } from './execution.ts';
import { type Scope, timeFunctions } from './expression.ts';
import { queryFailure, StateFailure } from './failure.ts';

/** A task has its result, or stops the execution until it may have one. A failure is thrown. */
export type TaskOutcome = { result: unknown } | Stop;

/** The world outside the interpreter. */
export interface Surroundings {
  now(): number;
  random(): number;
  retryAt(delayMs: number, attempt: number): number;
  countTransition(): void;
  perform(task: TaskState, execution: Execution, scopeWith: (states?: Scope) => Scope): Promise<TaskOutcome>;
}

/** Takes an execution from state to state until it must wait or has ended. It changes `execution.progress`. */
export class Interpreter {
  constructor(
    private readonly definition: Definition,
    private readonly execution: Execution,
    private readonly world: Surroundings,
  ) {}

  async run(): Promise<Stop> {
    try {
      for (;;) {
        const stop = await this.#step(this.#enter());
        if (stop) return stop;
      }
    } catch (error) {
      if (!(error instanceof StateFailure)) throw error;
      return { status: 'FAILED', error: error.name, cause: error.message };
    }
  }

  #enter(): State {
    const { progress } = this.execution;
    const state = this.definition.States[progress.state];
    if (!state) throw new StateFailure('States.Runtime', `There is no state named "${progress.state}".`);
    if (!progress.awaiting) {
      // StateEntered, and the StateExited that will follow.
      progress.events += 2;
      this.world.countTransition();
    }
    if (progress.events >= HISTORY_LIMIT) {
      throw new StateFailure(
        'States.Runtime',
        `The execution reached the maximum number of history events (${HISTORY_LIMIT}).`,
      );
    }
    return state;
  }

  async #step(state: State): Promise<Stop | undefined> {
    switch (state.Type) {
      case 'Succeed':
        return { status: 'SUCCEEDED' };
      case 'Fail':
        return { status: 'FAILED', error: state.Error, cause: state.Cause };
      case 'Pass':
        return this.#leave(state);
      case 'Choice':
        return this.#leave({ Next: await this.#choose(state) });
      case 'Wait':
        return this.#wait(state);
      case 'Task':
        return this.#task(state);
    }
  }

  async #choose({ Choices, Default }: Extract<State, { Type: 'Choice' }>) {
    const scope = this.#scope();
    for (const { Condition, Next } of Choices) {
      const holds = await Condition(scope);
      if (typeof holds !== 'boolean') throw queryFailure(`The condition for "${Next}" is not a boolean.`);
      if (holds) return Next;
    }
    if (Default === undefined)
      throw new StateFailure('States.NoChoiceMatched', 'No rule matched, and there is no Default.');
    return Default;
  }

  async #wait(state: Extract<State, { Type: 'Wait' }>): Promise<Stop | undefined> {
    const { progress } = this.execution;
    if (progress.wakeAt === undefined) {
      progress.wakeAt = await this.#endOf(state);
      progress.awaiting = 'time';
    }
    return progress.wakeAt > this.world.now()
      ? { status: 'RUNNING', until: progress.wakeAt }
      : this.#leave(state);
  }

  async #endOf({ Seconds, Timestamp }: Extract<State, { Type: 'Wait' }>): Promise<number> {
    const value = await (Seconds ?? Timestamp)?.(this.#scope());
    if (Seconds) {
      const { data } = waitSeconds.safeParse(value);
      if (data !== undefined) return this.world.now() + data * 1000;
      throw queryFailure(`Seconds must be a whole number from 0 to 99999999, not ${JSON.stringify(value)}.`);
    }
    // Step Functions drops the milliseconds, so the wait can end before the instant that it names.
    if (isTimestamp(value)) return Math.floor(Date.parse(value) / 1000) * 1000;
    throw queryFailure(`The Timestamp ${JSON.stringify(value)} is not like 2030-01-31T23:59:00Z.`);
  }

  async #task(task: TaskState): Promise<Stop | undefined> {
    const { progress } = this.execution;
    progress.awaiting ??= 'call';
    if (progress.awaiting === 'call' && progress.wakeAt !== undefined && progress.wakeAt > this.world.now()) {
      return { status: 'RUNNING', until: progress.wakeAt };
    }
    try {
      const outcome = await this.world.perform(task, this.execution, (states) => this.#scope(states));
      return 'result' in outcome ? await this.#leave(task, outcome, outcome.result) : outcome;
    } catch (failure) {
      if (!(failure instanceof StateFailure)) throw failure;
      if (this.#planRetry(task, failure)) return undefined;
      const catcher = task.Catch.find(({ ErrorEquals }) => failure.matches(ErrorEquals));
      if (!catcher) throw failure;
      const errorOutput = { Error: failure.name, Cause: failure.message };
      return this.#leave(catcher, { errorOutput }, errorOutput);
    }
  }

  /** Only the first retrier that matches is asked, even when it has no attempts left. */
  #planRetry({ Retry }: TaskState, failure: StateFailure): boolean {
    const { progress } = this.execution;
    const index = Retry.findIndex(({ ErrorEquals }) => failure.matches(ErrorEquals));
    const retrier = Retry[index];
    progress.retries ??= Retry.map(() => 0);
    const used = progress.retries[index] ?? 0;
    if (!retrier || used >= retrier.MaxAttempts) return false;

    const seconds = Math.min(retrier.IntervalSeconds * retrier.BackoffRate ** used, retrier.MaxDelaySeconds);
    const share = retrier.JitterStrategy === 'FULL' ? this.world.random() : 1;
    progress.retries[index] = used + 1;
    progress.awaiting = 'call';
    progress.wakeAt = this.world.retryAt(Math.ceil(seconds * share * 1000), used + 1);
    this.world.countTransition();
    return true;
  }

  /** Assign and Output both see the variables as they were on entry. */
  async #leave({ Next, Output, Assign }: Exit, states?: Scope, byDefault = this.execution.progress.input) {
    const { variables, events, input: before } = this.execution.progress;
    const scope = Output || Assign ? this.#scope(states) : {};
    const input = Output ? await Output(scope) : byDefault;
    if (input !== before && Buffer.byteLength(JSON.stringify(input)) > PAYLOAD_LIMIT_BYTES) {
      throw new StateFailure('States.DataLimitExceeded', 'The output of a state may have at most 256 KiB.');
    }
    const assigned = Assign ? { ...variables, ...((await Assign(scope)) as Scope) } : variables;
    this.execution.progress = { state: Next, input, variables: assigned, events };
    return undefined;
  }

  #scope(states?: Scope): Scope {
    const { input, variables } = this.execution.progress;
    return { ...timeFunctions(this.world.now()), ...variables, states: { input, ...states } };
  }
}
