import { once } from 'node:events';
import { counted } from '../../domain/ledger/counts.ts';
import type { ReportFilter } from '../../domain/reports/statistics/report.ts';
import { exportName, type FileFormat, joinExport } from '../../files/exports/call-file.ts';
import { connect } from '../client/connect.ts';
import { note, print } from '../terminal/output.ts';
import { writeOut } from './destination.ts';

interface Options extends ReportFilter {
  format?: FileFormat;
  json?: boolean;
  out?: string;
}

export async function exportCalls(from: string, to: string, options: Options): Promise<void> {
  const { agency, area } = options;
  const format = options.format ?? (options.out?.toLowerCase().endsWith('.xlsx') ? 'xlsx' : 'csv');
  // Standard output cannot hold both the calls and --json's result, and a terminal cannot show a workbook.
  const needsFile = options.json || (format === 'xlsx' && process.stdout.isTTY);
  const file = options.out ?? (needsFile ? exportName(from, to, format) : undefined);
  const api = connect();
  const partAt = async (cursor: string | undefined) => {
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
    return api.GET('/v1/exports/calls', { query: { from, to, agency, area, cursor } });
  };
  const calls = await writeOut(file, (emit) => joinExport(format, partAt, emit));
  if (file) print(options, { file, format, calls }, () => `Wrote ${counted(calls, 'call')} to ${file}.`);
  else note(`Wrote ${counted(calls, 'call')}.`);
}
