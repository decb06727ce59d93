import { useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, Printer } from 'lucide-react';
import { useState } from 'react';
import { Empty, ProblemNote } from '../controls/notes.tsx';
import { api } from '../session/api.ts';
import { useCentre } from '../session/centre.ts';
import { localStamp } from '../time/format.ts';
import { CallTable } from './call-table.tsx';

export function ShiftLog() {
  const { timeZone } = useCentre().policy;
  /** The end of each earlier shift that has been stepped back to. */
  const [ends, setEnds] = useState<string[]>([]);
  const to = ends.at(-1);
  const { data, error } = useQuery({
    queryKey: ['shift-log', to],
    queryFn: () => api.GET('/v1/shift-log', { query: { to } }),
  });
  const stamp = (at: string) => localStamp(timeZone, at).slice(0, 16);
  return (
    <>
      <div className="record-form">
        <p>
          {data && (
            <b>
              Major incidents, {stamp(data.from)} to {stamp(data.to)}
            </b>
          )}
        </p>
        <button type="button" className="push" onClick={() => data && setEnds([...ends, data.from])}>
          <ChevronLeft /> Earlier shift
        </button>
        <button type="button" disabled={!to} onClick={() => setEnds(ends.slice(0, -1))}>
          Later <ChevronRight />
        </button>
        <button type="button" onClick={() => print()}>
          <Printer /> Print
        </button>
        <ProblemNote problem={error} />
      </div>
      <CallTable calls={data?.items ?? []} />
      {data?.items.length === 0 && <Empty>This shift had no major incident.</Empty>}
    </>
  );
}
