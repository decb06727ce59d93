import { counted } from '../../domain/ledger/counts.ts';
import type { Cleared } from '../../domain/tenancy/operations/dead-letter.ts';
import { type Api, connect } from '../client/connect.ts';
import { Failure } from '../terminal/failure.ts';
import { print } from '../terminal/output.ts';

export async function listDeadLetters(queue: string, options: { json?: boolean }): Promise<void> {
  const page = await connect('operator').GET('/v1/operations/dead-letters/{queue}', { queue });
  print(
    options,
    page,
    ({ items }) =>
      items.map(({ id, sentAt, body }) => `${sentAt} ${id}\n  ${JSON.stringify(body)}`).join('\n') ||
      `${queue} has no dead letters to show. Any that a redrive has just tried stay hidden for 30 seconds.`,
  );
}

async function clear(
  verb: string,
  queues: string[],
  options: { json?: boolean },
  ask: (queue: string) => Promise<Cleared>,
) {
  const total: Omit<Cleared, 'more'> = { cleared: 0, failed: [] };
  for (const queue of queues) {
    for (let more = true; more; ) {
      const outcome = await ask(queue);
      total.cleared += outcome.cleared;
      total.failed.push(...outcome.failed);
      more = outcome.more && outcome.cleared > 0;
    }
  }
  print(options, total, ({ cleared, failed }) =>
    [
      `${verb} ${counted(cleared, 'dead letter')}.`,
      ...failed.map(({ id, reason }) => `  ${id}: ${reason}`),
    ].join('\n'),
  );
  if (total.failed.length > 0)
    throw new Failure('failed', `${counted(total.failed.length, 'dead letter')} stayed.`);
}

async function withDeadLetters(api: Api): Promise<string[]> {
  const { queues } = await api.GET('/v1/health');
  return queues.filter(({ deadLetters }) => deadLetters > 0).map(({ name }) => name);
}

export async function redrive(queue: string | undefined, options: { json?: boolean }): Promise<void> {
  const api = connect('operator');
  const queues = queue ? [queue] : await withDeadLetters(api);
  await clear('Redrove', queues, options, (name) =>
    api.POST('/v1/operations/dead-letters/{queue}/redrive', { queue: name }),
  );
}

export async function discard(queue: string, options: { json?: boolean }): Promise<void> {
  const api = connect('operator');
  await clear('Discarded', [queue], options, (name) =>
    api.DELETE('/v1/operations/dead-letters/{queue}', { queue: name }),
  );
}
