import { useMemo } from 'react';
import { checkPolicy } from '../../../domain/policy/check/check-policy.ts';
import { Note } from '../../controls/notes.tsx';
import { Findings } from '../parts.tsx';

/** What the checker says of a saved version. */
export function VersionCheck({ source }: { source: string }) {
  const { problems } = useMemo(() => checkPolicy(source), [source]);
  if (problems.length === 0) return null;
  return (
    <Findings label="Warnings">
      {problems.map((problem) => (
        <li key={JSON.stringify(problem)}>
          <Note tone="warning">
            Line {problem.line}: {problem.message} {problem.suggestion}
          </Note>
        </li>
      ))}
    </Findings>
  );
}
