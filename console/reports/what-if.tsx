import { Play, Plus } from 'lucide-react';
import { type FormEvent, useState } from 'react';
import { localMonth } from '../../domain/ledger/calendar/local-time.ts';
import { MAX_YAML_CHARACTERS } from '../../domain/policy/check/read-yaml.ts';
import { monthName } from '../../domain/reports/statistics/month.ts';
import type { Answer } from '../../domain/reports/what-if/question.ts';
import { whatIfTables } from '../../domain/reports/what-if/wording.ts';
import { sourceOf } from '../../files/tables/source.ts';
import { decoderFor } from '../../files/tables/text/code-pages.ts';
import { detectEncoding } from '../../files/tables/text/encoding.ts';
import { Field } from '../controls/field.tsx';
import { ProblemNote } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { serverClock } from '../session/clock.ts';
import { MonthChoice, type WithMonths } from './month-choice.tsx';
import { newChange, RosterChangeFields, rosterChangeOf } from './roster-change.tsx';
import { Card, TableCard } from './views/cards.tsx';

async function textIn(file: File): Promise<string> {
  if (file.size > MAX_YAML_CHARACTERS * 4) throw new Error(`${file.name} is too large to be a policy.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return decoderFor(await detectEncoding(sourceOf(file.name, bytes)))(bytes);
}

function Sentences({ title, texts }: { title: string; texts: string[] }) {
  return (
    <Card title={title} wide>
      <ul>
        {texts.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </Card>
  );
}

function Findings({ findings }: { findings: Answer }) {
  const tables = Object.values(whatIfTables(findings)).filter(({ rows }) => rows.length > 0);
  return (
    <div className="fig">
      <Sentences title={`${monthName(findings.month)}, with the change`} texts={findings.summary} />
      {tables.map((table) => (
        <TableCard key={table.title} table={table} wide />
      ))}
      <Sentences title="Assumptions" texts={findings.assumptions} />
    </div>
  );
}

export function WhatIf({ months }: WithMonths) {
  const { policy } = useCentre();
  const [draft, setDraft] = useDraft('what-if', { month: '', changes: [newChange(policy, 0)] });
  const [file, setFile] = useState<File>();
  const [findings, setFindings] = useState<Answer>();
  const { run, busy, problem } = useAction();
  const thisMonth = localMonth(policy.timeZone, serverClock.now());
  const month =
    [draft.month, ...months.filter((it) => it < thisMonth), ...months].find((it) => months.includes(it)) ??
    thisMonth;
  const { changes } = draft;

  const ask = (event: FormEvent) => {
    event.preventDefault();
    run(async () => {
      setFindings(undefined);
      const text = file && (await textIn(file));
      const body = { month, roster: changes.map(rosterChangeOf), policy: text, seed: 1 };
      setFindings((await api.POST('/v1/what-if', { body })) as Answer);
    });
  };

  return (
    <>
      <Panel title="Run a past month again, with a change">
        <form className="stack" onSubmit={ask}>
          <div className="row reports-controls">
            <MonthChoice
              label="Month"
              months={months}
              value={month}
              onChange={(month) => setDraft({ ...draft, month })}
            />
            <Field label="A changed policy file, if any (it is not saved)">
              <input type="file" accept=".yaml,.yml" onChange={(event) => setFile(event.target.files?.[0])} />
            </Field>
          </div>
          {changes.map((change) => (
            <RosterChangeFields
              key={change.key}
              policy={policy}
              draft={change}
              onChange={(next) =>
                setDraft({ ...draft, changes: changes.flatMap((it) => (it === change ? (next ?? []) : it)) })
              }
            />
          ))}
          <div className="row">
            <button type="submit" className="primary" disabled={busy}>
              <Play /> {busy ? 'Running…' : 'Run the month'}
            </button>
            <button
              type="button"
              onClick={() =>
                setDraft({
                  ...draft,
                  changes: [...changes, newChange(policy, (changes.at(-1)?.key ?? 0) + 1)],
                })
              }
            >
              <Plus /> Change more units
            </button>
            <span className="muted">A negative number takes units away.</span>
          </div>
          <ProblemNote problem={problem} />
        </form>
      </Panel>
      <div aria-live="polite">{findings && <Findings findings={findings} />}</div>
    </>
  );
}
