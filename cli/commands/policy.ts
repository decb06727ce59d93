import type { Command } from 'commander';
import { TENANT_OPTION } from '../client/tenant.ts';
import { withFileOptions } from '../files/file-options.ts';
import type { ProveOptions } from '../policy/prove.ts';
import { addCommand, commandGroup, lazily, pairs, wholeNumber } from '../terminal/options.ts';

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
    .action(lazily(drafts, 'tryOne'));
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
    .action(lazily(drafts, 'addCallTypes'));
}

export function policyCommands(program: Command): void {
  const policy = commandGroup(program, 'policy', 'check, test and manage policies');
  addCommand(policy, 'check <pack>', 'find mistakes in a policy: a template, a folder or a file', [
    'tenfour policy check starter',
    'tenfour policy check ./river-county',
  ]).action(lazily(() => import('../policy/check.ts'), 'check'));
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
    .action(lazily(versions, 'pull'));
  draftCommands(policy);
  onServer(
    'diff <pack-or-version>',
    'show what it changes from the version in force',
    'diff ./river-county',
    'diff 4 --from 2',
  )
    .option('--from <version>', 'compare with this version instead', wholeNumber(1))
    .action(lazily(versions, 'diff'));
  onServer(
    'push <pack>',
    'save a policy as the next version',
    'push ./river-county --activate --note "New holding times"',
  )
    .option('--activate', 'also put it in force')
    .option('--note <text>', 'why it changed')
    .action(lazily(versions, 'push'));
  onServer('activate', 'put a saved version in force for new calls', 'activate 4')
    .argument('<version>', 'its number', wholeNumber(1))
    .action(lazily(versions, 'activate'));
  onServer('rollback', 'undo the last activation', 'rollback').action(lazily(versions, 'rollBack'));
  onServer('history', 'list the versions', 'history').action(lazily(versions, 'history'));
  addCommand(policy, 'test <pack>', 'play a pack’s scenarios against its policy; needs no server', [
    'tenfour policy test starter',
    'tenfour policy test ./river-county --strict',
  ])
    .option('--scenarios <file>', 'the scenarios, if not scenarios.yaml beside the policy')
    .option('--strict', 'fail if any rule is covered by no scenario')
    .action(lazily(() => import('../policy/test.ts'), 'test'));

  addCommand(policy, 'prove <pack>', 'search for a way to break a policy’s guarantees; needs no server', [
    'tenfour policy prove starter',
    'tenfour policy prove ./river-county > broken.yaml',
  ])
    .option('--depth <n>', 'how many moves may follow entry; 0 searches entry alone', wholeNumber(0, 12))
    .option('--breadth <n>', 'how many situations are taken further at each move', wholeNumber(1))
    .action(async (pack: string, options: ProveOptions) =>
      (await import('../policy/prove.ts')).provePack(pack, options),
    );
}
