import { checkPolicy } from '../../domain/policy/check/check-policy.ts';
import { writeProblem } from '../../domain/policy/check/problem.ts';
import type { Proof } from '../../domain/proving/search/prove.ts';
import { prove } from '../../domain/proving/search/prove.ts';
import { describeCoverage, scenarioFileOf } from '../../domain/proving/search/wording.ts';
import { EXIT, Failure } from '../terminal/failure.ts';
import { print } from '../terminal/output.ts';
import { progressBar } from '../terminal/progress.ts';
import { readPack } from './pack.ts';

export interface ProveOptions {
  json?: boolean;
  depth?: number;
  breadth?: number;
}

function describe(file: string, { guarantees, covered }: Proof): string {
  const counterexamples = guarantees.flatMap(({ counterexample }) => counterexample ?? []);
  const verdicts = guarantees.map(
    ({ id, says, holds, declared }) =>
      `${holds ? 'holds ' : 'BROKEN'}  ${id}${declared ? '' : ' (not in the policy)'}: ${says}`,
  );
  if (counterexamples.length === 0)
    return [...verdicts, '', ...describeCoverage(covered), '', `No way round was found in ${file}.`].join(
      '\n',
    );
  // As comments, so that the whole output can be saved and played.
  const said = [
    ...verdicts,
    '',
    ...describeCoverage(covered),
    '',
    'Save this, and play it with tenfour policy test PACK --scenarios FILE.',
  ];
  return `${said.map((line) => `# ${line}`.trim()).join('\n')}\n${scenarioFileOf(counterexamples)}`;
}

export async function provePack(pack: string, options: ProveOptions): Promise<void> {
  const { file, text } = (await readPack(pack)).policy;
  const { policy, problems } = checkPolicy(text, { protection: false });
  if (!policy) {
    const errors = problems.map((problem) => writeProblem(file, problem));
    throw new Failure('failed', [...errors, `Nothing was searched: ${file} has errors.`].join('\n'));
  }
  const progress = progressBar('Searching');
  const proof = prove(policy, {
    ...options,
    onProgress: (share, doing) => progress.update(share, () => doing),
  });
  progress.update(1, () => 'done');
  progress.finish();
  const ok = proof.guarantees.every(({ holds }) => holds);
  print(options, { ok, file, ...proof }, () => describe(file, proof));
  if (!ok) process.exitCode = EXIT.failed.code;
}
