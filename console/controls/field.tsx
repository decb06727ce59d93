import type { ComponentProps, ReactNode } from 'react';

/** Labels the one control inside it. */
export function Field({ label, hint, children }: { label: string; hint?: ReactNode; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child
    <label className="field">
      <span>{label}</span>
      {children}
      {hint && <small>{hint}</small>}
    </label>
  );
}

type TextProps = Omit<ComponentProps<'input'>, 'onChange'> & {
  label: string;
  hint?: ReactNode;
  onChange(value: string): void;
};

/** Desks are shared, so the browser offers nothing that was typed before. */
export function TextField({ label, hint, onChange, ...input }: TextProps) {
  return (
    <Field label={label} hint={hint}>
      <input autoComplete="off" {...input} onChange={({ target }) => onChange(target.value)} />
    </Field>
  );
}

export function Checkbox(props: { label: string; checked: boolean; onChange(checked: boolean): void }) {
  return (
    <label className="row">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={({ target }) => props.onChange(target.checked)}
      />
      {props.label}
    </label>
  );
}
