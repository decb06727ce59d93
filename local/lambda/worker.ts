import { type ResourceLimits, Worker } from 'node:worker_threads';
import type { Core } from '../core/core.ts';
import type { FunctionError, Invocation } from '../core/invoker.ts';
import { URL_SUFFIX } from '../core/resource.ts';
import type { AwsCall } from '../endpoint/call.ts';
import type { Endpoint } from '../endpoint/endpoint.ts';
import type { FunctionDefinition } from './definition.ts';
import { movable } from './host/movable.mjs';

export const PAYLOAD_LIMIT_BYTES = 6 * 1024 * 1024;
/** Lambda gives a function's start this long, besides its timeout. */
const START_ALLOWANCE_MS = 10_000;

type Done = { type: 'done'; id: number; error?: FunctionError; json?: string; body?: string | Uint8Array };
type Message = (Done | { type: 'call'; id: number; call: AwsCall } | { type: 'printed' }) & {
  printed?: [name: string, text: string][];
};

export const exceedsPayloadLimit = (text: string) =>
  text.length * 3 > PAYLOAD_LIMIT_BYTES && Buffer.byteLength(text) > PAYLOAD_LIMIT_BYTES;

/** One thread that runs any number of invocations of any number of functions. function-host.mjs is its far end. */
export class FunctionWorker {
  /** False once it has died, or holds code that overran its timeout. Its other invocations may finish. */
  usable = true;
  lastUsed = performance.now();
  readonly #thread: Worker;
  readonly #sent = new Set<string>();
  readonly #started = new Set<string>();
  readonly #pending = new Map<number, (outcome: Invocation) => void>();
  #lastId = 0;

  constructor({ clock, log }: Core, endpoint: Endpoint, resourceLimits: ResourceLimits) {
    this.#thread = new Worker(new URL('./function-host.mjs', import.meta.url), {
      workerData: { clock: clock.mode === 'real' ? undefined : clock.shared, urlSuffix: URL_SUFFIX },
      // Nothing of the user's shell, least of all their own AWS credentials.
      env: {},
      execArgv: ['--experimental-vm-modules', '--no-warnings'],
      resourceLimits,
    });
    this.#thread.on('message', (message: Message) => {
      for (const [name, text] of message.printed ?? []) log.write(name, text);
      if (message.type === 'done') this.#pending.get(message.id)?.(outcomeOf(message));
      if (message.type !== 'call') return;
      endpoint
        .answer(message.call)
        .then((reply) => this.#thread.postMessage({ id: message.id, reply }, movable(reply?.body)));
    });
    this.#thread.on('error', (error) => {
      log.write('runtime', `A worker died: ${error?.stack ?? error}`);
      this.#died(String(error?.message ?? error));
    });
    this.#thread.on('exit', (code) => this.#died(`exit status ${code}`));
  }

  get idle(): boolean {
    return this.#pending.size === 0;
  }

  /** Starts the function ahead of its first invocation. */
  load(definition: FunctionDefinition): void {
    this.#thread.postMessage({ type: 'load', ...this.#introduce(definition) });
  }

  run(
    definition: FunctionDefinition,
    event: string,
    dies: 'before' | 'after' | undefined,
  ): Promise<Invocation> {
    const { name, timeoutMs } = definition;
    const id = ++this.#lastId;
    const requestId = crypto.randomUUID();
    this.#thread.postMessage({ type: 'invoke', id, event, requestId, dies, ...this.#introduce(definition) });
    return new Promise((resolve) => {
      const finish = (outcome: Invocation) => {
        clearTimeout(timer);
        this.#pending.delete(id);
        this.#started.add(name);
        this.lastUsed = performance.now();
        if (!this.usable && this.idle) this.end();
        resolve(outcome);
      };
      const overrun = () => {
        this.usable = false;
        finish(failure('Sandbox.Timedout', `Task timed out after ${(timeoutMs / 1000).toFixed(2)} seconds`));
      };
      const timer = setTimeout(overrun, timeoutMs + (this.#started.has(name) ? 0 : START_ALLOWANCE_MS));
      this.#pending.set(id, finish);
    });
  }

  async end(): Promise<void> {
    this.usable = false;
    await this.#thread.terminate();
  }

  #introduce(definition: FunctionDefinition) {
    const { name } = definition;
    if (this.#sent.has(name)) return { name };
    this.#sent.add(name);
    return { name, definition };
  }

  #died(reason: string): void {
    this.usable = false;
    for (const finish of [...this.#pending.values()]) {
      finish(failure('Runtime.ExitError', `Runtime exited with error: ${reason}`));
    }
  }
}

const failure = (errorType: string, errorMessage: string): Invocation => ({
  ok: false,
  error: { errorType, errorMessage },
});

function outcomeOf({ error, json = 'null', body }: Done): Invocation {
  if (error) return { ok: false, error };
  // Lambda measures the body as escaped in JSON, which can take six bytes for a character.
  const mayBeTooLarge = body !== undefined && body.length * 6 > PAYLOAD_LIMIT_BYTES;
  if (
    exceedsPayloadLimit(
      mayBeTooLarge
        ? json + JSON.stringify(typeof body === 'string' ? body : Buffer.from(body).toString())
        : json,
    )
  ) {
    return failure(
      'Function.ResponseSizeTooLarge',
      'Response payload size exceeded the 6 MB that Lambda allows',
    );
  }
  const payload = JSON.parse(json);
  if (body !== undefined) payload.body = body;
  return { ok: true, payload };
}
