import { useQuery } from '@tanstack/react-query';
import { useMemo, useRef } from 'react';
import { counted } from '../../../domain/ledger/counts.ts';
import { checkPolicy } from '../../../domain/policy/check/check-policy.ts';
import { Note, ProblemNote, Tag } from '../../controls/notes.tsx';
import { Options } from '../../controls/options.tsx';
import { Panel } from '../../controls/panel.tsx';
import { useAction } from '../../controls/use-action.ts';
import { useSettled } from '../../controls/use-settled.ts';
import { api } from '../../session/api.ts';
import { useCentre } from '../../session/centre.ts';
import { Findings, SureButton } from '../parts.tsx';
import { useTemplates } from '../use-records.ts';
import { CallTypes } from './call-types.tsx';
import { Editor, goToProblem } from './editor.tsx';
import { Review } from './review.tsx';
import { TryCall } from './try-call.tsx';
import { readVersion, usePolicyDraft } from './use-policy-draft.ts';

const TYPING_PAUSE_MS = 400;

/** Offered only while nothing has been edited, so that no work is overwritten. */
function Templates({ onChosen }: { onChosen(source: string): void }) {
  const templates = useTemplates();
  const { run, problem } = useAction();
  const choose = (template: string) =>
    run(async () => onChosen((await api.GET('/v1/templates/{template}', { template })).source));
  return (
    <>
      <ProblemNote problem={problem} />
      <select aria-label="Start from a template" value="" onChange={(event) => choose(event.target.value)}>
        <option value="">Start from a template…</option>
        <Options of={templates.data?.items} />
      </select>
    </>
  );
}

function Workbench({ inForce }: { inForce: { version: number; source: string } }) {
  const [draft, setDraft] = usePolicyDraft();
  const source = draft?.source ?? inForce.source;
  const edit = (text: string) =>
    setDraft((earlier) => ({ basedOn: inForce.version, ...earlier, source: text }));
  const checked = useSettled(source, TYPING_PAUSE_MS);
  const { policy, problems } = useMemo(() => checkPolicy(checked), [checked]);
  const editor = useRef<HTMLTextAreaElement>(null);
  const tools = draft ? (
    <SureButton verb="Discard" what="the draft" onSure={() => setDraft(null)} />
  ) : (
    <Templates onChosen={edit} />
  );
  return (
    <div className="admin-columns">
      <Panel
        title={draft ? 'Draft, not in force' : `Version ${inForce.version}, in force`}
        tools={tools}
        bare
      >
        <Editor ref={editor} source={source} problems={problems} onChange={edit} />
      </Panel>
      <div className="stack">
        <Panel
          title="Check"
          tools={
            <>
              <Tag tone={policy ? 'good' : 'danger'}>{policy ? 'No errors' : 'Has errors'}</Tag>
              {policy && problems.length > 0 && (
                <Tag tone="warning">{counted(problems.length, 'warning')}</Tag>
              )}
            </>
          }
        >
          {problems.length > 0 && (
            <Findings label="Problems">
              {problems.map((problem) => (
                <li key={JSON.stringify(problem)}>
                  <Note tone={problem.severity === 'error' ? 'danger' : 'warning'}>
                    <button
                      type="button"
                      className="small"
                      onClick={() => editor.current && goToProblem(editor.current, problem)}
                    >
                      Line {problem.line}
                    </button>{' '}
                    {problem.severity === 'warning' && 'Warning: '}
                    {problem.message} {problem.suggestion}
                  </Note>
                </li>
              ))}
            </Findings>
          )}
          <Review source={policy && checked} isTyping={checked !== source} />
        </Panel>
        <TryCall policy={policy} />
        <CallTypes source={checked} agencies={policy?.agencies ?? []} onLoaded={edit} />
      </div>
    </div>
  );
}

export function PolicyDraft() {
  const { tenant, policyVersion } = useCentre();
  const { data, error } = useQuery({
    queryKey: ['admin', 'source', policyVersion],
    queryFn: () => readVersion(tenant, policyVersion),
    placeholderData: (earlier) => earlier,
  });
  return data ? <Workbench inForce={data} /> : <ProblemNote problem={error} />;
}
