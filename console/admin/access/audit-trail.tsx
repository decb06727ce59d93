import { useInfiniteQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Empty, ProblemNote, Tag } from '../../controls/notes.tsx';
import { Options } from '../../controls/options.tsx';
import { Panel } from '../../controls/panel.tsx';
import { api } from '../../session/api.ts';
import { useCentre } from '../../session/centre.ts';
import { Table, When } from '../parts.tsx';

const ACTIONS: Record<string, string> = {
  '': 'Everything',
  read: 'Incidents read',
  search: 'Searches',
  export: 'Exports',
  policy: 'The policy',
  person: 'People',
  key: 'Keys',
};

export function AuditTrail() {
  const { tenant } = useCentre();
  const [action, setAction] = useState('');
  const [actor, setActor] = useState<{ id: string; name: string }>();
  const trail = useInfiniteQuery({
    queryKey: ['admin', 'audit', action, actor?.id],
    initialPageParam: undefined as string | undefined,
    queryFn({ pageParam: cursor }) {
      const query = { action, actor: actor?.id, cursor, limit: action || actor ? 1000 : 200 };
      return api.GET('/v1/tenants/{tenant}/audit', { tenant, query });
    },
    getNextPageParam: (page) => page.cursor,
  });
  const entries = trail.data?.pages.flatMap((page) => page.items);
  const tools = (
    <>
      {actor && (
        <button type="button" className="small" aria-pressed onClick={() => setActor(undefined)}>
          Only {actor.name}
        </button>
      )}
      <select aria-label="Show" value={action} onChange={(event) => setAction(event.target.value)}>
        <Options of={Object.keys(ACTIONS)} nameOf={(id) => ACTIONS[id] ?? id} />
      </select>
    </>
  );
  return (
    <>
      <ProblemNote problem={trail.error} />
      <Panel title="Audit trail" tools={tools} flush>
        <Table headings={['When', 'Who', 'Action', 'What']}>
          {entries?.map((entry) => (
            <tr key={entry.id}>
              <td>
                <When at={entry.at} />
              </td>
              <td>
                {entry.actor.name} <span className="muted">{entry.actor.role}</span>
              </td>
              <td>
                <Tag>{entry.action}</Tag>
              </td>
              <td>{entry.text}</td>
              <td>
                <button type="button" className="small quiet" onClick={() => setActor(entry.actor)}>
                  Only theirs
                </button>
              </td>
            </tr>
          ))}
        </Table>
        {entries?.length === 0 && <Empty>Nothing of this kind{trail.hasNextPage ? ' lately' : ''}.</Empty>}
      </Panel>
      {trail.hasNextPage && (
        <button type="button" disabled={trail.isFetching} onClick={() => trail.fetchNextPage()}>
          Look further back
        </button>
      )}
    </>
  );
}
