import { counted } from '../../domain/ledger/counts.ts';
import { connect } from '../client/connect.ts';
import { print } from '../terminal/output.ts';

export async function unimport(month: string, options: { agency?: string; json?: boolean }): Promise<void> {
  const result = await connect().DELETE('/v1/imports/{month}', { month, query: { agency: options.agency } });
  print(options, result, ({ removed }) => `Removed ${counted(removed, 'imported call')} from ${month}.`);
}
