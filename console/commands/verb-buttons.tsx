import { useRef, useState } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { useCentre } from '../session/centre.ts';
import { VerbForm } from './verb-form.tsx';
import { verbsFor } from './verbs.ts';

interface Props {
  subject: string;
  call?: Incident;
  /** Each verb's name with its button's label, or with false where it does not apply now. */
  offered: Record<string, string | false | undefined>;
  /** How many show before "More". */
  usual: number;
}

export function VerbButtons({ subject, call, offered, usual }: Props) {
  const allowed = verbsFor(useCentre().actor);
  const [open, setOpen] = useState<string>();
  const [all, setAll] = useState(false);
  const row = useRef<HTMLDivElement>(null);
  const verbs = Object.keys(offered).flatMap((name) =>
    allowed.filter((it) => it.name === name && offered[name]),
  );
  // A form that is being filled in stays, even if somebody else has just changed the call.
  const verb = allowed.find(({ name }) => name === open);
  function close() {
    row.current?.querySelector<HTMLElement>('[aria-pressed="true"]')?.focus();
    setOpen(undefined);
  }
  if (verbs.length === 0 && !verb) return null;
  return (
    <>
      <div className="row verb-buttons" ref={row}>
        {verbs.slice(0, all ? undefined : usual).map(({ name, does }) => (
          <button
            key={name}
            type="button"
            className="small"
            title={`${does} (${name})`}
            aria-pressed={name === open}
            onClick={() => setOpen(name === open ? undefined : name)}
          >
            {offered[name]}
          </button>
        ))}
        {verbs.length > usual && (
          <button type="button" className="quiet small" aria-expanded={all} onClick={() => setAll(!all)}>
            {all ? 'Fewer' : 'More…'}
          </button>
        )}
      </div>
      {verb && <VerbForm key={verb.name} verb={verb} subject={subject} call={call} close={close} />}
    </>
  );
}
