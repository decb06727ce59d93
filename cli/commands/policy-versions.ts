import type { Command } from 'commander';
import { TENANT_OPTION } from '../client/tenant.ts';
import { withFileOptions } from '../files/file-options.ts';
import { addCommand, commandGroup, pairs, wholeNumber } from '../terminal/options.ts';

const drafts = () => import('../policy/drafts.ts');
const versions = () => import('../policy/versions.ts');

function draftCommands(policy: Command): void {
  addCommand(policy, 'try <pack> <type>', 'show what a policy would do with a call; needs no server', [
    'tenfour policy try starter DISTURBANCE --fact weapon=yes',
  ])
    .option('--fact <name=answer>', 'an answer from the caller; repeatable', pairs)
    .option('--priority <priority>', 'the priority that the call taker enters')
    .option('--source <source>', '911, non-emergency, 311, field or agency')
    .option('--beat <beat>', 'where the call is')
    .option('--at <instant>', 'when, for opening hours (default: now)')
    .action(async (pack, type, options) => (await drafts()).tryOne(pack, type, options));
  withFileOptions(
    addCommand(
      policy,
      'call-types <pack> <file>',
      'write the call types of a CSV or Excel file into a policy',
      [
        'tenfour policy call-types ./river-county natures.xlsx --replace',
        'tenfour policy call-types ./river-county fire-codes.csv --agency fire --map code=CAD',
      ],
    ),
    'code, name, priority, agency, units, aliases, tags, note, active',
  )
    .option('--agency <id>', 'for rows that name none')
    .option('--replace', 'drop the policy’s call types that the file does not have')
    .option('--dry-run', 'read the file and change nothing')
    .action(async (pack, file, options) => (await drafts()).addCallTypes(pack, file, options));
}

export function policyVersionCommands(program: Command): void {
  const policy = commandGroup(program, 'policy', 'check, test and manage policies');
  const onServer = (usage: string, summary: string, ...examples: string[]) =>
    addCommand(
      policy,
      usage,
      summary,
      examples.map((it) => `tenfour policy ${it}`),
    ).option(...TENANT_OPTION);

  onServer('pull <folder>', 'write the centre’s policy to FOLDER/policy.yaml', 'pull ./river-county')
    .option('--from <version>', 'this version, instead of the one in force', wholeNumber(1))
    .option('--force', 'overwrite the file that is there')
    .action(async (folder, options) => (await versions()).pull(folder, options));
  draftCommands(policy);
  onServer(
    'diff <pack-or-version>',
    'show what it changes from the version in force',
    'diff ./river-county',
    'diff 4 --from 2',
  )
    .option('--from <version>', 'compare with this version instead', wholeNumber(1))
    .action(async (subject, options) => (await versions()).diff(subject, options));
  onServer(
    'push <pack>',
    'save a policy as the next version',
    'push ./river-county --activate --note "New holding times"',
  )
    .option('--activate', 'also put it in force')
    .option('--note <text>', 'why it changed')
    .action(async (pack, options) => (await versions()).push(pack, options));
  onServer('activate', 'put a saved version in force for new calls', 'activate 4')
    .argument('<version>', 'its number', wholeNumber(1))
    .action(async (version, options) => (await versions()).activate(version, options));
  onServer('rollback', 'undo the last activation', 'rollback').action(async (options) =>
    (await versions()).rollBack(options),
  );
  onServer('history', 'list the versions', 'history').action(async (options) =>
    (await versions()).history(options),
  );
}
