import { type FormEvent, useState } from 'react';
import type { Webhook } from '../../domain/integrations/webhooks/webhook.ts';
import { Choice } from '../controls/choice.tsx';
import { Field } from '../controls/field.tsx';
import { Empty, ProblemNote, Tag } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { Deliveries } from './deliveries.tsx';
import { ShownOnce, SureButton, Table } from './parts.tsx';
import { useRecords } from './use-records.ts';

function Health({ enabled, failingSince, disabledBecause }: Webhook) {
  if (enabled) return failingSince ? <Tag tone="danger">Failing</Tag> : <Tag tone="good">On</Tag>;
  return (
    <>
      <Tag tone="warning">Off</Tag> {disabledBecause}
    </>
  );
}

export function Webhooks() {
  const { agencies } = useCentre().policy;
  const hooks = useRecords('webhooks', async () => (await api.GET('/v1/webhooks')).items);
  const [signed, setSigned] = useState<{ url: string; secret: string }>();
  const [agency, setAgency] = useState('');
  const [openId, setOpenId] = useState<string>();
  const open = hooks.data?.find(({ id }) => id === openId);

  function add(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const typed = (name: string) => String(new FormData(form).get(name));
    const events = typed('events').match(/[^\s,]+/g) ?? undefined;
    const body = { url: typed('url'), events, agencies: agency ? [agency] : undefined };
    void hooks.change(async () => {
      setSigned(await api.POST('/v1/webhooks', { body }));
      form.reset();
    });
  }
  const toggle = ({ id, enabled }: Webhook) =>
    hooks.change(() => api.PATCH('/v1/webhooks/{id}', { id, body: { enabled: !enabled } }));
  const rotate = ({ id }: Webhook) =>
    hooks.change(async () => setSigned(await api.POST('/v1/webhooks/{id}/secret', { id })));
  const remove = ({ id }: Webhook) => hooks.change(() => api.DELETE('/v1/webhooks/{id}', { id }));

  return (
    <>
      <ProblemNote problem={hooks.problem} />
      <div className="admin-columns">
        <div className="stack">
          <Panel title="Webhooks" count={hooks.data?.length} flush>
            <Table headings={['Address', 'Gets', 'State']}>
              {hooks.data?.map((hook) => (
                <tr key={hook.id}>
                  <td>{hook.url}</td>
                  <td>{[...(hook.events ?? ['every event']), ...(hook.agencies ?? [])].join(' · ')}</td>
                  <td>
                    <Health {...hook} />
                  </td>
                  <td>
                    <div className="row">
                      <button
                        type="button"
                        className="small"
                        aria-pressed={hook === open}
                        onClick={() => setOpenId(hook.id)}
                      >
                        Deliveries
                      </button>
                      <button type="button" className="small" onClick={() => toggle(hook)}>
                        {hook.enabled ? 'Turn off' : 'Turn on'}
                      </button>
                      <SureButton verb="Replace secret" what={`of ${hook.url}`} onSure={() => rotate(hook)} />
                      <SureButton verb="Remove" what={hook.url} onSure={() => remove(hook)} />
                    </div>
                  </td>
                </tr>
              ))}
            </Table>
            {hooks.data?.length === 0 && <Empty>No other system is told of this centre’s events.</Empty>}
          </Panel>
          {open && <Deliveries key={open.id} webhook={open} />}
        </div>
        <Panel title="Add a webhook">
          <form className="stack" onSubmit={add}>
            <Field label="Address" hint="Messages carry ids and statuses, never a caller or a narrative.">
              <input name="url" type="url" required placeholder="https://" />
            </Field>
            <Field label="Events" hint="Such as incident.closed, unit.*; empty for all.">
              <input name="events" />
            </Field>
            <Choice
              label="Agency"
              none="The whole centre"
              options={agencies}
              value={agency}
              onChange={setAgency}
            />
            <button type="submit" className="primary" disabled={hooks.busy}>
              Add webhook
            </button>
          </form>
          {signed && <ShownOnce what={`The signing secret for ${signed.url}`} secret={signed.secret} />}
        </Panel>
      </div>
    </>
  );
}
