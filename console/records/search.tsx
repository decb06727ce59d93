import { useInfiniteQuery } from '@tanstack/react-query';
import { type FormEvent, useState } from 'react';
import { localDay } from '../../domain/ledger/calendar/local-time.ts';
import { filledIn } from '../calls/description.ts';
import { TextField } from '../controls/field.tsx';
import { Empty, ProblemNote } from '../controls/notes.tsx';
import { useDraft } from '../controls/use-draft.ts';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { serverClock } from '../session/clock.ts';
import { CallTable } from './call-table.tsx';

const FIELDS = {
  number: 'Number',
  address: 'Address',
  phone: 'Phone',
  plate: 'Plate',
  name: 'Suspect or missing person',
  date: 'Date',
};

export function Search() {
  const { timeZone } = useCentre().policy;
  const [typed, setTyped] = useDraft<Record<string, string>>('search', {});
  const [asked, setAsked] = useState({ sought: filledIn(typed), times: 0 });
  const anything = Object.keys(asked.sought).length > 0;
  const sought = anything ? asked.sought : { date: localDay(timeZone, serverClock.now()) };
  const { data, error, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['search', sought, asked.times],
    queryFn: ({ pageParam }) => api.GET('/v1/incidents', { query: { ...sought, cursor: pageParam } }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ cursor }) => cursor,
    gcTime: 0,
  });
  const calls = data?.pages.flatMap(({ items }) => items) ?? [];
  function submit(event: FormEvent) {
    event.preventDefault();
    setAsked({ sought: filledIn(typed), times: asked.times + 1 });
  }
  return (
    <>
      <form className="record-form" onSubmit={submit}>
        {Object.entries(FIELDS).map(([name, label]) => (
          <TextField
            key={name}
            label={label}
            type={name === 'date' ? 'date' : 'text'}
            value={typed[name] ?? ''}
            onChange={(text) => setTyped({ ...typed, [name]: text })}
          />
        ))}
        <button type="submit" className="primary">
          Search
        </button>
        <p className="muted">{!anything && 'Today’s calls, latest first. '}Every search is audited.</p>
        <ProblemNote problem={error} />
      </form>
      <CallTable calls={calls} />
      {data && calls.length === 0 && !hasNextPage && <Empty>No call fits.</Empty>}
      {hasNextPage && (
        <button type="button" className="quiet" onClick={() => fetchNextPage()}>
          Look further back
        </button>
      )}
    </>
  );
}
