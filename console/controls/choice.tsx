import { Field } from './field.tsx';
import { type Option, Options } from './options.tsx';

export interface Chosen {
  label: string;
  value: string;
  onChange(value: string): void;
}

interface ChoiceProps extends Chosen {
  options: readonly Option[];
  /** The name of choosing nothing, where that is allowed. */
  none?: string;
  disabled?: boolean;
}

export function Choice({ label, value, onChange, options, none, disabled }: ChoiceProps) {
  return (
    <Field label={label}>
      <select value={value} disabled={disabled} onChange={(event) => onChange(event.target.value)}>
        {none && <option value="">{none}</option>}
        <Options of={options} />
      </select>
    </Field>
  );
}
