import { setTimeout as pause } from 'node:timers/promises';
import type { Role } from '../../domain/ledger/actor.ts';
import { apiAt } from '../client/connect.ts';
import { Failure, toFailure } from '../terminal/failure.ts';
import { note } from '../terminal/output.ts';
import { unlessRefused } from './centre.ts';
import { keyRing } from './key-ring.ts';
import { readScripts, type Script } from './script.ts';
import { type Simulation, simulate } from './simulation.ts';
import type { TownStreets } from './town.ts';

export interface DemoSettings {
  url: string;
  operatorToken: string;
  dataDir: string;
  /** A file of streets for the first centre, in place of its synthetic ones. */
  streetFile?: string;
  /** The server's time. */
  now(): number;
}

export interface Demo {
  /** Opens the console, signed in. */
  link: string;
  /** An admin key of the demo's first centre, for client commands. */
  token: string;
  stop(): void | Promise<void>;
}

const BEAT_MS = 1500;
/** Each centre's history takes some seconds of a core, which the first minutes on the console should not feel. */
const BETWEEN_HISTORIES_MS = 30_000;

/** The first centre is busy by the time this answers. The others, and past months' calls, follow behind the link. */
export async function startDemo({
  url,
  operatorToken,
  dataDir,
  streetFile,
  now,
}: DemoSettings): Promise<Demo> {
  const stopping = new AbortController();
  const { signal } = stopping;
  // Nothing more is sent once the demo has been stopped, so that the server can stop at once.
  const operator = apiAt(url, operatorToken, signal);
  const keyFor = keyRing(operator, dataDir);

  async function open(script: Script, streets?: TownStreets): Promise<Simulation> {
    const id = `demo-${script.template}`;
    await unlessRefused(operator.POST('/v1/tenants', { body: { id, template: script.template } }));
    const as = async (name: string, role: Role) => apiAt(url, await keyFor(id, name, role), signal);
    const [api, phones] = [await as('Simulator', 'admin'), await as('Simulated call taker', 'call-taker')];
    return simulate({ id, api, phones, script }, now(), streets);
  }

  const told = new Set<string>();
  function complain(error: unknown) {
    const { message } = toFailure(error);
    if (!signal.aborted && !told.has(message)) note(`The demo stumbled, and goes on: ${message}`);
    told.add(message);
  }

  const [first, ...others] = readScripts();
  if (!first) throw new Failure('input', 'No pack under tenants/ has a demo.yaml.');
  const real = streetFile
    ? await (await import('./street-file.ts')).onStreetFile(first, streetFile)
    : undefined;
  const main = await open(real?.script ?? first, real?.streets);
  const running = [main];

  async function keepGoing() {
    while (await pause(BEAT_MS, true, { signal }).catch(() => false)) {
      for (const { step } of running) await step(now()).catch(complain);
    }
  }
  async function fillIn() {
    const { loadHistory } = await import('./history.ts');
    const remember = async ({ centre }: Simulation) => loadHistory({ ...centre, now: now(), signal });
    // The first console to open has the server to itself.
    await pause(BEAT_MS, undefined, { signal });
    for (const script of others) await open(script).then((it) => running.push(it), complain);
    for (const simulation of running) {
      await remember(simulation).catch(complain);
      await pause(BETWEEN_HISTORIES_MS, undefined, { signal });
    }
  }
  const work = Promise.all([keepGoing(), fillIn().catch(complain)]);

  const token = await keyFor(main.centre.id, 'Demo admin', 'admin');
  return {
    link: `${url}/#token=${token}&demo=${encodeURIComponent(operatorToken)}`,
    token,
    async stop() {
      stopping.abort();
      await work;
    },
  };
}
