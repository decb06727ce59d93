import { useQuery } from '@tanstack/react-query';
import type { FormEvent } from 'react';
import { placeName } from '../../domain/geography/location.ts';
import { locationFrom } from '../commands/locations.ts';
import { Choice } from '../controls/choice.tsx';
import { ConfirmWithReason } from '../controls/confirm-with-reason.tsx';
import { TextField } from '../controls/field.tsx';
import { Empty, ProblemNote, Tag } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { nameIn } from '../incident/wording.ts';
import { refresh } from '../live/connection.ts';
import { api } from '../session/api.ts';
import { useCentre, useMay } from '../session/centre.ts';
import { At } from '../time/timers.tsx';

const BLANK = { place: '', kind: '', text: '' };

function NewHazard() {
  const { kinds } = useCentre().policy.hazards;
  const [draft, setDraft] = useDraft('hazard', BLANK);
  const { run, problem } = useAction();
  const kind = draft.kind || (kinds[0]?.id ?? '');
  function submit(event: FormEvent) {
    event.preventDefault();
    run(async () => {
      await api.POST('/v1/hazards', {
        body: { kind, text: draft.text, location: locationFrom(draft.place) },
      });
      setDraft((now) => (now === draft ? BLANK : now));
      refresh('hazards', 'advisories');
    });
  }
  return (
    <form className="record-form" onSubmit={submit}>
      <TextField
        label="Address"
        required
        value={draft.place}
        onChange={(place) => setDraft({ ...draft, place })}
      />
      <Choice label="Kind" options={kinds} value={kind} onChange={(kind) => setDraft({ ...draft, kind })} />
      <TextField
        label="What responders should know"
        required
        value={draft.text}
        onChange={(text) => setDraft({ ...draft, text })}
      />
      <button type="submit" className="primary">
        Add hazard
      </button>
      <ProblemNote problem={problem} />
    </form>
  );
}

export function Hazards() {
  const { kinds } = useCentre().policy.hazards;
  const mayRemove = useMay('DELETE /v1/hazards/{id}');
  const { data, error } = useQuery({
    queryKey: ['hazards'],
    queryFn: () => api.list('/v1/hazards'),
  });
  const remove = (id: string) =>
    api.DELETE('/v1/hazards/{id}', { id }).then(() => refresh('hazards', 'advisories'));
  return (
    <>
      <NewHazard />
      <ProblemNote problem={error} />
      {data?.length === 0 && <Empty>No address has a hazard.</Empty>}
      <ul className="plain-list cards">
        {data?.map((hazard) => (
          <li key={hazard.id}>
            <div className="row">
              <b className="written">{placeName(hazard.location)}</b>
              <Tag tone="danger">{nameIn(kinds, hazard.kind)}</Tag>
              {hazard.status === 'proposed' && <Tag tone="warning">Awaits approval</Tag>}
              <span className="deadline push">
                <At at={hazard.createdAt} />, {hazard.createdBy}
              </span>
              {mayRemove && <ConfirmWithReason label="Remove" act={() => remove(hazard.id)} />}
            </div>
            <p className="written">{hazard.text}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
