import { useMemo } from 'react';
import { placeName } from '../../domain/geography/location.ts';
import { Empty } from '../controls/notes.tsx';
import { Panel } from '../controls/panel.tsx';
import { CallLink, Priority } from '../incident/badges.tsx';
import { inQueueOrder, overdueAt } from '../incident/standing.ts';
import { useOpen } from '../live/board.ts';
import { useCentre } from '../session/centre.ts';
import { CardList } from '../tasks/card-list.tsx';
import { Since, useTicking } from '../time/timers.tsx';

export function Overdue() {
  const centre = useCentre();
  const calls = useOpen('incident');
  const soonestFirst = useMemo(
    () =>
      calls
        .map((call) => ({ call, from: overdueAt(centre, call) }))
        .filter(({ from }) => from < Infinity)
        .sort((a, b) => a.from - b.from),
    [centre, calls],
  );
  const count = useTicking((now) => soonestFirst.filter(({ from }) => from <= now).length);
  const late = soonestFirst.slice(0, count).sort((a, b) => inQueueOrder(a.call, b.call));
  return (
    <Panel title="Holding too long" count={count} flush grow={1}>
      {count === 0 && <Empty>No call has held past its limit.</Empty>}
      <CardList
        items={late}
        card={({ call, from }) => (
          <li key={call.id}>
            <div className="line">
              <Priority call={call} /> <CallLink {...call} /> <b className="clip">{call.typeName}</b>
              <span className="push" data-late>
                <Since at={new Date(from).toISOString()} /> over
              </span>
            </div>
            <div className="line muted">
              <span className="clip">{placeName(call.location)}</span>
              <span className="push">
                held <Since at={call.times.received} />
              </span>
            </div>
          </li>
        )}
      />
    </Panel>
  );
}
