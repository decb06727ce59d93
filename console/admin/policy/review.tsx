import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { TextField } from '../../controls/field.tsx';
import { Note, ProblemNote } from '../../controls/notes.tsx';
import { useAction } from '../../controls/use-action.ts';
import { api } from '../../session/api.ts';
import { useCentre } from '../../session/centre.ts';
import { queries } from '../../session/queries.ts';
import { Changes } from './changes.tsx';
import { SearchNote, SearchProgress, SearchResult } from './search-result.tsx';
import { usePolicyDraft } from './use-policy-draft.ts';
import { breachesIn, caveatOf, useSearch } from './use-search.ts';

/** What a draft would change, and the way to put it in force. `source` is absent while it has errors. */
export function Review({ source, isTyping }: { source: string | undefined; isTyping: boolean }) {
  const { tenant, policyVersion } = useCentre();

  const [draft, setDraft] = usePolicyDraft();
  const [note, setNote] = useState('');
  const [done, setDone] = useState('');
  const saving = useAction();
  const search = useSearch(draft && !isTyping ? source : undefined);
  const { data, error, refetch } = useQuery({
    queryKey: ['admin', 'review', source, policyVersion],
    queryFn: () => api.POST('/v1/tenants/{tenant}/drafts/check', { tenant, body: { source: source ?? '' } }),
    enabled: Boolean(draft && source),
    gcTime: 0,
  });
  if (!draft) {
    return (
      <div role="status">
        {done ? (
          <Note tone="good">{done}</Note>
        ) : (
          <p className="muted">Edit the policy. Nothing changes until you activate it.</p>
        )}
      </div>
    );
  }
  if (!source) return null;
  const save = (activate: boolean) =>
    saving.run(async () => {
      const body = { source, note: note || undefined, activate, basedOn: data?.comparedWith };
      const { version } = await api
        .POST('/v1/tenants/{tenant}/policies', { tenant, body })
        .catch((problem) => {
          void refetch();
          throw problem;
        });
      await queries.invalidateQueries({ queryKey: ['centre'] });
      setDone(
        `Version ${version} is ${activate ? 'in force for new calls' : 'saved. Activate it from History'}.`,
      );
      setNote('');
      setDraft((now) => (now?.source === source ? null : now));
    });
  const waiting = isTyping || saving.busy || !data;
  return (
    <>
      {data && data.comparedWith !== draft.basedOn && (
        <Note tone="warning">
          You began from version {draft.basedOn}, and version {data.comparedWith} is now in force. Look below
          for changes that yours would undo.
        </Note>
      )}
      {data && <Changes changes={data.changes} />}
      {data?.stranded.map((reason) => (
        <Note key={reason} tone="warning">
          {reason}
        </Note>
      ))}
      <ProblemNote problem={saving.problem ?? error} />
      <TextField label="Why it changes" maxLength={500} value={note} onChange={setNote} />
      <SearchNote search={search} />
      <div className="row">
        <button
          type="button"
          className={breachesIn(search).length > 0 ? 'danger' : 'primary'}
          disabled={waiting}
          onClick={() => save(true)}
        >
          Activate{caveatOf(search)}
        </button>
        <button type="button" disabled={waiting} onClick={() => save(false)}>
          Save for later
        </button>
      </div>
      <SearchProgress search={search} />
      <SearchResult search={search} />
    </>
  );
}
