import { Download } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../domain/ledger/counts.ts';
import { exportName, FILE_TYPES, type FileFormat, joinExport } from '../../files/exports/call-file.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { useAction } from '../controls/use-action.ts';
import { api } from '../session/api.ts';
import { MonthChoice, type WithMonths } from './month-choice.tsx';
import { saveFile } from './save-file.ts';
import { filterOf, ScopeChoice } from './scope-choice.tsx';

export function Exports({ months }: WithMonths) {
  const [chosen, choose] = useState({ from: months[0] ?? '', to: months[0] ?? '', agency: '', area: '' });
  const [progress, setProgress] = useState('');
  const { run, busy, problem } = useAction();

  const save = (format: FileFormat) =>
    run(async () => {
      const [from = '', to = ''] = [chosen.from, chosen.to].sort();
      const query = { from, to, ...filterOf(chosen) };
      const parts: Blob[] = [];
      setProgress('Starting…');
      const calls = await joinExport(
        format,
        (cursor) => api.GET('/v1/exports/calls', { query: { ...query, cursor } }),
        (bytes) => parts.push(new Blob([bytes.slice()])),
        (sofar) => setProgress(`${counted(sofar, 'call')} so far…`),
      );
      saveFile(exportName(from, to, format), new Blob(parts, { type: FILE_TYPES[format] }));
      setProgress(`Saved ${counted(calls, 'call')} as ${exportName(from, to, format)}.`);
    });

  return (
    <Panel title="One row for each call">
      <p className="muted">
        Times, type, initial priority, units and disposition. No names, telephone numbers or narratives are
        included, and addresses are cut to the block. Each export is noted on the audit trail.
      </p>
      <div className="row reports-controls">
        <MonthChoice
          label="From"
          months={months}
          value={chosen.from}
          onChange={(from) => choose({ ...chosen, from })}
        />
        <MonthChoice
          label="To the end of"
          months={months}
          value={chosen.to}
          onChange={(to) => choose({ ...chosen, to })}
        />
        <ScopeChoice value={chosen} onChange={(change) => choose({ ...chosen, ...change })} />
        <button type="button" className="primary" disabled={busy} onClick={() => save('xlsx')}>
          <Download /> Excel
        </button>
        <button type="button" disabled={busy} onClick={() => save('csv')}>
          <Download /> CSV
        </button>
      </div>
      <p role="status">{!problem && progress}</p>
      <ProblemNote problem={problem} />
    </Panel>
  );
}
