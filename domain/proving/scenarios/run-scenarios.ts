import { type Problem, suggestFrom } from '../../policy/check/problem.ts';
import { placeAll, readYaml } from '../../policy/check/read-yaml.ts';
import { checkShape } from '../../policy/check/shape.ts';
import type { Policy } from '../../policy/policy.ts';
import { removableRules, without } from './coverage.ts';
import { type Miss, play } from './play.ts';
import { type Scenario, scenarioFile } from './scenario.ts';

export interface ScenarioResult {
  name: string;
  failures: { line: number; column: number; message: string }[];
}

export interface ScenarioRun {
  /** What is wrong with the file itself; if anything is, nothing was run. */
  problems: Problem[];
  results: ScenarioResult[];
  /** The rules that no passing scenario covers. */
  uncovered: string[];
}

/** A scenario covers a rule only if it fails without it, so each claim is tried. */
function emptyClaims(policy: Policy, scenario: Scenario, at: string): Miss[] {
  const rules = removableRules(policy);
  return scenario.covers.flatMap((id, place) => {
    const path = ['covers', place];
    const placed = rules.find(({ rule }) => rule.id === id);
    if (!placed) {
      const advice = suggestFrom(
        id,
        rules.map(({ rule }) => rule.id),
        'Remove it from covers.',
      );
      return { path, message: `The policy has no rule ${id}. ${advice}` };
    }
    const noticed = play(without(policy, placed.path), scenario, at).length > 0;
    return noticed ? [] : { path, message: `This passes without the rule ${id}, so it does not cover it.` };
  });
}

/** Plays a file of scenarios against a policy, with the commands that run live. */
export function runScenarios(policy: Policy, text: string): ScenarioRun {
  const file = readYaml(text);
  if (Array.isArray(file)) return { problems: file, results: [], uncovered: [] };
  const shape = checkShape(scenarioFile, file.value);
  if ('faults' in shape) return { problems: placeAll(file, shape.faults), results: [], uncovered: [] };

  const covered = new Set<string>();
  const results = shape.data.scenarios.map((scenario, place) => {
    const at = scenario.at ?? shape.data.at;
    const played = play(policy, scenario, at);
    const misses = played.length > 0 ? played : emptyClaims(policy, scenario, at);
    for (const id of misses.length > 0 ? [] : scenario.covers) covered.add(id);
    const failures = misses.map(({ path, message }) => {
      const { line, column } = file.place({ path: ['scenarios', place, ...path], message, suggestion: '' });
      return { line, column, message };
    });
    return { name: scenario.name, failures };
  });
  const uncovered = removableRules(policy).flatMap(({ rule }) => (covered.has(rule.id) ? [] : rule.id));
  return { problems: [], results, uncovered };
}
