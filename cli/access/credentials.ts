import type { AuditEntry } from '../../domain/ledger/audit.ts';
import type { ApiKey } from '../../domain/tenancy/access/api-key.ts';
import type { Grant } from '../../domain/tenancy/access/grant.ts';
import type { Person } from '../../domain/tenancy/access/person.ts';
import { Failure } from '../terminal/failure.ts';
import { note, print, table } from '../terminal/output.ts';
import { type AdminOptions, administer } from './administer.ts';

type GrantOptions = AdminOptions & Omit<Grant, 'name'>;

const scopeOf = ({ agency, unit }: Grant) => [agency, unit].filter(Boolean).join(' ');

export async function issueKey(name: string, { role, agency, unit, ...options }: GrantOptions) {
  const tenant = await administer(options);
  const key = await tenant.call<ApiKey & { token: string }>('POST', '/keys', { name, role, agency, unit });
  note(`Issued the ${role} key ${key.id}. Its token is shown only now.`);
  print(options, key, ({ token }) => token);
}

export async function listKeys(options: AdminOptions) {
  const items = await (await administer(options)).all<ApiKey>('/keys');
  const rows = items.map((key) => [key.id, key.name, key.role, scopeOf(key), key.createdAt]);
  print(options, { items }, () => table([['Id', 'Name', 'Role', 'Of', 'Issued'], ...rows]));
}

export async function revokeKey(id: string, options: AdminOptions) {
  const key = await (await administer(options)).call<ApiKey>('DELETE', `/keys/${encodeURIComponent(id)}`);
  print(options, key, () => `Revoked "${key.name}".`);
}

export async function invite(
  email: string,
  { name = email, role, agency, unit, ...options }: GrantOptions & { name?: string },
) {
  const tenant = await administer(options);
  const person = await tenant.call<Person>('POST', '/people', { email, name, role, agency, unit });
  print(
    options,
    person,
    () => `Invited ${person.email} as ${role}. They must sign in by ${person.acceptBy}.`,
  );
}

export async function listPeople(options: AdminOptions) {
  const items = await (await administer(options)).all<Person>('/people');
  const rows = items.map((it) => [it.email, it.name, it.role, scopeOf(it), it.acceptBy ?? '']);
  print(options, { items }, () => table([['Email', 'Name', 'Role', 'Of', 'Invited until'], ...rows]));
}

export async function removePerson(email: string, options: AdminOptions) {
  const tenant = await administer(options);
  const person = (await tenant.all<Person>('/people')).find((it) => it.email === email.trim().toLowerCase());
  if (!person) throw new Failure('input', `${tenant.id} has no person ${email}. See "tenfour people list".`);
  print(options, await tenant.call('DELETE', `/people/${person.id}`), () => `Removed ${person.email}.`);
}

export async function showAudit({ json, limit, ...filters }: { json?: boolean; limit: number }) {
  const tenant = await administer({});
  const items: AuditEntry[] = [];
  for await (const page of tenant.pages<AuditEntry>(`/audit?${new URLSearchParams(filters)}`)) {
    items.push(...page.slice(0, limit - items.length));
    if (items.length === limit) break;
  }
  const rows = items.map(({ at, actor, action, text }) => [at, actor.name, action, text]);
  print({ json }, { items }, () => table([['When', 'Who', 'Action', 'What'], ...rows]));
}
