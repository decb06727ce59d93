import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tenant } from '../../domain/ledger/tenant.ts';
import { diffPolicies } from '../../domain/policy/diff.ts';
import { policyJsonSchema } from '../../domain/policy/json-schema.ts';
import type { VersionNote } from '../../domain/policy/policy-version.ts';
import { readPolicy } from '../../domain/policy/read-policy.ts';
import { type Administered, type AdminOptions, administer } from '../access/administer.ts';
import { Failure } from '../terminal/failure.ts';
import { print, table } from '../terminal/output.ts';
import { soundPolicy } from './drafts.ts';

const SCHEMA_FILE = 'policy.schema.json';

type Version = VersionNote & { active: boolean };

const readVersion = (tenant: Administered, version: number | string = 'active') =>
  tenant.call<Version & { source: string }>('GET', `/policies/${version}`);

export async function pull(folder: string, options: AdminOptions & { from?: number; force?: boolean }) {
  const file = join(folder, 'policy.yaml');
  if (existsSync(file) && !options.force)
    throw new Failure('input', `${file} already exists. Add --force to overwrite it.`);
  const tenant = await administer(options);
  const { version, source } = await readVersion(tenant, options.from);
  mkdirSync(folder, { recursive: true });
  // A template names its schema by a path inside the package, which an editor would not find from here.
  writeFileSync(file, source.replace(/(?<=\$schema=)\.\.\S+/, SCHEMA_FILE));
  writeFileSync(join(folder, SCHEMA_FILE), JSON.stringify(policyJsonSchema()));
  print(options, { file, version }, () => `Wrote version ${version} of ${tenant.id} to ${file}.`);
}

export async function diff(subject: string, options: AdminOptions & { from?: number }) {
  const tenant = await administer(options);
  const isVersion = /^\d+$/.test(subject) && !existsSync(subject);
  const after = isVersion
    ? readPolicy((await readVersion(tenant, subject)).source)
    : (await soundPolicy(subject)).policy;
  const { version: from, source } = await readVersion(tenant, options.from);
  const changes = diffPolicies(readPolicy(source), after);
  print(
    options,
    { from, changes },
    () =>
      changes.map(({ summary }) => summary).join('\n') || `No rule or value differs from version ${from}.`,
  );
}

export async function push(
  pack: string,
  { note, activate, ...options }: AdminOptions & { note?: string; activate?: boolean },
) {
  const { source } = await soundPolicy(pack);
  const saved = await (await administer(options)).call<Version>('POST', '/policies', {
    source,
    note,
    activate,
  });
  print(options, saved, ({ version, active }) =>
    active
      ? `Version ${version} is in force.`
      : `Saved version ${version}. Put it in force with "tenfour policy activate ${version}".`,
  );
}

export async function putInForce(path: string, options: AdminOptions) {
  const tenant = await (await administer(options)).call<Tenant>('POST', `/policies/${path}`);
  print(options, tenant, ({ policyVersion }) => `Version ${policyVersion} is in force.`);
}

export async function history(options: AdminOptions) {
  const items = await (await administer(options)).all<Version>('/policies');
  const rows = items.map((it) => [
    it.version,
    it.active ? 'in force' : '',
    it.createdAt,
    it.createdBy.name,
    it.note ?? '',
  ]);
  print(options, { items }, () => table([['Version', '', 'Saved', 'By', 'Why'], ...rows]));
}
