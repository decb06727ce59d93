import { BACKLOG_BATCH } from '../../domain/integrations/open311/report.ts';
import { counted, whole } from '../../domain/ledger/counts.ts';
import { readingOf } from '../../files/tables/table.ts';
import { connect } from '../client/connect.ts';
import { policyOf } from '../client/tenant.ts';
import { coordinateWarnings, printOutcome, showReading } from '../files/outcome.ts';
import { askingQuestions } from '../files/questions.ts';
import { progressBar } from '../terminal/progress.ts';
import { type BacklogOptions, readBacklog } from './backlog.ts';

export async function loadBacklog(path: string, options: BacklogOptions): Promise<void> {
  const api = connect();
  const { timeZone } = await policyOf(api);
  const { table, tickets, closed, rejections, unplaced } = await askingQuestions(options, (answered) =>
    readBacklog(path, timeZone, answered),
  );
  showReading(table);

  const tally = { created: 0, joined: 0, repeat: 0, checked: 0 };
  const progress = progressBar('Loading');
  for (let sent = 0; sent < tickets.length; sent += BACKLOG_BATCH) {
    const batch = tickets.slice(sent, sent + BACKLOG_BATCH);
    const body = { items: batch.map(({ report }) => report), dryRun: options.dryRun };
    const { items } = await api.POST('/v1/tickets', { body });
    for (const [index, { outcome, reason = '' }] of items.entries()) {
      if (outcome === 'rejected') rejections.add(batch[index]?.line ?? 0, reason);
      else tally[outcome]++;
    }
    progress.update((sent + batch.length) / tickets.length, () => counted(sent + batch.length, 'ticket'));
  }
  progress.finish();

  const { created, joined, repeat, checked } = tally;
  const accepted = created + joined + repeat + checked;
  const result = {
    ...readingOf(table),
    accepted,
    created,
    joined,
    repeated: repeat,
    closed,
    ...rejections.summary(),
    warnings: coordinateWarnings(unplaced),
  };
  printOutcome(options, result, () =>
    options.dryRun
      ? `${counted(accepted, 'ticket')} would be loaded, and ${whole(closed)} already closed left out. Nothing was changed.`
      : `${counted(created, 'new job')}; ${whole(joined)} joined a job, ${whole(repeat)} loaded before, ${whole(closed)} already closed.`,
  );
}
