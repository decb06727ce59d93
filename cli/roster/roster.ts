import { counted, whole } from '../../domain/ledger/counts.ts';
import { readRoster } from '../../files/roster/read-roster.ts';
import { connectToTenant, policyOf } from '../client/tenant.ts';
import type { FileOptions } from '../files/file-options.ts';
import { fileSource } from '../files/file-source.ts';
import { printOutcome, showReading } from '../files/outcome.ts';
import { askingQuestions } from '../files/questions.ts';
import { table } from '../terminal/output.ts';

export interface RosterOptions extends FileOptions {
  agency?: string;
  signOn?: boolean;
  dryRun?: boolean;
}

export async function loadRoster(path: string, options: RosterOptions): Promise<void> {
  const source = await fileSource(path);
  const { api, tenant } = await connectToTenant();
  const policy = await policyOf(api);
  const { reading, units, ...rows } = await askingQuestions(options, (answers) =>
    readRoster(source, policy, answers),
  );
  showReading(reading);
  const { dryRun = false, signOn = false } = options;
  const loaded = dryRun
    ? undefined
    : await api.POST('/v1/tenants/{tenant}/roster', { tenant, body: { units, signOn } });
  printOutcome(options, { ...rows, ...loaded, dryRun, mapping: reading.mapping, units }, () => {
    if (!loaded) {
      const listed = units.map(({ callSign, agency, kind, beat = '', capabilities = [] }) => [
        callSign,
        agency,
        kind,
        beat,
        capabilities.join(', '),
      ]);
      return `${table([['Call sign', 'Agency', 'Kind', 'Beat', 'Capabilities'], ...listed])}\n\nWould load ${counted(units.length, 'unit')}. Nothing was changed.`;
    }
    const duty = signOn
      ? `${whole(loaded.signedOn)} signed on.`
      : 'New units are off duty until they sign on.';
    return `Loaded ${counted(units.length, 'unit')}: ${whole(loaded.added)} new, ${whole(loaded.updated)} changed, ${whole(loaded.unchanged)} as before. ${duty}`;
  });
}
