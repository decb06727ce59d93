import type { Command } from 'commander';
import { TENANT_OPTION } from '../client/tenant.ts';
import { Failure } from '../terminal/failure.ts';
import { addCommand, commandGroup, lazily, wholeNumber } from '../terminal/options.ts';

const work = () => import('../access/credentials.ts');

const withGrant = (command: Command) =>
  command
    .requiredOption(
      '--role <role>',
      'admin, supervisor, dispatcher, call-taker, responder, analyst or integration',
    )
    .option('--agency <id>', 'their agency')
    .option('--unit <call-sign>', 'the one unit that a responder acts as')
    .hook('preAction', (asked) => {
      const { role, unit } = asked.opts();
      if (role === 'responder' && !unit)
        throw new Failure('usage', 'A responder acts as one unit; name it with --unit.');
    });

export function accessCommands(program: Command): void {
  const keys = commandGroup(program, 'keys', 'issue, list and revoke a centre’s keys');
  withGrant(
    addCommand(keys, 'issue <name>', 'issue a key, and print its token', [
      'tenfour keys issue "311 app" --role integration',
      'tenfour keys issue "Car 12" --role responder --unit P12',
    ]),
  ).action(lazily(work, 'issueKey'));
  addCommand(keys, 'list', 'list the keys', ['tenfour keys list']).action(lazily(work, 'listKeys'));
  addCommand(keys, 'revoke <id>', 'revoke a key and close its sockets', [
    'tenfour keys revoke KEY-ID',
  ]).action(lazily(work, 'revokeKey'));

  const people = commandGroup(program, 'people', 'invite, list and remove people who sign in');
  withGrant(
    addCommand(people, 'invite <email>', 'let a person sign in to this centre', [
      'tenfour people invite night-desk@example.gov --role dispatcher --name "Night desk"',
      'tenfour people invite director@example.gov --role admin --tenant river-county',
    ]),
  )
    .option('--name <name>', 'as the log shows it (default: the email address)')
    .action(lazily(work, 'invite'));
  addCommand(people, 'list', 'list people and open invitations', ['tenfour people list']).action(
    lazily(work, 'listPeople'),
  );
  addCommand(people, 'remove <email>', 'remove a person and close their sockets', [
    'tenfour people remove night-desk@example.gov',
  ]).action(lazily(work, 'removePerson'));
  for (const command of [...keys.commands, ...people.commands]) command.option(...TENANT_OPTION);

  addCommand(program, 'audit', 'show who read, searched, exported or changed what', [
    'tenfour audit --action search --from 2025-06-01T00:00:00Z',
  ])
    .option('--action <action>', 'read, search, export, key, person, policy, or one such as key.revoked')
    .option('--actor <id>', 'only this key or person')
    .option('--subject <id>', 'only this incident, key or person')
    .option('--from <instant>', 'no earlier than this')
    .option('--to <instant>', 'no later than this')
    .option('--limit <n>', 'the newest so many', wholeNumber(1), 100)
    .action(lazily(work, 'showAudit'));
}
