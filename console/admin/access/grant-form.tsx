import { type ReactNode, useState } from 'react';
import { ROLES, type Role } from '../../../domain/ledger/actor.ts';
import type { Grant } from '../../../domain/tenancy/access/grant.ts';
import { Choice } from '../../controls/choice.tsx';
import { Field } from '../../controls/field.tsx';
import { Options } from '../../controls/options.tsx';
import { useCentre } from '../../session/centre.ts';

const MAY: Record<Role, string> = {
  admin: 'Everything, including the policy, people and keys.',
  supervisor: 'Dispatches, approves, and reads reports.',
  dispatcher: 'Takes calls and dispatches units.',
  'call-taker': 'Takes calls.',
  responder: 'Acts as one unit, and sees its call.',
  analyst: 'Reads reports, with no callers or narratives.',
  integration: 'Another system: 311 or a neighbouring centre.',
};

interface Props {
  verb: string;
  busy: boolean;
  /** Answers whether it was done. */
  onGrant(grant: Grant): Promise<boolean>;
  children?: ReactNode;
}

export function GrantForm({ verb, busy, onGrant, children }: Props) {
  const { agencies } = useCentre().policy;
  const [form, setForm] = useState({ name: '', role: 'dispatcher' as Role, agency: '', unit: '' });
  const bind = (field: keyof typeof form) => ({
    value: form[field],
    onChange: (event: { target: { value: string } }) => setForm({ ...form, [field]: event.target.value }),
  });
  async function submit(event: { preventDefault(): void }) {
    event.preventDefault();
    const { name, role, agency, unit } = form;
    const grant = { name, role, agency: agency || undefined, unit: role === 'responder' ? unit : undefined };
    if (await onGrant(grant)) setForm((now) => ({ ...now, name: '', unit: '' }));
  }
  return (
    <form className="stack" onSubmit={submit}>
      {children}
      <Field label="Name" hint="The log shows it beside everything they do.">
        <input required maxLength={120} {...bind('name')} />
      </Field>
      <Field label="Role" hint={MAY[form.role]}>
        <select {...bind('role')}>
          <Options of={ROLES} />
        </select>
      </Field>
      <div className="fields">
        <Choice
          label="Agency"
          none="The whole centre"
          options={agencies}
          value={form.agency}
          onChange={(agency) => setForm({ ...form, agency })}
        />
        {form.role === 'responder' && (
          <Field label="Call sign">
            <input required {...bind('unit')} />
          </Field>
        )}
      </div>
      <button type="submit" className="primary" disabled={busy}>
        {verb}
      </button>
    </form>
  );
}

export const scopeOf = ({ role, agency, unit }: Grant) => [role, agency, unit].filter(Boolean).join(' · ');
