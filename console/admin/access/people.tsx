import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { ROLES, type Role } from '../../../domain/ledger/actor.ts';
import type { Grant } from '../../../domain/tenancy/access/grant.ts';
import type { Person } from '../../../domain/tenancy/access/person.ts';
import { Field } from '../../controls/field.tsx';
import { Empty, Note, ProblemNote, Tag } from '../../controls/notes.tsx';
import { Options } from '../../controls/options.tsx';
import { Panel } from '../../controls/panel.tsx';
import { api } from '../../session/api.ts';
import { useCentre } from '../../session/centre.ts';
import { serverClock } from '../../session/clock.ts';
import { signInSettings } from '../../sign-in/settings.ts';
import { SureButton, Table } from '../parts.tsx';
import { useRecords } from '../use-records.ts';
import { GrantForm } from './grant-form.tsx';

function Standing({ acceptBy }: Pick<Person, 'acceptBy'>) {
  if (!acceptBy) return <Tag tone="good">Joined</Tag>;
  return Date.parse(acceptBy) < serverClock.now() ? (
    <Tag tone="danger">Lapsed</Tag>
  ) : (
    <Tag tone="warning">Invited</Tag>
  );
}

export function People() {
  const { tenant, actor } = useCentre();
  const settings = useQuery(signInSettings).data;
  const people = useRecords('people', () => api.list('/v1/tenants/{tenant}/people', { tenant }));
  const [email, setEmail] = useState('');

  const invite = (grant: Grant) =>
    people.change(async () => {
      await api.POST('/v1/tenants/{tenant}/people', { tenant, body: { ...grant, email } });
      setEmail('');
    });
  const giveRole = ({ id, name, agency, unit }: Person, role: Role) =>
    people.change(() =>
      api.PUT('/v1/tenants/{tenant}/people/{id}', { tenant, id, body: { name, role, agency, unit } }),
    );
  const remove = ({ id }: Person) =>
    people.change(() => api.DELETE('/v1/tenants/{tenant}/people/{id}', { tenant, id }));
  return (
    <>
      <ProblemNote problem={people.problem} />
      <div className="admin-columns">
        <Panel title="People" count={people.data?.length} flush>
          <Table headings={['Name', 'Email', 'Role', 'Agency, unit', 'Standing']}>
            {people.data
              ?.toSorted((a, b) => a.name.localeCompare(b.name))
              .map((person) => (
                <tr key={person.id}>
                  <td>{person.name}</td>
                  <td>{person.email}</td>
                  <td>
                    <select
                      aria-label={`Role of ${person.name}`}
                      value={person.role}
                      disabled={person.id === actor.id}
                      onChange={(event) => giveRole(person, event.target.value as Role)}
                    >
                      <Options of={ROLES.filter((role) => role !== 'responder' || person.unit)} />
                    </select>
                  </td>
                  <td>{[person.agency, person.unit].filter(Boolean).join(' · ')}</td>
                  <td>
                    <Standing acceptBy={person.acceptBy} />
                  </td>
                  <td>
                    {person.id === actor.id ? (
                      <Tag tone="accent">You</Tag>
                    ) : (
                      <SureButton verb="Remove" what={person.name} onSure={() => remove(person)} />
                    )}
                  </td>
                </tr>
              ))}
          </Table>
          {people.data?.length === 0 && <Empty>Nobody has been invited.</Empty>}
        </Panel>
        <Panel title="Invite a person">
          {settings && !settings.oidc ? (
            <Note>
              This server has no OpenID Connect issuer, so people sign in with keys. Issue one for each.
            </Note>
          ) : (
            <GrantForm verb="Invite" busy={people.busy} onGrant={invite}>
              <Field
                label="Email"
                hint={`They have 14 days to sign in at ${location.origin} with this address.`}
              >
                <input
                  type="email"
                  required
                  value={email}
                  onChange={(event) => setEmail(event.target.value)}
                />
              </Field>
            </GrantForm>
          )}
        </Panel>
      </div>
    </>
  );
}
