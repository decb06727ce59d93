import type { CSSProperties, ReactNode } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { Panel } from '../controls/panel.tsx';
import { boardLoaded } from '../live/board.ts';
import { useStore } from '../session/store.ts';
import { CallRow, rowId } from './call-row.tsx';
import { useRowsInView } from './use-rows-in-view.ts';

interface Props {
  title: 'Pending' | 'Active';
  calls: Incident[];
  selectedId: string | undefined;
  tools?: ReactNode;
}

const COLUMNS = ['Pri', 'No.', 'Agcy', 'Type', 'Location', 'Beat'];
const OWN_COLUMNS = { Pending: ['Held', 'Next deadline'], Active: ['Time', 'Units'] };

export function CallList({ title, calls, selectedId, tools }: Props) {
  const loaded = useStore(boardLoaded);
  const selected = calls.findIndex(({ id }) => id === selectedId);
  const { scroller, onScroll, room, first, last } = useRowsInView(calls.length, selected);
  const drawn = selectedId !== undefined && selected >= first && selected < last;
  return (
    <div className="call-list" data-list={title} style={{ '--rows': calls.length || 1 } as CSSProperties}>
      <Panel title={title} count={calls.length} tools={tools} bare>
        <div className="call-row headings" aria-hidden>
          {[...COLUMNS, ...OWN_COLUMNS[title]].map((name) => (
            <span key={name}>{name}</span>
          ))}
        </div>
        {calls.length === 0 && (
          <p className="no-calls">{loaded ? `No ${title.toLowerCase()} calls` : 'Loading…'}</p>
        )}
        <div
          ref={scroller}
          className="panel-body"
          role="listbox"
          tabIndex={0}
          hidden={calls.length === 0}
          aria-label={`${title} calls`}
          aria-activedescendant={drawn ? rowId(selectedId) : undefined}
          onScroll={onScroll}
        >
          <div style={room}>
            {calls.slice(first, last).map((call, at) => (
              <CallRow
                key={call.id}
                call={call}
                selected={call.id === selectedId}
                place={first + at}
                of={calls.length}
              />
            ))}
          </div>
        </div>
      </Panel>
    </div>
  );
}
