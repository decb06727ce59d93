import type { Command } from 'commander';
import { withFileOptions } from '../files/file-options.ts';
import { addCommand, commandGroup, lazily } from '../terminal/options.ts';

export function rosterCommands(program: Command): void {
  const group = commandGroup(program, 'roster', "load a centre's units");
  const load = addCommand(group, 'load <file>', 'add and update units from a CSV or Excel list', [
    'tenfour roster load units.xlsx --dry-run',
    'tenfour roster load day-shift.csv --agency police --sign-on',
  ]);
  withFileOptions(load, 'callSign, agency, kind, beat, capabilities, lat, lon')
    .option('--agency <id>', 'the agency of rows that name none')
    .option('--sign-on', 'also make off-duty units available')
    .option('--dry-run', 'show the units as they were understood, and change nothing')
    .action(lazily(() => import('../roster/roster.ts'), 'loadRoster'));
}
