import { counted } from '../../domain/ledger/counts.ts';
import type { Health } from '../../domain/tenancy/operations/health.ts';
import { connect } from '../client/connect.ts';
import { Failure } from '../terminal/failure.ts';
import { print, table } from '../terminal/output.ts';

const MAX_EXECUTIONS_SHOWN = 10;

function describe({ status, problems, now, stream, queues, failedExecutions, lateTimers }: Health): string {
  const signals = table([
    ['Status', `${status} at ${now}`],
    ['Stream lag', `${stream.lagSeconds.toFixed(2)} s${stream.flowing ? '' : ', and not flowing'}`],
    ['Failed executions', `${failedExecutions.length} in 24 hours`],
    ['Late timers', String(lateTimers.reduce((sum, { count }) => sum + count, 0))],
  ]);
  const depths = table([
    ['Queue', 'Depth', 'Dead letters'],
    ...queues.map(({ name, depth, deadLetters }) => [name, depth ?? '-', deadLetters]),
  ]);
  const failed = table(
    failedExecutions.slice(0, MAX_EXECUTIONS_SHOWN).map((it) => [it.failedAt, it.machine, it.name]),
  );
  return [signals, depths, failed, problems.map((it) => `! ${it}`).join('\n')].filter(Boolean).join('\n\n');
}

export async function showStatus(options: { json?: boolean }): Promise<void> {
  const health = await connect('operator').GET('/v1/health');
  print(options, health, describe);
  if (health.status !== 'ok')
    throw new Failure('failed', `Degraded: ${counted(health.problems.length, 'problem')}.`);
}
