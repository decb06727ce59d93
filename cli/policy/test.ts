import { counted } from '../../domain/ledger/counts.ts';
import { checkPolicy } from '../../domain/policy/check/check-policy.ts';
import { writeProblem } from '../../domain/policy/check/problem.ts';
import { runScenarios, type ScenarioResult } from '../../domain/proving/scenarios/run-scenarios.ts';
import { EXIT, Failure } from '../terminal/failure.ts';
import { print } from '../terminal/output.ts';
import { readPack } from './pack.ts';

export interface TestOptions {
  json?: boolean;
  scenarios?: string;
  strict?: boolean;
}

const linesFor = (file: string, { name, failures }: ScenarioResult) => [
  `${failures.length === 0 ? 'ok  ' : 'FAIL'}  ${name}`,
  ...failures.map(({ line, column, message }) => `      ${file}:${line}:${column}: ${message}`),
];

export async function test(name: string, options: TestOptions): Promise<void> {
  const pack = await readPack(name, options.scenarios);
  if (!pack.scenarios) {
    throw new Failure(
      'input',
      `There is no scenarios.yaml beside ${pack.policy.file}. Write one, or name it with --scenarios.`,
    );
  }
  const checked = checkPolicy(pack.policy.text);
  const { file } = checked.policy ? pack.scenarios : pack.policy;
  const { problems, results, uncovered } = checked.policy
    ? runScenarios(checked.policy, pack.scenarios.text)
    : { problems: checked.problems, results: [], uncovered: [] };
  const failed = results.filter(({ failures }) => failures.length > 0).length;
  const passed = results.length - failed;
  const ok = problems.length === 0 && failed === 0 && !(options.strict && uncovered.length > 0);

  const coverage =
    uncovered.length === 0 ? 'Every rule is covered.' : `No passing scenario covers ${uncovered.join(', ')}.`;
  print(options, { ok, file, passed, failed, uncovered, problems, scenarios: results }, () =>
    (problems.length > 0
      ? [...problems.map((problem) => writeProblem(file, problem)), `Nothing was run: ${file} has errors.`]
      : [
          ...results.flatMap((result) => linesFor(file, result)),
          '',
          `${counted(passed, 'scenario')} passed, ${failed} failed. ${coverage}`,
        ]
    ).join('\n'),
  );
  if (!ok) process.exitCode = EXIT.failed.code;
}
