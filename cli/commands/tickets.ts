import type { Command } from 'commander';
import { dateOrderOption, withFileOptions } from '../files/file-options.ts';
import { addCommand, lazily } from '../terminal/options.ts';

export function ticketsCommand(program: Command): void {
  const command = addCommand(
    program,
    'tickets <file>',
    'load a backlog of 311 tickets from a CSV or Excel file',
    [
      'tenfour tickets open-tickets.csv',
      'tenfour tickets needles.xlsx --service CSPU --map id="Case Number" --dry-run',
    ],
  );
  withFileOptions(
    command,
    'id, service, description, address, lat, lon, requested, status, name, lastName, phone, email, picture',
  )
    .addOption(dateOrderOption())
    .option('--service <code>', 'the service of rows that name none')
    .option('--dry-run', 'check the file and change nothing')
    .action(lazily(() => import('../tickets/load.ts'), 'loadBacklog'));
}
