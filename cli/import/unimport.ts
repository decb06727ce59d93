import { counted } from '../../domain/ledger/counts.ts';
import { answer, connect } from '../client/connect.ts';
import { print } from '../terminal/output.ts';

export async function unimport(month: string, options: { agency?: string; json?: boolean }): Promise<void> {
  const params = { path: { month }, query: { agency: options.agency } };
  const result = await answer(connect().DELETE('/v1/imports/{month}', { params }));
  print(options, result, ({ removed }) => `Removed ${counted(removed, 'imported call')} from ${month}.`);
}
