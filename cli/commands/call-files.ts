import type { Command } from 'commander';
import { dateOrderOption, withFileOptions } from '../files/file-options.ts';
import { addCommand, lazily, pairs, wholeNumber } from '../terminal/options.ts';

const FIELDS =
  'id, type, priority, address, lat, lon, beat, unit, disposition, agency, source, received, entered, dispatched, enRoute, onScene, closed';

export function replayCommand(program: Command): void {
  const command = addCommand(
    program,
    'replay <file>',
    "feed an export's calls through live intake, as calls received now",
    [
      'tenfour replay calls.csv --limit 50',
      'tenfour replay calls.xlsx --map type=Nature --map "address=Block Location"',
    ],
  );
  withFileOptions(command, FIELDS)
    .option('--limit <n>', 'replay only the first n calls', wholeNumber(1))
    .option('--concurrency <n>', "calls entered at once; 1 keeps the file's order", wholeNumber(1, 64), 8)
    .action(lazily(() => import('../replay/replay.ts'), 'replay'));
}

export function importCommand(program: Command): void {
  const command = addCommand(
    program,
    'import <file>',
    "load another system's history for reports; nothing is dispatched",
    [
      'tenfour import history.csv --dry-run',
      'tenfour import 2024.xlsx --agency fire --disposition DUP=duplicate',
      'tenfour import log.csv --map "received=Call Date+Call Time" --date-order dmy',
    ],
  );
  withFileOptions(command, FIELDS)
    .option(
      '--agency <id>',
      "whose calls these are (default: the file's agency column, or the policy's first agency)",
    )
    .option(
      '--disposition <written=own>',
      "count a disposition as one of the tenant's own; repeatable",
      pairs,
    )
    .addOption(dateOrderOption())
    .option('--dry-run', 'say what would be loaded, and store nothing')
    .action(lazily(() => import('../import/import.ts'), 'importHistory'));
}

export function unimportCommand(program: Command): void {
  addCommand(program, 'unimport <month>', "take a month's imported calls out again; calls taken here stay", [
    'tenfour unimport 2024-03',
    'tenfour unimport 2024-03 --agency fire',
  ])
    .option('--agency <id>', "only this agency's")
    .action(lazily(() => import('../import/unimport.ts'), 'unimport'));
}
