import type { Command } from '../../domain/ledger/ledger.ts';
import { policyIn } from '../../domain/policy/policy-version.ts';
import type { Request } from '../shared/http/route.ts';

export const ANALYSTS = ['analyst', 'supervisor'] as const;

export const policyAndTime = ({ store }: Pick<Request, 'store'>) =>
  store.run((ledger) => ({ policy: policyIn(ledger), now: ledger.now }));

const FIRST_TIME = new Error('This request has not been answered before.');

/**
 * Keeps an Idempotency-Key's promise for work that is too large for one transaction: a repeat, or a
 * key used for something else, is found before any of it is done. `work` gives the closing command.
 */
export async function onceInSteps<T>(
  { run }: Pick<Request, 'run'>,
  work: () => Promise<Command<T>>,
): Promise<T> {
  try {
    return await run<T>(() => {
      throw FIRST_TIME;
    });
  } catch (thrown) {
    if (thrown !== FIRST_TIME) throw thrown;
  }
  return run(await work());
}

export const asDownload = (type: string, name: string) => ({
  'content-type': type,
  'content-disposition': `attachment; filename="${name}"`,
});
