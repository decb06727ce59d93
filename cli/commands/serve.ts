import { type Command, InvalidArgumentError, Option } from 'commander';
import { addCommand, lazily, wholeNumber } from '../terminal/options.ts';

function instant(text: string): number {
  const [, day] = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  // Date.parse rolls 30 February over into March.
  if (day && Date.parse(text) >= 0 && new Date(day).toISOString().startsWith(day)) return Date.parse(text);
  throw new InvalidArgumentError('Give an instant with its offset, such as 2025-06-02T08:00:00Z.');
}

function speed(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 3600) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 (paused) to 3600.');
}

function origin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new InvalidArgumentError('Give an address with no path, such as https://dispatch.example.gov.');
}

export function serveCommand(program: Command): void {
  addCommand(program, 'serve', 'run the platform on this machine, from one SQLite file', [
    'tenfour serve --demo',
    'tenfour serve --demo --streets centrelines.zip',
    'tenfour serve --data /var/lib/tenfour --host 0.0.0.0 --issuer https://id.example.gov --audience tenfour',
    'tenfour serve --port 0 --clock manual --now 2025-06-02T08:00:00Z',
  ])
    .option('--port <n>', 'the port; 0 picks a free one', wholeNumber(0, 65_535), 8104)
    .option('--host <host>', 'the address to listen on; any but loopback needs --issuer', '127.0.0.1')
    .option('--data <dir>', 'the data folder (default: .tenfour/data, or .tenfour/demo with --demo)')
    .option('--demo', 'start a demonstration centre with synthetic calls, and print its link')
    .option('--streets <file>', 'run the demo on the street centrelines in this file')
    .addOption(
      new Option('--clock <kind>', 'the clock (default: real, or scaled with --demo)').choices([
        'real',
        'scaled',
        'manual',
      ]),
    )
    .option('--now <instant>', 'where a new manual or scaled clock starts', instant)
    .option('--speed <n>', 'seconds of a scaled clock to each real second (default: 1)', speed)
    .option('--issuer <url>', 'the OpenID Connect issuer that people sign in with')
    .option('--audience <client-id>', "the console's client id at that issuer")
    .option('--public-url <url>', 'the address that people use, behind a proxy; needs --issuer', origin)
    .option('--allow-private-destinations', 'let webhooks and 311 referrals go to private addresses')
    .option(
      '--faults <seed|json>',
      'misbehave as AWS may, for testing: a seed, or settings such as {"seed":7,"rate":0.05}',
    )
    .action(lazily(() => import('../serve/serve.ts'), 'serve'));
}
