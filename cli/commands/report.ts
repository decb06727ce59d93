import { type Command, InvalidArgumentError, Option } from 'commander';
import { addCommand, lazily, wholeNumber } from '../terminal/options.ts';

/** The server says what is wrong with a month; this only keeps it from being read as more of the path. */
function month(text: string): string {
  if (/^\d{4}-\d\d$/.test(text)) return text;
  throw new InvalidArgumentError('Write a month as YYYY-MM, such as 2026-03.');
}

const repeated = (text: string, earlier: string[] = []) => [...earlier, text];

const filtered = (command: Command) =>
  command.option('--agency <id>', 'only this agency’s calls').option('--area <id>', 'only this area’s calls');

export function reportCommands(program: Command): void {
  filtered(
    addCommand(program, 'report', 'print a month’s figures', [
      'tenfour report 2026-02',
      'tenfour report 2026-02 --agency fire --format html --out february.html',
    ]),
  )
    .argument('<month>', 'a local month, as YYYY-MM', month)
    .addOption(
      new Option('--format <format>', 'table unless --out or --json says otherwise').choices([
        'table',
        'json',
        'csv',
        'html',
      ]),
    )
    .option('--out <file>', 'write to this file')
    .option('--rebuild', 'first work the month out again from its incidents')
    .action(lazily(() => import('../report/report.ts'), 'report'));

  filtered(
    addCommand(program, 'export', 'write one row for each call, without personal details', [
      'tenfour export 2026-02 > calls.csv',
      'tenfour export 2025-01 2025-12 --out calls-2025.xlsx',
    ]),
  )
    .argument('<month>', 'the first month, as YYYY-MM', month)
    .argument('[last]', 'the last month, if there are several', month)
    .addOption(new Option('--format <format>', 'csv unless --out ends in .xlsx').choices(['csv', 'xlsx']))
    .option('--out <file>', 'write to this file')
    .action(async (from, to, options) =>
      (await import('../report/export.ts')).exportCalls(from, to ?? from, options),
    );

  addCommand(program, 'what-if', 'run a past month through a changed policy or roster', [
    'tenfour what-if 2026-02 --units fire=+1',
    'tenfour what-if 2026-02 --units community/crisis-team=+2@10-22',
    'tenfour what-if 2026-02 --policy draft/policy.yaml',
  ])
    .argument('<month>', 'a local month, as YYYY-MM', month)
    .option(
      '--units <change>',
      'AGENCY[/KIND]=+N, -N or N on duty, then @FROM-TO for some hours only; repeatable',
      repeated,
    )
    .option('--policy <pack>', 'a changed policy: its file or its folder')
    .addOption(
      new Option('--policy-version <n>', 'a stored version of the policy')
        .argParser(wholeNumber(1))
        .conflicts('policy'),
    )
    .option('--seed <n>', 'another seed gives other runs', wholeNumber(0, 2 ** 31))
    .action(lazily(() => import('../report/what-if.ts'), 'whatIf'));
}
