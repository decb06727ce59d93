import { type FormEvent, useState } from 'react';
import { type Partner, USUALLY_SHARED } from '../../domain/dispatch/aid/partner.ts';
import { Field } from '../controls/field.tsx';
import { Empty, ProblemNote, Tag } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { useAction } from '../controls/use-action.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { usePartners } from '../session/partners.ts';
import { SureButton, Table } from './parts.tsx';

const STANDINGS = {
  waiting: <Tag tone="warning">Waiting for their half</Tag>,
  'in-force': <Tag tone="good">In force</Tag>,
  ended: <Tag>Ended</Tag>,
};

const SHARED = [
  { id: 'narrative', name: 'Narrative and descriptions' },
  { id: 'comments', name: 'Comments' },
  { id: 'caller', name: 'Caller’s name and number' },
];

interface TicksProps {
  legend: string;
  name: string;
  options: { id: string; name: string }[];
  ticked: readonly string[];
}

function Ticks({ legend, name, options, ticked }: TicksProps) {
  return (
    <fieldset className="stack admin-ticks">
      <legend>{legend}</legend>
      {options.map((option) => (
        <label key={option.id} className="row">
          <input type="checkbox" name={name} value={option.id} defaultChecked={ticked.includes(option.id)} />
          {option.name}
        </label>
      ))}
    </fieldset>
  );
}

const listed = (items: string[] = []) => items.join(', ') || 'None';

export function Partners() {
  const { tenant, policy } = useCentre();
  const { data, error, refetch } = usePartners();
  const { run, busy, problem } = useAction();
  const [edited, setEdited] = useState<Partner>();

  function save(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const typed = new FormData(form);
    const body = {
      agencies: typed.getAll('agencies') as string[],
      share: typed.getAll('share') as Partner['share'],
    };
    const other = String(typed.get('other')).trim();
    void run(async () => {
      await api.PUT('/v1/tenants/{tenant}/partners/{other}', { tenant, other, body }).finally(refetch);
      form.reset();
      setEdited(undefined);
    });
  }
  const end = (other: string) =>
    run(() => api.DELETE('/v1/tenants/{tenant}/partners/{other}', { tenant, other }).finally(refetch));

  return (
    <>
      <ProblemNote problem={problem ?? error} />
      <div className="admin-columns">
        <Panel title="Agreements" count={data?.length} flush>
          <Table headings={['Centre', 'They may ask', 'We may ask', 'We share', 'State']}>
            {data?.map((partner) => (
              <tr key={partner.id}>
                <td>
                  {partner.theirs?.name} <span className="mono muted">{partner.id}</span>
                </td>
                <td>{listed(partner.agencies)}</td>
                <td>{listed(partner.theirs?.agencies?.map(({ id }) => id))}</td>
                <td>{listed(partner.share)}</td>
                <td>{STANDINGS[partner.status]}</td>
                <td>
                  <div className="row">
                    <button type="button" className="small" onClick={() => setEdited(partner)}>
                      {partner.status === 'ended' ? 'Renew' : 'Change'}
                    </button>
                    {partner.status !== 'ended' && (
                      <SureButton verb="End" what={`aid with ${partner.id}`} onSure={() => end(partner.id)} />
                    )}
                  </div>
                </td>
              </tr>
            ))}
          </Table>
          {data?.length === 0 && <Empty>This centre has agreed mutual aid with no other.</Empty>}
        </Panel>
        <Panel title="Our half of an agreement">
          <form key={edited?.id} className="stack" onSubmit={save}>
            <Field label="Other centre’s id" hint={`Its administrator must do the same for ours, ${tenant}.`}>
              <input name="other" required defaultValue={edited?.id} />
            </Field>
            <Ticks
              legend="They may ask"
              name="agencies"
              options={policy.agencies}
              ticked={edited?.agencies ?? []}
            />
            <Ticks legend="We share" name="share" options={SHARED} ticked={edited?.share ?? USUALLY_SHARED} />
            <p className="muted">The place, the type and every danger are always shared.</p>
            <button type="submit" className="primary" disabled={busy}>
              Agree
            </button>
          </form>
        </Panel>
      </div>
    </>
  );
}
