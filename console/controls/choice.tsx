import { Field } from './field.tsx';
import { Options } from './options.tsx';

export interface Chosen {
  label: string;
  value: string;
  onChange(value: string): void;
}

interface ChoiceProps extends Chosen {
  options: readonly { id: string; name: string }[];
  /** The name of choosing nothing, where that is allowed. */
  none?: string;
}

export function Choice({ label, value, onChange, options, none }: ChoiceProps) {
  return (
    <Field label={label}>
      <select value={value} onChange={(event) => onChange(event.target.value)}>
        {none && <option value="">{none}</option>}
        <Options of={options} />
      </select>
    </Field>
  );
}
