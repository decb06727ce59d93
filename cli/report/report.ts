import { extname } from 'node:path';
import { counted } from '../../domain/ledger/counts.ts';
import {
  cautions,
  headlines,
  inBrief,
  preparedAt,
  reportTitle,
} from '../../domain/reports/presentation/headlines.ts';
import { reportTables } from '../../domain/reports/presentation/report-tables.ts';
import type { Report, ReportFilter } from '../../domain/reports/statistics/report.ts';
import { type Api, connect } from '../client/connect.ts';
import { Failure } from '../terminal/failure.ts';
import { note } from '../terminal/output.ts';
import { writeOut } from './destination.ts';
import { textTable } from './text-table.ts';

interface Options extends ReportFilter {
  format?: string;
  json?: boolean;
  out?: string;
  rebuild?: boolean;
}

function asText(report: Report): string {
  const heading = [reportTitle(report), `Prepared ${preparedAt(report)}`, ...cautions(report)].join('\n');
  if (report.calls === 0) return `${heading}\n\nNo call is on record.\n`;
  const figures = headlines(report);
  const chief = {
    title: inBrief(report),
    headings: ['', 'This month', ...(figures[0]?.changes.map(({ against }) => `vs ${against}`) ?? [])],
    rows: figures.map(({ name, value, changes }) => ({
      cells: [name, value, ...changes.map(({ text }) => text)],
    })),
  };
  return `${[heading, ...[chief, ...Object.values(reportTables(report))].map(textTable)].join('\n\n')}\n`;
}

async function rebuild(api: Api, month: string): Promise<void> {
  let calls = 0;
  let cursor: string | undefined;
  do {
    const step = await api.POST('/v1/reports/monthly/{month}/rebuild', { month, body: { cursor } });
    calls += step.calls;
    cursor = step.cursor;
  } while (cursor);
  note(`Worked out the figures of ${counted(calls, 'incident')} again.`);
}

function formatOf({ format, json, out = '' }: Options): string {
  if (json && format && format !== 'json')
    throw new Failure('usage', `Give --json or --format ${format}, not both.`);
  const ending = extname(out).slice(1).toLowerCase();
  if (['pdf', 'xlsx', 'xls', 'docx'].includes(ending)) {
    const instead = 'Write .html and print it from a browser, or .csv for a spreadsheet.';
    throw new Failure('usage', `A report cannot be written as .${ending}. ${instead}`);
  }
  return format ?? (json ? 'json' : ['json', 'csv', 'html'].includes(ending) ? ending : 'table');
}

export async function report(month: string, options: Options): Promise<void> {
  const { agency, area, out } = options;
  const format = formatOf(options);
  const api = connect();

  if (options.rebuild) await rebuild(api, month);
  await writeOut(out, async (emit) => {
    if (format === 'csv' || format === 'html') {
      const query = { agency, area, format } as const;
      return emit(await api.GET('/v1/reports/monthly/{month}', { month, query, parseAs: 'text' }));
    }
    const figures = await api.GET('/v1/reports/monthly/{month}', { month, query: { agency, area } });
    emit(format === 'json' ? `${JSON.stringify(figures, null, 2)}\n` : asText(figures));
  });
  if (out) note(`Wrote ${out}.`);
}
