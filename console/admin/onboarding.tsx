import { useTemplates } from './use-records.ts';
import './admin.css';
import { useQuery } from '@tanstack/react-query';
import { type FormEvent, useState } from 'react';
import { Field } from '../controls/field.tsx';
import { Empty, Note, ProblemNote } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { api } from '../session/api.ts';
import { signIn, signOut } from '../session/credential.ts';
import { goTo } from '../shell/route.ts';
import { signInSettings } from '../sign-in/settings.ts';
import { ShownOnce, SureButton, Table } from './parts.tsx';
import { useRecords } from './use-records.ts';

/** The operator's one screen: they create centres and admit a first admin, and see no centre's calls. */
export function Onboarding() {
  const tenants = useRecords('tenants', () => api.list('/v1/tenants'));
  const templates = useTemplates();
  const hasIssuer = useQuery(signInSettings).data?.oidc !== undefined;
  const [admitted, setAdmitted] = useState<{ tenant: string; token?: string; email?: string }>();

  async function admit(tenant: string, email = '') {
    if (email) {
      await api.POST('/v1/tenants/{tenant}/people', { tenant, body: { email, name: email, role: 'admin' } });
      return setAdmitted({ tenant, email });
    }
    const body = { name: 'Admin, from the operator', role: 'admin' } as const;
    const { token } = await api.POST('/v1/tenants/{tenant}/keys', { tenant, body });
    setAdmitted({ tenant, token });
  }
  function create(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const [id = '', template = '', email] = ['id', 'template', 'email'].map((name) =>
      String(form.get(name) ?? '').trim(),
    );
    void tenants.change(async () => {
      await api.POST('/v1/tenants', { body: { id, template } });
      await admit(id, email);
    });
  }
  function enter(token: string) {
    goTo('admin');
    signIn(token);
  }
  const token = admitted?.token;
  return (
    <main className="page">
      <div className="admin-head">
        <h1>Centres</h1>
        <button type="button" className="push" onClick={() => signOut()}>
          Sign out
        </button>
      </div>
      <ProblemNote problem={tenants.problem} />
      {admitted?.email && (
        <Note tone="good">{`${admitted.email} can now sign in as the admin of ${admitted.tenant}.`}</Note>
      )}
      {token && (
        <ShownOnce what={`The admin key of ${admitted.tenant}`} secret={token}>
          <button type="button" className="small primary" onClick={() => enter(token)}>
            Open {admitted.tenant}
          </button>
        </ShownOnce>
      )}
      <div className="admin-columns admin-halves">
        <Panel title="New centre">
          <form className="stack" onSubmit={create}>
            <Field label="Id" hint="Lower-case letters, digits and hyphens, such as river-county.">
              <input name="id" required maxLength={48} />
            </Field>
            <fieldset className="stack admin-templates">
              <legend className="muted">Template</legend>
              {templates.data?.items.map(({ id, name, description }) => (
                <label key={id}>
                  <input type="radio" name="template" value={id} defaultChecked={id === 'starter'} required />
                  <span>
                    <b>{name}</b> <span className="muted">{description}</span>
                  </span>
                </label>
              ))}
            </fieldset>
            {hasIssuer && (
              <Field label="First admin’s email" hint="Leave it empty to get a key instead.">
                <input name="email" type="email" />
              </Field>
            )}
            <button type="submit" className="primary" disabled={tenants.busy}>
              Create centre
            </button>
          </form>
        </Panel>
        <Panel title="On this deployment" count={tenants.data?.length} flush>
          <Table headings={['Id']}>
            {tenants.data?.map(({ id }) => (
              <tr key={id}>
                <td>{id}</td>
                <td>
                  <SureButton
                    verb="Issue an admin key"
                    what={`for ${id}`}
                    onSure={() => tenants.change(() => admit(id))}
                  />
                </td>
              </tr>
            ))}
          </Table>
          {tenants.data?.length === 0 && <Empty>There is no centre yet.</Empty>}
        </Panel>
      </div>
    </main>
  );
}
