import { readdirSync, readFileSync } from 'node:fs';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { nearest, oneOf } from '../../domain/policy/nearest.ts';
import type { CheckedPolicy } from '../../domain/policy/policy-version.ts';
import { readPolicy } from '../../domain/policy/read-policy.ts';

/** The build copies the policy packs beside this function's bundle. */
const folder = new URL('./templates/', import.meta.url);

const parsed = new Map<string, CheckedPolicy>();

export const templateNames = () =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();

export function templateNamed(name: string, otherwise: 'invalid' | 'not-found'): CheckedPolicy {
  const known = parsed.get(name);
  if (known) return known;
  const names = templateNames();
  if (!names.includes(name)) {
    throw new Refusal(otherwise, `There is no template "${name}". Use ${oneOf(names)}.`, {
      field: 'template',
      suggestions: nearest(name, names),
    });
  }
  const source = readFileSync(new URL(`${name}/policy.yaml`, folder), 'utf8');
  const template = { source, policy: readPolicy(source) };
  parsed.set(name, template);
  return template;
}
