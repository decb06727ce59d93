import { type FormEvent, useId } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { Field } from '../controls/field.tsx';
import { ProblemNote } from '../controls/notes.tsx';
import { Options } from '../controls/options.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { inWords } from '../incident/wording.ts';
import { useCentre } from '../session/centre.ts';
import { choicesFor } from './choices.ts';
import { outcome } from './outcome.ts';
import { sceneNow } from './scene.ts';
import { readSlot } from './slots.ts';
import { usageOf, type Values, type Verb } from './verb.ts';

interface Props {
  verb: Verb;
  /** The value of its first slot: the call or the unit that is on show. */
  subject: string;
  call?: Incident;
  close(): void;
}

/** Typed as well as chosen, since there are many or there may be several. */
const TYPED = new Set(['units', 'call', 'type']);

const focusFirst = (form: HTMLFormElement | null) =>
  form?.querySelector<HTMLElement>('input, select, button')?.focus();

/** A command as a form, for the pointer. It shows the words that would do the same. */
export function VerbForm({ verb, subject, call, close }: Props) {
  const { policy } = useCentre();
  const [typed, setTyped] = useDraft<Values>(`${verb.name}:${subject}`, {});
  const { run, busy, problem } = useAction();
  const id = useId();
  const [first, ...slots] = verb.slots;
  const given = { [first?.name ?? '']: subject };

  async function submit(event: FormEvent) {
    event.preventDefault();
    const done = await run(async () => {
      const scene = sceneNow(policy, call);
      const values: Values = { ...given };
      for (const slot of slots) {
        const word = typed[slot.name]?.trim();
        values[slot.name] = word ? readSlot(slot, word, scene, values) : '';
      }
      outcome.set({ done: true, text: await verb.run(values, scene) });
    });
    if (!done) return;
    setTyped({});
    close();
  }

  return (
    <form
      className="verb-form stack"
      aria-label={verb.does}
      ref={focusFirst}
      onSubmit={submit}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className="line">
        <b className="clip">{verb.does}</b>
        <span className="mono muted clip push">{usageOf(verb)}</span>
      </div>
      <div className="fields">
        {slots.map(({ name, kind, optional }) => {
          const choices = choicesFor(kind, sceneNow(policy, call), { ...given, ...typed });
          const options = <Options of={choices} />;
          const control = {
            required: !optional,
            value: typed[name] ?? '',
            onChange: ({ target }: { target: { value: string } }) =>
              setTyped({ ...typed, [name]: target.value }),
          };
          return (
            <Field key={name} label={inWords(name)}>
              {choices && !TYPED.has(kind) ? (
                <select {...control}>
                  <option value="">{optional ? 'None' : 'Choose…'}</option>
                  {options}
                </select>
              ) : (
                <input {...control} autoComplete="off" list={choices && `${id}-${name}`} />
              )}
              {TYPED.has(kind) && <datalist id={`${id}-${name}`}>{options}</datalist>}
            </Field>
          );
        })}
      </div>
      <ProblemNote problem={problem} />
      <div className="row">
        <button type="submit" className="primary" aria-busy={busy}>
          Confirm
        </button>
        <button type="button" className="quiet" onClick={close}>
          Back <kbd>Esc</kbd>
        </button>
      </div>
    </form>
  );
}
