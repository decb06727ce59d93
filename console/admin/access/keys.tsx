import { useState } from 'react';
import { ProblemNote, Tag } from '../../controls/notes.tsx';
import { Panel } from '../../controls/panel.tsx';
import { api } from '../../session/api.ts';
import { useCentre } from '../../session/centre.ts';
import { ShownOnce, SureButton, Table, When } from '../parts.tsx';
import { useRecords } from '../use-records.ts';
import { GrantForm, scopeOf } from './grant-form.tsx';

export function Keys() {
  const { tenant, actor } = useCentre();
  const keys = useRecords('keys', () => api.list('/v1/tenants/{tenant}/keys', { tenant }));
  const [issued, setIssued] = useState<{ name: string; token: string }>();
  const revoke = (id: string) =>
    keys.change(() => api.DELETE('/v1/tenants/{tenant}/keys/{id}', { tenant, id }));
  return (
    <>
      <ProblemNote problem={keys.problem} />
      <div className="admin-columns">
        <Panel title="Keys" count={keys.data?.length} flush>
          <Table headings={['Name', 'Role', 'Issued']}>
            {keys.data?.map((key) => (
              <tr key={key.id}>
                <td>{key.name}</td>
                <td>{scopeOf(key)}</td>
                <td>
                  <When at={key.createdAt} />
                </td>
                <td>
                  {key.id === actor.id ? (
                    <Tag tone="accent">Yours</Tag>
                  ) : (
                    <SureButton verb="Revoke" what={key.name} onSure={() => revoke(key.id)} />
                  )}
                </td>
              </tr>
            ))}
          </Table>
        </Panel>
        <Panel title="Issue a key">
          <GrantForm
            verb="Issue key"
            busy={keys.busy}
            onGrant={(body) =>
              keys.change(async () =>
                setIssued(await api.POST('/v1/tenants/{tenant}/keys', { tenant, body })),
              )
            }
          />
          {issued && <ShownOnce what={`The token of “${issued.name}”`} secret={issued.token} />}
        </Panel>
      </div>
    </>
  );
}
