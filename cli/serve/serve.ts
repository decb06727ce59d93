import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { RuntimeOptions } from '../../local/options.ts';
import { type Runtime, StartError, startRuntime } from '../../local/runtime.ts';
import { announceDemo } from '../client/running-demo.ts';
import type { Demo, DemoSettings } from '../demo/start.ts';
import { replaceFile } from '../files/replace-file.ts';
import { Failure, toFailure } from '../terminal/failure.ts';
import { note, print } from '../terminal/output.ts';
import { OPERATOR_SECRET, runtimeSettings, type ServeOptions } from './settings.ts';

async function start(settings: RuntimeOptions): Promise<Runtime> {
  try {
    return await startRuntime(settings);
  } catch (cause) {
    if (!(cause instanceof StartError)) throw cause;
    throw new Failure(/in use|already|another/i.test(cause.message) ? 'busy' : 'failed', cause.message, {
      cause,
    });
  }
}

/** Ctrl-C under npm arrives twice, from the terminal and from npm, so only a later signal cuts a shutdown short. */
function untilAskedToStop(): Promise<void> {
  let askedAt: number | undefined;
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.on(signal, () => {
        askedAt ??= performance.now();
        if (performance.now() - askedAt > 1000) process.exit(1);
        resolve();
      });
    }
  });
}

async function runDemo(settings: DemoSettings): Promise<Demo> {
  const demo = await (await import('../demo/start.ts')).startDemo(settings);
  const { url, operatorToken } = settings;
  try {
    const withdraw = announceDemo({ url, operatorToken, token: demo.token });
    return {
      ...demo,
      stop() {
        withdraw();
        return demo.stop();
      },
    };
  } catch (error) {
    note(
      `Other commands will need TENFOUR_URL and TENFOUR_TOKEN to find this demo. ${toFailure(error).message}`,
    );
    return demo;
  }
}

export async function serve(options: ServeOptions): Promise<void> {
  const settings = runtimeSettings(options);
  const askedToStop = untilAskedToStop();
  const runtime = await start(settings);
  const { url } = runtime;
  const { dataDir } = settings;
  const connectionFile = join(dataDir, 'connection.json');
  let demo: Demo | undefined;
  try {
    // One left by a server that was killed may name a port that is no longer ours.
    rmSync(connectionFile, { force: true });
    const operatorToken = runtime.secret(runtime.outputs[OPERATOR_SECRET] ?? '');
    if (options.demo)
      demo = await runDemo({ url, operatorToken, dataDir, streetFile: options.streets, now: runtime.now });
    replaceFile(connectionFile, `${JSON.stringify({ url, operatorToken }, null, 2)}\n`, 0o600);
    print(options, { url, connectionFile, link: demo?.link }, ({ link }) =>
      link
        ? `The demo is running, on synthetic calls. Open:\n\n  ${link}\n`
        : `Tenfour is listening on ${url}`,
    );
    if (demo) note('On a first start, the past months in its reports take a minute to fill.');
    // On a terminal only, so that the token stays out of a service's log.
    if (!demo && !options.issuer && process.stderr.isTTY)
      note(`To create a centre, open:\n\n  ${url}/#token=${operatorToken}\n`);
    note(`The operator token is in ${connectionFile}. Ctrl-C stops the server.`);
    await askedToStop;
  } finally {
    rmSync(connectionFile, { force: true });
    await demo?.stop();
    await runtime.stop();
  }
}
