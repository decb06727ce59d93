import { X } from 'lucide-react';
import type { Policy } from '../../domain/policy/policy.ts';
import type { RosterChange } from '../../domain/reports/what-if/question.ts';
import { Choice } from '../controls/choice.tsx';
import { TextField } from '../controls/field.tsx';

/** One line of the form, as it is typed. */
export interface ChangeDraft {
  key: number;
  pool: string;
  add: string;
  from: string;
  to: string;
}

const poolsOf = (agencies: Policy['agencies']) =>
  agencies.flatMap((agency) =>
    agency.unitKinds.map(({ id, name }) => ({
      id: `${agency.id}/${id}`,
      name: `${agency.id.toUpperCase()} ${name}`,
    })),
  );

/** Starts on the question most often asked: two more community responders. */
export function newChange({ agencies }: Policy, key: number): ChangeDraft {
  const [first] = poolsOf([...agencies.filter(({ discipline }) => discipline === 'community'), ...agencies]);
  return { key, pool: first?.id ?? '', add: '2', from: '0', to: '24' };
}

export function rosterChangeOf({ pool, add, from, to }: ChangeDraft): RosterChange {
  const [agency = '', kind] = pool.split('/');
  return { agency, kind, add: Number(add), hours: { from: Number(from), to: Number(to) } };
}

const HOURS = Array.from({ length: 25 }, (_, hour) => ({
  id: String(hour),
  name: `${String(hour).padStart(2, '0')}:00`,
}));

interface Props {
  policy: Policy;
  draft: ChangeDraft;
  onChange(draft: ChangeDraft | undefined): void;
}

export function RosterChangeFields({ policy, draft, onChange }: Props) {
  return (
    <fieldset className="row reports-controls" aria-label="A change to the roster">
      <TextField
        label="Units added"
        type="number"
        required
        min={-500}
        max={500}
        value={draft.add}
        onChange={(add) => onChange({ ...draft, add })}
      />
      <Choice
        label="Of the kind"
        options={poolsOf(policy.agencies)}
        value={draft.pool}
        onChange={(pool) => onChange({ ...draft, pool })}
      />
      <Choice
        label="On duty from"
        options={HOURS.slice(0, 24)}
        value={draft.from}
        onChange={(from) => onChange({ ...draft, from })}
      />
      <Choice
        label="Until"
        options={HOURS.slice(1)}
        value={draft.to}
        onChange={(to) => onChange({ ...draft, to })}
      />
      <button
        type="button"
        className="quiet"
        aria-label="Remove this change"
        onClick={() => onChange(undefined)}
      >
        <X />
      </button>
    </fieldset>
  );
}
