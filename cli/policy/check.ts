import { counted } from '../../domain/ledger/counts.ts';
import { checkPolicy } from '../../domain/policy/check/check-policy.ts';
import { writeProblem } from '../../domain/policy/check/problem.ts';
import { allRules } from '../../domain/policy/rules.ts';
import { EXIT } from '../terminal/failure.ts';
import { print } from '../terminal/output.ts';
import { readPack } from './pack.ts';

export async function check(pack: string, options: { json?: boolean }): Promise<void> {
  const { file, text } = (await readPack(pack)).policy;
  const { policy, problems } = checkPolicy(text);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const standing =
    problems.length > 0 ? `has no errors, but ${counted(problems.length, 'warning')}` : 'is sound';
  const verdict = policy
    ? `${file} ${standing}: ${counted(policy.agencies.length, 'agency', 'agencies')}, ${counted(policy.callTypes.length, 'call type')}, ${counted(allRules(policy).length, 'rule')}.`
    : `${file} has ${counted(errors, 'error')}, and cannot be activated.`;
  const result = { ok: Boolean(policy), file, problems: problems.map((problem) => ({ file, ...problem })) };
  print(options, result, () =>
    [...problems.map((problem) => writeProblem(file, problem)), verdict].join('\n'),
  );
  if (!policy) process.exitCode = EXIT.failed.code;
}
