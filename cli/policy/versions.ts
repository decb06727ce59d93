import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffPolicies } from '../../domain/policy/diff.ts';
import { policyJsonSchema } from '../../domain/policy/json-schema.ts';
import { readPolicy } from '../../domain/policy/read-policy.ts';
import type { Api } from '../client/connect.ts';
import { connectToTenant, type TenantOptions } from '../client/tenant.ts';
import { Failure } from '../terminal/failure.ts';
import { print, table } from '../terminal/output.ts';
import { soundPolicy } from './drafts.ts';

const SCHEMA_FILE = 'policy.schema.json';

const readVersion = (api: Api, tenant: string, version: number | string = 'active') =>
  api.GET('/v1/tenants/{tenant}/policies/{version}', { tenant, version });

const inForce = ({ policyVersion }: { policyVersion: number }) => `Version ${policyVersion} is in force.`;

export async function pull(folder: string, options: TenantOptions & { from?: number; force?: boolean }) {
  const file = join(folder, 'policy.yaml');
  if (existsSync(file) && !options.force)
    throw new Failure('input', `${file} already exists. Add --force to overwrite it.`);
  const { api, tenant } = await connectToTenant(options);
  const { version, source } = await readVersion(api, tenant, options.from);
  mkdirSync(folder, { recursive: true });
  // A template names its schema by a path inside the package, which an editor would not find from here.
  writeFileSync(file, source.replace(/(?<=\$schema=)\.\.\S+/, SCHEMA_FILE));
  writeFileSync(join(folder, SCHEMA_FILE), JSON.stringify(policyJsonSchema()));
  print(options, { file, version }, () => `Wrote version ${version} of ${tenant} to ${file}.`);
}

export async function diff(subject: string, options: TenantOptions & { from?: number }) {
  const { api, tenant } = await connectToTenant(options);
  const isVersion = /^\d+$/.test(subject) && !existsSync(subject);
  const after = isVersion
    ? readPolicy((await readVersion(api, tenant, subject)).source)
    : (await soundPolicy(subject)).policy;
  const { version: from, source } = await readVersion(api, tenant, options.from);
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
  { note, activate, ...options }: TenantOptions & { note?: string; activate?: boolean },
) {
  const { source } = await soundPolicy(pack);
  const { api, tenant } = await connectToTenant(options);
  const body = { source, note, activate };
  const saved = await api.POST('/v1/tenants/{tenant}/policies', { tenant, body });
  print(options, saved, ({ version, active }) =>
    active
      ? `Version ${version} is in force.`
      : `Saved version ${version}. Put it in force with "tenfour policy activate ${version}".`,
  );
}

export async function activate(version: number, options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  print(
    options,
    await api.POST('/v1/tenants/{tenant}/policies/{version}/activate', { tenant, version }),
    inForce,
  );
}

export async function rollBack(options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  print(options, await api.POST('/v1/tenants/{tenant}/policies/rollback', { tenant }), inForce);
}

export async function history(options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  const items = await api.list('/v1/tenants/{tenant}/policies', { tenant });
  const rows = items.map((it) => [
    it.version,
    it.active ? 'in force' : '',
    it.createdAt,
    it.createdBy.name,
    it.note ?? '',
  ]);
  print(options, { items }, () => table([['Version', '', 'Saved', 'By', 'Why'], ...rows]));
}
