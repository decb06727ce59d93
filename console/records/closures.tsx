import { useQuery } from '@tanstack/react-query';
import type { FormEvent } from 'react';
import { closeStreet, liftClosure, type TypedClosure } from '../commands/closure-verbs.ts';
import { ConfirmWithReason } from '../controls/confirm-with-reason.tsx';
import { TextField } from '../controls/field.tsx';
import { Empty, ProblemNote, Tag } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { api } from '../session/api.ts';
import { useMay } from '../session/centre.ts';
import { At } from '../time/timers.tsx';

const BLANK: TypedClosure = { place: '', reason: '', minutes: '' };
/** Closures are not pushed to consoles, and one may expire at any time. */
const REFRESH_MS = 15_000;

function NewClosure() {
  const [draft, setDraft] = useDraft('closure', BLANK);
  const { run, problem } = useAction();
  const field = (name: keyof TypedClosure) => ({
    value: draft[name],
    onChange: (typed: string) => setDraft({ ...draft, [name]: typed }),
  });
  function submit(event: FormEvent) {
    event.preventDefault();
    run(async () => {
      await closeStreet(draft);
      setDraft((now) => (now === draft ? BLANK : now));
    });
  }
  return (
    <form className="record-form" onSubmit={submit}>
      <TextField label="Place, or one place to another" required {...field('place')} />
      <TextField label="Reason" required {...field('reason')} />
      <TextField label="Minutes, if known" type="number" min={1} {...field('minutes')} />
      <button type="submit" className="primary">
        Close street
      </button>
      <ProblemNote problem={problem} />
    </form>
  );
}

export function Closures() {
  const mayChange = useMay('POST /v1/closures');
  const { data, error } = useQuery({
    queryKey: ['closures', 'list'],
    queryFn: () => api.list('/v1/closures'),
    refetchInterval: REFRESH_MS,
  });
  return (
    <>
      {mayChange && <NewClosure />}
      <ProblemNote problem={error} />
      {data?.length === 0 && <Empty>No street is closed.</Empty>}
      <ul className="plain-list cards">
        {data?.map(({ id, place, reason, expiresAt, createdAt, createdBy }) => (
          <li key={id}>
            <div className="row">
              <span className="mono">{id}</span>
              <b className="written">{place}</b>
              <Tag tone="warning">Until {expiresAt ? <At at={expiresAt} /> : 'lifted'}</Tag>
              <span className="deadline push">
                <At at={createdAt} />, {createdBy}
              </span>
              {mayChange && <ConfirmWithReason label="Lift" act={() => liftClosure(id)} />}
            </div>
            <p className="written">{reason}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
