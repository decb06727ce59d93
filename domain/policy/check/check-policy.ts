import { type Policy, policySchema } from '../policy.ts';
import { clashes } from './clashes.ts';
import type { Problem } from './problem.ts';
import { gapsInReach } from './reach.ts';
import { placeAll, readYaml, type YamlFile } from './read-yaml.ts';
import { unknownReferences } from './references.ts';
import { checkShape } from './shape.ts';
import { unprotected } from './unprotected.ts';

export interface PolicyCheck {
  /** Present only when there is no error. */
  policy?: Policy;
  problems: Problem[];
}

/** A policy of the right shape, which may still name things that do not exist. */
export function compilePolicy(text: string): { policy: Policy; file: YamlFile } | Problem[] {
  const file = readYaml(text);
  if (Array.isArray(file)) return file;
  const shape = checkShape(policySchema, file.value);
  return 'faults' in shape ? placeAll(file, shape.faults) : { policy: shape.data, file };
}

/** Compiles a policy's YAML and says everything that is wrong with it, in the order of the file. */
export function checkPolicy(text: string, { protection = true } = {}): PolicyCheck {
  const compiled = compilePolicy(text);
  if (Array.isArray(compiled)) return { problems: compiled };
  const { policy, file } = compiled;
  const unknown = unknownReferences(policy);
  // Reach is judged by following references, so it waits until they are sound.
  const faults = [...unknown, ...clashes(policy), ...(unknown.length === 0 ? gapsInReach(policy) : [])];
  const sound = faults.every(({ severity }) => severity === 'warning');
  if (!sound) return { problems: placeAll(file, faults) };
  return { policy, problems: placeAll(file, [...faults, ...(protection ? unprotected(policy) : [])]) };
}
