import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Download, Printer } from 'lucide-react';
import { localMonth } from '../../domain/ledger/calendar/local-time.ts';
import type { Report } from '../../domain/reports/statistics/report.ts';
import { Empty, ProblemNote } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { serverClock } from '../session/clock.ts';
import { MonthChoice, type WithMonths } from './month-choice.tsx';
import { saveFile } from './save-file.ts';
import { filterOf, ScopeChoice } from './scope-choice.tsx';
import { ReportView } from './views/report-view.tsx';

const PATH = '/v1/reports/monthly/{month}';

export function Monthly({ months }: WithMonths) {
  const { policy } = useCentre();
  const [chosen, choose] = useDraft('report', { month: '', agency: '', area: '' });
  const thisMonth = localMonth(policy.timeZone, serverClock.now());
  const month =
    [chosen.month, ...months.filter((it) => it <= thisMonth), ...months].find((it) => months.includes(it)) ??
    thisMonth;
  const filter = filterOf(chosen);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['reports', month, filter],
    queryFn: async () => (await api.GET(PATH, { month, query: filter })) as Report,
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
  const download = useAction();
  const save = (format: 'html' | 'csv') =>
    download.run(async () => {
      const query = { ...filter, format };
      saveFile(`report-${month}.${format}`, await api.GET(PATH, { month, query, parseAs: 'blob' }));
    });

  // Imported calls bring areas of their own.
  const seen = [...(data?.byArea ?? []), { key: chosen.area, name: chosen.area }].filter(({ key }) => key);
  const areas = new Map([
    ...seen.toReversed().map(({ key, name }) => [key, name] as const),
    ...policy.areas.map(({ id, name }) => [id, name] as const),
  ]);
  return (
    <>
      <div className="row reports-controls">
        <MonthChoice
          label="Month"
          months={months}
          value={month}
          onChange={(month) => choose({ ...chosen, month })}
        />
        <ScopeChoice
          value={chosen}
          onChange={(change) => choose({ ...chosen, ...change })}
          areas={[...areas].map(([id, name]) => ({ id, name })).sort((a, b) => a.name.localeCompare(b.name))}
        />
        <button type="button" className="push" disabled={download.busy} onClick={() => save('csv')}>
          <Download /> Figures as CSV
        </button>
        <button type="button" className="primary" disabled={download.busy} onClick={() => save('html')}>
          <Printer /> Printable report
        </button>
      </div>
      <ProblemNote problem={error ?? download.problem} />
      <div className="reports-body" aria-busy={isPlaceholderData}>
        {data ? <ReportView report={data} /> : !error && <Empty>Working out the figures…</Empty>}
      </div>
    </>
  );
}
