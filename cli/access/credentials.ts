import type { AuditEntry } from '../../domain/ledger/audit.ts';
import type { Grant } from '../../domain/tenancy/access/grant.ts';
import { connectToTenant, type TenantOptions } from '../client/tenant.ts';
import { Failure } from '../terminal/failure.ts';
import { note, print, table } from '../terminal/output.ts';

type GrantOptions = TenantOptions & Omit<Grant, 'name'>;

const scopeOf = ({ agency, unit }: Grant) => [agency, unit].filter(Boolean).join(' ');

export async function issueKey(name: string, { role, agency, unit, ...options }: GrantOptions) {
  const { api, tenant } = await connectToTenant(options);
  const key = await api.POST('/v1/tenants/{tenant}/keys', { tenant, body: { name, role, agency, unit } });
  note(`Issued the ${role} key ${key.id}. Its token is shown only now.`);
  print(options, key, ({ token }) => token);
}

export async function listKeys(options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  const items = await api.list('/v1/tenants/{tenant}/keys', { tenant });
  const rows = items.map((key) => [key.id, key.name, key.role, scopeOf(key), key.createdAt]);
  print(options, { items }, () => table([['Id', 'Name', 'Role', 'Of', 'Issued'], ...rows]));
}

export async function revokeKey(id: string, options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  const key = await api.DELETE('/v1/tenants/{tenant}/keys/{id}', { tenant, id });
  print(options, key, () => `Revoked "${key.name}".`);
}

export async function invite(
  email: string,
  { name = email, role, agency, unit, ...options }: GrantOptions & { name?: string },
) {
  const { api, tenant } = await connectToTenant(options);
  const body = { email, name, role, agency, unit };
  const person = await api.POST('/v1/tenants/{tenant}/people', { tenant, body });
  print(
    options,
    person,
    () => `Invited ${person.email} as ${role}. They must sign in by ${person.acceptBy}.`,
  );
}

export async function listPeople(options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  const items = await api.list('/v1/tenants/{tenant}/people', { tenant });
  const rows = items.map((it) => [it.email, it.name, it.role, scopeOf(it), it.acceptBy ?? '']);
  print(options, { items }, () => table([['Email', 'Name', 'Role', 'Of', 'Invited until'], ...rows]));
}

export async function removePerson(email: string, options: TenantOptions) {
  const { api, tenant } = await connectToTenant(options);
  const people = await api.list('/v1/tenants/{tenant}/people', { tenant });
  const person = people.find((it) => it.email === email.trim().toLowerCase());
  if (!person) throw new Failure('input', `${tenant} has no person ${email}. See "tenfour people list".`);
  print(
    options,
    await api.DELETE('/v1/tenants/{tenant}/people/{id}', { tenant, id: person.id }),
    () => `Removed ${person.email}.`,
  );
}

export async function showAudit({ json, limit, ...filters }: { json?: boolean; limit: number }) {
  const { api, tenant } = await connectToTenant();
  const pages = api.pages('/v1/tenants/{tenant}/audit', { tenant, query: filters });
  const items: AuditEntry[] = [];
  for await (const page of pages) {
    items.push(...page.slice(0, limit - items.length));
    if (items.length === limit) break;
  }
  const rows = items.map(({ at, actor, action, text }) => [at, actor.name, action, text]);
  print({ json }, { items }, () => table([['When', 'Who', 'Action', 'What'], ...rows]));
}
