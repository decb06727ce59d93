import { parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type FaultOptions, faultSettings } from '../../local/core/faults.ts';
import { isLoopback } from '../../local/gateway/loopback.ts';
import type { RuntimeOptions } from '../../local/options.ts';
import { Failure } from '../terminal/failure.ts';

export interface ServeOptions {
  port: number;
  host: string;
  data?: string;
  demo?: boolean;
  streets?: string;
  clock?: 'real' | 'scaled' | 'manual';
  now?: number;
  speed?: number;
  issuer?: string;
  audience?: string;
  publicUrl?: string;
  allowPrivateDestinations?: boolean;
  faults?: string;
  json?: boolean;
}

export const OPERATOR_SECRET = 'OperatorSecretArn';
const USUAL_FAULT_RATE = 0.02;

function checkSignIn({ host, issuer, audience, publicUrl }: ServeOptions): void {
  if (!issuer) {
    if (audience) throw new Failure('usage', '--audience goes with --issuer.');
    if (publicUrl)
      throw new Failure('usage', '--public-url needs --issuer: without one, only this machine may connect.');
    if (isLoopback(host)) return;
    throw new Failure(
      'usage',
      `Not listening on ${host}: without an OpenID Connect issuer, people sign in by a printed link, ` +
        'which is safe only on loopback (127.0.0.1). Add --issuer and --audience, or leave out --host.',
    );
  }
  const url = URL.canParse(issuer) ? new URL(issuer) : undefined;
  if (url?.protocol !== 'https:' && !(url?.protocol === 'http:' && isLoopback(url.hostname))) {
    throw new Failure('usage', `--issuer must be an https URL (or http on loopback), not "${issuer}".`);
  }
  if (!audience) {
    throw new Failure(
      'usage',
      "--issuer needs --audience, the console's client id, or a token for any other application would do.",
    );
  }
}

function faultsOf(text: string): FaultOptions {
  if (/^\d{1,9}$/.test(text)) return { seed: Number(text), rate: USUAL_FAULT_RATE };
  try {
    return faultSettings.parse(JSON.parse(text));
  } catch {
    const names = Object.keys(faultSettings.shape).join(', ');
    throw new Failure(
      'usage',
      `--faults takes a seed, or JSON such as {"seed":7,"rate":0.05} with any of: ${names}.`,
    );
  }
}

/** A demo's calls and units are on its streets, so each street file has a folder of its own. */
function usualDataDir({ demo, streets }: ServeOptions): string {
  if (!demo) return '.tenfour/data';
  return streets ? `.tenfour/demo-${parse(streets).name}` : '.tenfour/demo';
}

export function runtimeSettings(options: ServeOptions): RuntimeOptions {
  checkSignIn(options);
  if (options.streets !== undefined && !options.demo)
    throw new Failure(
      'usage',
      '--streets goes with --demo. A centre loads its own with `tenfour geography load streets`.',
    );
  const mode = options.clock ?? (options.demo ? 'scaled' : 'real');
  if (options.now !== undefined && mode === 'real')
    throw new Failure('usage', '--now needs --clock manual or --clock scaled.');
  if (options.speed !== undefined && mode !== 'scaled')
    throw new Failure('usage', '--speed needs --clock scaled.');
  return {
    // Relative to the bundle, which the build puts in dist/cli.
    assembly: fileURLToPath(new URL('../stack', import.meta.url)),
    dataDir: options.data ?? usualDataDir(options),
    host: options.host.replace(/^\[(.*)\]$/, '$1'),
    port: options.port,
    publicUrl: options.publicUrl,
    clock: { mode, now: options.now, speed: options.speed },
    parameters: {
      SignIn: options.issuer ? 'issuer' : 'keys',
      OidcIssuer: options.issuer ?? '',
      OidcAudience: options.audience ?? '',
      // The runtime records email and sends none, so any sender will do.
      PageFromAddress: 'pages@tenfour.invalid',
      AllowPrivateDestinations: String(options.allowPrivateDestinations ?? false),
    },
    controlSecretOutput: OPERATOR_SECRET,
    loopbackOnly: !options.issuer,
    faults: options.faults === undefined ? undefined : faultsOf(options.faults),
  };
}
