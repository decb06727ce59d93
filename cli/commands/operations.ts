import type { Command } from 'commander';
import { addCommand, commandGroup, lazily, wholeNumber } from '../terminal/options.ts';

const status = () => import('../operations/status.ts');
const letters = () => import('../operations/dead-letters.ts');
const backups = () => import('../operations/backup.ts');

export function operationCommands(program: Command): void {
  addCommand(program, 'status', 'show stream lag, queues, failed workflows and late timers (operator)', [
    'tenfour status',
    'tenfour status --json || echo degraded',
  ]).action(lazily(status, 'showStatus'));

  const dead = commandGroup(program, 'dead-letters', 'look at and redrive work that failed (operator)');
  addCommand(dead, 'list <queue>', 'show up to ten of a queue’s dead letters', [
    'tenfour dead-letters list workflows',
  ]).action(lazily(letters, 'listDeadLetters'));
  addCommand(dead, 'redrive [queue]', 'send them round again: one queue’s, or all', [
    'tenfour dead-letters redrive',
    'tenfour dead-letters redrive relay',
  ]).action(lazily(letters, 'redrive'));
  addCommand(dead, 'discard <queue>', 'delete a queue’s dead letters for good', [
    'tenfour dead-letters discard outbound --yes',
  ])
    .requiredOption('--yes', 'confirm that they are to be lost')
    .action(lazily(letters, 'discard'));

  addCommand(program, 'backup <file>', 'copy a running embedded server’s data to a new file (operator)', [
    'tenfour backup tenfour-monday.db --data /var/lib/tenfour',
  ])
    .option('--data <dir>', 'find the server by its data folder, instead of by TENFOUR_URL')
    .action(lazily(backups, 'backUp'));
  addCommand(program, 'restore <file>', 'make a new data folder from a backup', [
    'tenfour restore tenfour-monday.db --data /var/lib/tenfour-restored',
  ])
    .requiredOption('--data <dir>', 'a folder that holds no data yet')
    .action(lazily(backups, 'restore'));

  addCommand(program, 'smoke', 'take a test call from end to end on any deployment (operator)', [
    'TENFOUR_URL=https://d111111abcdef8.cloudfront.net tenfour smoke',
  ])
    .option('--wait <seconds>', 'how long background work may take', wholeNumber(1, 600), 30)
    .action(lazily(() => import('../operations/smoke.ts'), 'smoke'));
}
