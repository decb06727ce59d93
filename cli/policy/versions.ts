import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffPolicies } from '../../domain/policy/diff.ts';
import { policyJsonSchema } from '../../domain/policy/json-schema.ts';
import { readPolicy } from '../../domain/policy/read-policy.ts';
import type { Api } from '../client/connect.ts';
import { answer } from '../client/connect.ts';
import { everyPage } from '../client/pages.ts';
import type { TenantOptions } from '../client/tenant.ts';
import { connectToTenant } from '../client/tenant.ts';
import { Failure } from '../terminal/failure.ts';
import { print, table } from '../terminal/output.ts';
import { soundPolicy } from './drafts.ts';

const SCHEMA_FILE = 'policy.schema.json';

const readVersion = (api: Api, { tenant }: { tenant: string }, version: number | string = 'active') =>
  answer(
    api.GET('/v1/tenants/{tenant}/policies/{version}', {
      params: { path: { tenant, version: String(version) } },
    }),
  );

const inForce = ({ policyVersion }: { policyVersion: number }) => `Version ${policyVersion} is in force.`;

export async function pull(folder: string, options: TenantOptions & { from?: number; force?: boolean }) {
  const file = join(folder, 'policy.yaml');
  if (existsSync(file) && !options.force)
    throw new Failure('input', `${file} already exists. Add --force to overwrite it.`);
  const { api, path } = await connectToTenant(options);
  const { version, source } = await readVersion(api, path, options.from);
  mkdirSync(folder, { recursive: true });
  // A template names its schema by a path inside the package, which an editor would not find from here.
  writeFileSync(file, source.replace(/(?<=\$schema=)\.\.\S+/, SCHEMA_FILE));
  writeFileSync(join(folder, SCHEMA_FILE), JSON.stringify(policyJsonSchema()));
  print(options, { file, version }, () => `Wrote version ${version} of ${path.tenant} to ${file}.`);
}

export async function diff(subject: string, options: TenantOptions & { from?: number }) {
  const { api, path } = await connectToTenant(options);
  const isVersion = /^\d+$/.test(subject) && !existsSync(subject);
  const after = isVersion
    ? readPolicy((await readVersion(api, path, subject)).source)
    : (await soundPolicy(subject)).policy;
  const { version: from, source } = await readVersion(api, path, options.from);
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
  const { api, path } = await connectToTenant(options);
  const body = { source, note, activate };
  const saved = await answer(api.POST('/v1/tenants/{tenant}/policies', { params: { path }, body }));
  print(options, saved, ({ version, active }) =>
    active
      ? `Version ${version} is in force.`
      : `Saved version ${version}. Put it in force with "tenfour policy activate ${version}".`,
  );
}

export async function activate(version: number, options: TenantOptions) {
  const { api, path } = await connectToTenant(options);
  const params = { path: { ...path, version: String(version) } };
  print(
    options,
    await answer(api.POST('/v1/tenants/{tenant}/policies/{version}/activate', { params })),
    inForce,
  );
}

export async function rollBack(options: TenantOptions) {
  const { api, path } = await connectToTenant(options);
  print(
    options,
    await answer(api.POST('/v1/tenants/{tenant}/policies/rollback', { params: { path } })),
    inForce,
  );
}

export async function history(options: TenantOptions) {
  const { api, path } = await connectToTenant(options);
  const items = await everyPage((query) =>
    api.GET('/v1/tenants/{tenant}/policies', { params: { path, query } }),
  );
  const rows = items.map((it) => [
    it.version,
    it.active ? 'in force' : '',
    it.createdAt,
    it.createdBy.name,
    it.note ?? '',
  ]);
  print(options, { items }, () => table([['Version', '', 'Saved', 'By', 'Why'], ...rows]));
}
