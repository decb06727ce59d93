import { instantOf } from '../../ledger/calendar/local-time.ts';
import { Refusal, refusalOf } from '../../ledger/refusal.ts';
import type { Path } from '../../policy/check/problem.ts';
import type { Policy } from '../../policy/policy.ts';
import { act, signOnAll } from './actions.ts';
import { mismatches } from './observing.ts';
import type { Scenario, Step } from './scenario.ts';
import { ScriptError, Stage } from './stage.ts';

export interface Miss {
  /** Within the scenario. */
  path: Path;
  message: string;
}

const show = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));

export function playStep(stage: Stage, step: Step): Miss[] {
  if (step.on) stage.turnTo(step.on);
  stage.role = step.by ?? (step.refused ? 'dispatcher' : undefined);
  const refusal = refusalOf(() => act(stage, step));
  if (step.name && !refusal) stage.name(step.name);
  if (refusal && !step.refused) return [{ path: [], message: `Refused: ${refusal.message}` }];
  if (!refusal && step.refused)
    return [{ path: ['refused'], message: 'Expected a refusal, but it was allowed.' }];
  if (refusal && step.refused !== true && refusal.facts.rule !== step.refused) {
    return [
      {
        path: ['refused'],
        message: `Expected ${step.refused} to refuse it, but the refusal was: ${refusal.message}`,
      },
    ];
  }
  return mismatches(stage, step.expect ?? {}).map(({ key, expected, actual }) => ({
    path: ['expect', key],
    message: `Expected ${key} to be ${show(expected)}, but got ${show(actual)}.`,
  }));
}

export function instantAt(policy: Policy, localTime: string): number {
  const [hour = 0, minute = 0] = localTime.slice(11, 16).split(':').map(Number);
  return instantOf(policy.timeZone, localTime.slice(0, 10), hour * 60 + minute);
}

/** Plays a scenario from a local time, up to the first step that does not go as written. */
export function play(policy: Policy, scenario: Scenario, at: string): Miss[] {
  const stage = new Stage(policy, instantAt(policy, at));
  let path: Path = ['units'];
  try {
    signOnAll(stage, scenario.units);
    for (const [place, step] of scenario.steps.entries()) {
      path = ['steps', place];
      const misses = playStep(stage, step);
      if (misses.length > 0) return misses.map((miss) => ({ ...miss, path: [...path, ...miss.path] }));
    }
    return [];
  } catch (error) {
    if (error instanceof Refusal || error instanceof ScriptError) return [{ path, message: error.message }];
    throw error;
  }
}
