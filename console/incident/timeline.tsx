import { useQuery } from '@tanstack/react-query';
import type { FormEvent } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { addComment } from '../commands/orders.ts';
import { ProblemNote } from '../controls/notes.tsx';
import { useAction } from '../controls/use-action.ts';
import { useDraft } from '../controls/use-draft.ts';
import { refresh } from '../live/connection.ts';
import { api } from '../session/api.ts';
import { At } from '../time/timers.tsx';

/** The call's side of a unit's change of status, whose own entry says more. */
const ECHOES = new Set(['incident.dispatched', 'incident.en-route', 'incident.on-scene']);

const isComment = (type: string) => type.includes('comment');

/** Latest first, so that what just happened needs no scrolling. */
export function Timeline({
  call,
  commentsOnly,
  most,
}: {
  call: Incident;
  commentsOnly?: boolean;
  most?: number;
}) {
  const { data = [], error } = useQuery({
    queryKey: ['incident', call.id, 'log'],
    queryFn: () => api.list('/v1/incidents/{id}/log', { id: call.id }),
  });
  const all = data.filter(({ type }) => (commentsOnly ? isComment(type) : !ECHOES.has(type))).reverse();
  const entries = all.slice(0, most);
  if (commentsOnly && entries.length === 0) return null;
  return (
    <section>
      <h3>
        {commentsOnly ? 'Comments' : 'Timeline'}
        {all.length > entries.length && `, latest ${most} of ${all.length}`}
      </h3>
      <ProblemNote problem={error} />
      <ol className="plain-list timeline">
        {entries.map(({ id, at, type, text, actor }) => (
          <li key={id} data-comment={isComment(type) || undefined}>
            <At at={at} seconds />
            <span>
              <span className="written">{text}</span>{' '}
              {actor.role !== 'system' && <span className="by">{actor.name}</span>}
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function CommentBox({ call }: { call: Pick<Incident, 'id'> }) {
  const [text, setText] = useDraft(`comment:${call.id}`, '');
  const { run, busy, problem } = useAction();
  async function submit(event: FormEvent) {
    event.preventDefault();
    if (!text.trim() || !(await run(() => addComment(call.id, text)))) return;
    // Whatever was typed while it was being sent is the start of the next comment.
    setText((now) => (now.startsWith(text) ? now.slice(text.length) : now));
    refresh(`incident ${call.id}`);
  }
  return (
    <form className="comment-box" onSubmit={submit}>
      <ProblemNote problem={problem} />
      <input
        aria-label="Comment"
        placeholder="Add a comment"
        autoComplete="off"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button type="submit" aria-busy={busy}>
        Add
      </button>
    </form>
  );
}
