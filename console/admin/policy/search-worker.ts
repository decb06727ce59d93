import '../../session/no-eval.ts';
import { readPolicy } from '../../../domain/policy/read-policy.ts';
import { prove } from '../../../domain/proving/search/prove.ts';
import { describeCoverage, scenarioFileOf } from '../../../domain/proving/search/wording.ts';
import type { Search } from './use-search.ts';

const report = (search: Search) => postMessage(search);

addEventListener('message', ({ data: source }: MessageEvent<string>) => {
  const { guarantees, covered } = prove(readPolicy(source), {
    onProgress: (share, doing) => report({ state: 'running', share, doing }),
  });
  report({
    state: 'done',
    verdicts: guarantees.map(({ counterexample, ...verdict }) => ({
      ...verdict,
      scenario: counterexample && scenarioFileOf([counterexample]),
    })),
    covered: describeCoverage(covered),
  });
});
