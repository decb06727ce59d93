import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../../domain/ledger/counts.ts';
import { type Problem, writeProblem } from '../../domain/policy/check/problem.ts';
import { diffPolicies } from '../../domain/policy/diff.ts';
import { policyJsonSchema } from '../../domain/policy/json-schema.ts';
import { readPolicy } from '../../domain/policy/read-policy.ts';
import type { Api } from '../client/connect.ts';
import { connectToTenant, type TenantOptions } from '../client/tenant.ts';
import { Failure } from '../terminal/failure.ts';
import { note, print, table } from '../terminal/output.ts';
import { soundPolicy } from './drafts.ts';

const SCHEMA_FILE = 'policy.schema.json';

const readVersion = (api: Api, tenant: string, version: number | string = 'active') =>
  api.GET('/v1/tenants/{tenant}/policies/{version}', { tenant, version });

const withCount = (warnings: Problem[]) =>
  warnings.length > 0 ? `, with ${counted(warnings.length, 'warning')}` : '';

function warn(version: number, warnings: Problem[]) {
  for (const warning of warnings) note(writeProblem(`version ${version}`, warning));
}

/** An older server answers with no warnings. */
function printInForce(options: TenantOptions, tenant: { policyVersion: number; warnings?: Problem[] }) {
  const { policyVersion, warnings = [] } = tenant;
  warn(policyVersion, warnings);
  print(options, tenant, () => `Version ${policyVersion} is in force${withCount(warnings)}.`);
}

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
  { note: why, activate, ...options }: TenantOptions & { note?: string; activate?: boolean },
) {
  const { source, problems } = await soundPolicy(pack);
  const { api, tenant } = await connectToTenant(options);
  const body = { source, note: why, activate };
  const saved = await api.POST('/v1/tenants/{tenant}/policies', { tenant, body });
  const { warnings = problems } = saved;
  // Those found here have been shown already, by file and line.
  warn(
    saved.version,
    warnings.filter(({ message }) => !problems.some((it) => it.message === message)),
  );
  print(options, saved, ({ version, active }) =>
    active
      ? `Version ${version} is in force${withCount(warnings)}.`
      : `Saved version ${version}${withCount(warnings)}. Put it in force with "tenfour policy activate ${version}".`,
  );
}

export async function activate(version: number, options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  printInForce(
    options,
    await api.POST('/v1/tenants/{tenant}/policies/{version}/activate', { tenant, version }),
  );
}

export async function rollBack(options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  printInForce(options, await api.POST('/v1/tenants/{tenant}/policies/rollback', { tenant }));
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
