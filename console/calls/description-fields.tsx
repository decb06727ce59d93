import { Person, Vehicle } from '../../domain/dispatch/incidents/descriptions.ts';
import { TextField } from '../controls/field.tsx';
import { inWords } from '../incident/wording.ts';
import type { Description } from './description.ts';

interface Props {
  of: 'person' | 'vehicle';
  value: Description;
  onChange(value: Description): void;
}

/** The fields are in the order in which they are read out. */
export function DescriptionFields({ of, value, onChange }: Props) {
  return (
    <div className="fields description">
      {Object.keys((of === 'person' ? Person : Vehicle).shape).map((name) => (
        <TextField
          key={name}
          label={inWords(name)}
          value={value[name] ?? ''}
          onChange={(text) => onChange({ ...value, [name]: text })}
        />
      ))}
    </div>
  );
}
