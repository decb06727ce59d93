import type { FormEvent } from 'react';
import { type Description, filledIn } from '../calls/description.ts';
import { DescriptionFields } from '../calls/description-fields.tsx';
import { sceneNow } from '../commands/scene.ts';
import { readSlot } from '../commands/slots.ts';
import { Checkbox, Field, TextField } from '../controls/field.tsx';
import { ProblemNote } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { inWords } from '../incident/wording.ts';
import { absorb } from '../live/board.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';

const KINDS = ['vehicle', 'person'] as const;

const BLANK = {
  kind: 'vehicle' as (typeof KINDS)[number],
  summary: '',
  call: '',
  weapon: false,
  person: {} as Description,
  vehicle: {} as Description,
};

const ifAny = (description: Description) =>
  Object.keys(filledIn(description)).length > 0 ? filledIn(description) : undefined;

export function NewBolo() {
  const { policy } = useCentre();
  const [draft, setDraft] = useDraft('bolo', BLANK);
  const { run, busy, problem } = useAction();
  const edit = (changes: Partial<typeof BLANK>) => setDraft({ ...draft, ...changes });
  function submit(event: FormEvent) {
    event.preventDefault();
    run(async () => {
      const { kind, summary, weapon, call } = draft;
      const incidentId = call.trim()
        ? readSlot({ name: 'call', kind: 'call' }, call.trim(), sceneNow(policy), {})
        : undefined;
      const body = {
        kind,
        summary,
        weapon,
        incidentId,
        person: ifAny(draft.person),
        vehicle: ifAny(draft.vehicle),
      };
      absorb('bolo', await api.POST('/v1/bolos', { body }));
      setDraft((now) => (now === draft ? BLANK : now));
    });
  }
  return (
    <Panel title="New BOLO" bare>
      <form className="panel-body padded stack" onSubmit={submit}>
        <fieldset className="row" aria-label="Be on the lookout for">
          {KINDS.map((kind) => (
            <button
              key={kind}
              type="button"
              aria-pressed={draft.kind === kind}
              onClick={() => edit({ kind })}
            >
              {inWords(kind)}
            </button>
          ))}
        </fieldset>
        <Field label="Summary">
          <textarea
            required
            rows={3}
            value={draft.summary}
            onChange={({ target }) => edit({ summary: target.value })}
          />
        </Field>
        <TextField
          label="Call number"
          placeholder="If it has one"
          value={draft.call}
          onChange={(call) => edit({ call })}
        />
        <Checkbox
          label="A weapon is involved"
          checked={draft.weapon}
          onChange={(weapon) => edit({ weapon })}
        />
        {KINDS.map((of) => (
          <fieldset key={of} className="described stack" aria-label={inWords(of)}>
            <h3>{of}</h3>
            <DescriptionFields of={of} value={draft[of]} onChange={(value) => edit({ [of]: value })} />
          </fieldset>
        ))}
        <ProblemNote problem={problem} />
        <button type="submit" className="primary" aria-busy={busy}>
          Broadcast to every console and unit
        </button>
      </form>
    </Panel>
  );
}
