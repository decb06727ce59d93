import { setTimeout as pause } from 'node:timers/promises';
import { counted } from '../../domain/ledger/counts.ts';
import { connect } from '../client/connect.ts';
import { Failure, toFailure } from '../terminal/failure.ts';
import { note, print } from '../terminal/output.ts';
import { type SmokeRun, smokeChecks } from './smoke-checks.ts';

interface Result {
  name: string;
  outcome: 'passed' | 'skipped' | 'failed';
  ms: number;
  detail?: string;
}

export async function smoke(options: { json?: boolean; wait: number }): Promise<void> {
  const operator = connect('operator');
  const checks: Result[] = [];
  const check: SmokeRun['check'] = async (name, work) => {
    const began = performance.now();
    const result: Result = { name, outcome: 'passed', ms: 0 };
    try {
      return await work((detail) => Object.assign(result, { outcome: 'skipped', detail }));
    } catch (error) {
      Object.assign(result, { outcome: 'failed', detail: toFailure(error).message });
      throw error;
    } finally {
      result.ms = Math.round(performance.now() - began);
      checks.push(result);
      note(
        `${result.outcome.padEnd(8)}${name} (${result.outcome === 'skipped' ? result.detail : `${result.ms} ms`})`,
      );
    }
  };
  const until: SmokeRun['until'] = async (failure, isSo) => {
    const giveUpAt = Date.now() + options.wait * 1000;
    while (!(await isSo())) {
      if (Date.now() > giveUpAt) throw new Failure('failed', `${failure} within ${options.wait} s.`);
      await pause(250);
    }
  };
  const undo: SmokeRun['undo'] = [];
  const failure = await smokeChecks({ check, until, undo }, operator).then(() => undefined, toFailure);
  // After a clean run most of this is already done, and is refused.
  for (const step of undo.toReversed()) await Promise.allSettled([step()]);
  const passed = checks.filter(({ outcome }) => outcome === 'passed').length;
  print(options, { url: operator.url, passed: !failure, checks }, () =>
    failure
      ? `${operator.url} failed the smoke test.`
      : `${operator.url} passed ${counted(passed, 'check')}.`,
  );
  if (failure) throw failure;
}
