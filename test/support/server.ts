import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, beforeEach, inject } from 'vitest';
import { openCentre } from './centre.ts';
import { clientFor } from './client.ts';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** 10:00 on a Tuesday in Albuquerque, with every referral desk open. */
export const TUESDAY_MORNING = '2026-03-03T17:00:00Z';

/** `tenfour serve` from the build, in a process and a data folder of its own. */
export class Server {
  url = '';
  operatorToken = '';
  dataDir = '';
  centres = [];
  process;
  #cli;
  #flags;

  /** `clock: 'real'` leaves the manual clock off. */
  constructor({
    now = TUESDAY_MORNING,
    clock = 'manual',
    flags = [] as string[],
    dataDir = '',
    cli = CLI,
  } = {}) {
    this.#cli = cli;
    this.dataDir = dataDir;
    this.#flags = [...(clock === 'manual' ? ['--clock', 'manual', '--now', now] : []), ...flags];
  }

  get operator() {
    return clientFor(this, this.operatorToken);
  }

  /** Started again, it takes the same port and folder. */
  async start() {
    this.dataDir ||= mkdtempSync(join(process.env.TENFOUR_TEST_DATA ?? tmpdir(), 'tenfour-'));
    const connection = join(this.dataDir, 'connection.json');
    rmSync(connection, { force: true });
    const port = this.url ? new URL(this.url).port : '0';
    this.process = spawn(
      process.execPath,
      [this.#cli, 'serve', '--port', port, '--data', this.dataDir, ...this.#flags],
      {
        env: { ...process.env, TENFOUR_HOME: this.dataDir },
        stdio: ['ignore', 'pipe', 'pipe'],
      },
    );
    let said = '';
    for (const stream of [this.process.stdout, this.process.stderr])
      stream.on('data', (text) => (said += text));
    while (this.process.exitCode === null) {
      try {
        const { url, operatorToken } = JSON.parse(readFileSync(connection, 'utf8'));
        return Object.assign(this, { url, operatorToken });
      } catch {
        await setTimeout(25);
      }
    }
    throw new Error(`tenfour serve ended before it answered: ${said}`);
  }

  async kill(signal = 'SIGKILL') {
    if (!this.process || this.process.exitCode !== null || this.process.signalCode !== null) return;
    this.process.kill(signal);
    await once(this.process, 'exit');
  }

  async remove() {
    await this.kill();
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  /** Moves the manual clock, and answers the new time once everything due has run. */
  async advance(advanceSeconds) {
    return (await this.operator.post('/_local/clock', { advanceSeconds })).now;
  }

  settle() {
    return this.advance(0);
  }

  async advanceTo(instant) {
    return this.advance((Date.parse(instant) - Date.parse(await this.settle())) / 1000);
  }

  /** A new tenant, with a client for each role. */
  async centre(template = 'albuquerque') {
    const centre = await openCentre(this, `centre-${randomUUID().slice(0, 8)}`, template);
    this.centres.push(centre);
    return centre;
  }

  /** Everything the functions have printed: the place to look after a 500. */
  log() {
    const path = join(this.dataDir, 'runtime.log');
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  }
}

/** One server for a test file. */
export function useServer(options?) {
  const server = new Server(options);
  beforeAll(() => server.start());
  afterAll(() => server.remove());
  return server;
}

/** For tests that move the clock far: each ends by closing its calls, or they would escalate through all that follow. */
export function useTidyServer(options?) {
  const server = useServer(options);
  beforeEach(() => {
    const earlier = server.centres.length;
    return async () => {
      for (const centre of server.centres.splice(earlier))
        for (const incident of await centre.dispatcher.all('/v1/board')) await centre.end(incident);
    };
  });
  return server;
}

class SharedServer extends Server {
  advance(seconds) {
    if (seconds > 0)
      throw new Error('Other files count on this clock standing still. Call useServer instead.');
    return super.advance(0);
  }
}

/** For a file that keeps to its own tenants and never moves the clock. A cold server costs more than most files do. */
export const sharedServer = () => Object.assign(new SharedServer(), inject('sharedServer'));
