import './dispatch.css';
import './call-list.css';
import { useEffect, useMemo } from 'react';
import { CommandLine } from '../commands/command-line.tsx';
import { DetailPane } from '../incident/detail-pane.tsx';
import { previewIncident, selectIncident, selection } from '../incident/selection.ts';
import { inQueueOrder, isActive } from '../incident/standing.ts';
import { inCallSignOrder } from '../incident/wording.ts';
import { useOpen } from '../live/board.ts';
import { MapPanel } from '../map/map-panel.tsx';
import { useCentre } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { isTyping, useKeyDown } from '../shell/keys.ts';
import { CallList } from './call-list.tsx';
import { useFilter } from './filter.ts';
import { Filters } from './filters.tsx';
import { UnitGrid } from './unit-grid.tsx';

function useShown() {
  const { agencies } = useCentre().policy;
  const { shows } = useFilter();
  const [incidents, roster] = [useOpen('incident'), useOpen('unit')];
  const calls = useMemo(() => {
    const own = incidents.filter((it) => shows(it.agency, it.location.beat)).sort(inQueueOrder);
    const [pending, active] = [own.filter(({ status }) => status === 'pending'), own.filter(isActive)];
    return { pending, active, calls: [...pending, ...active] };
  }, [incidents, shows]);
  const units = useMemo(() => {
    const place = (agency: string) => agencies.findIndex(({ id }) => id === agency);
    return roster
      .filter((it) => it.emergency || shows(it.agency, it.beat))
      .sort((a, b) => place(a.agency) - place(b.agency) || inCallSignOrder(a.callSign, b.callSign));
  }, [roster, shows, agencies]);
  return { ...calls, units };
}

export function Dispatch() {
  const { pending, active, calls, units } = useShown();
  const { incidentId, callSign } = useStore(selection);
  const top = pending[0]?.id;
  useEffect(() => {
    if (!incidentId && !callSign && top) previewIncident(top);
  }, [incidentId, callSign, top]);

  useKeyDown((event) => {
    const at = calls.findIndex(({ id }) => id === incidentId);
    const anywhere = { PageUp: at - 1, PageDown: at + 1 };
    const inLists = { ...anywhere, ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: calls.length - 1 };
    const elsewhere = isTyping(event) || (event.target as Element).closest('.detail, .map');
    const to = (elsewhere ? (anywhere as Record<string, number>) : inLists)[event.key as 'PageUp'];
    if (to === undefined || event.altKey || event.ctrlKey) return;
    event.preventDefault();
    const call = calls[Math.max(0, to)];
    if (call) selectIncident(call.id);
  });

  return (
    <div className="dispatch">
      <h1 className="unseen">Dispatch</h1>
      <div className="column calls">
        <CallList title="Pending" calls={pending} selectedId={incidentId} tools={<Filters />} />
        <CallList title="Active" calls={active} selectedId={incidentId} />
      </div>
      <div className="column field-view">
        <UnitGrid units={units} callSign={callSign} />
        <MapPanel calls={calls} units={units} selectedId={incidentId} />
      </div>
      <DetailPane />
      <CommandLine />
    </div>
  );
}
