import { placeName } from '../../domain/geography/location.ts';
import { Priority, Status } from '../incident/badges.tsx';
import { selectIncident, selection } from '../incident/selection.ts';
import { nameIn } from '../incident/wording.ts';
import { useRecord } from '../live/board.ts';
import type { Answered } from '../live/records.ts';
import { useCentre } from '../session/centre.ts';
import { useStore } from '../session/store.ts';
import { At } from '../time/timers.tsx';

function Row({ found }: { found: Answered<'incident'> }) {
  const { dispositions } = useCentre().policy;
  const live = useRecord('incident', found.id);
  const call = live && live.revision > found.revision ? live : found;
  return (
    <tr aria-current={useStore(selection).incidentId === call.id}>
      <td>
        <button type="button" className="call-link" onClick={() => selectIncident(call.id)}>
          {call.number}
        </button>
      </td>
      <td>
        <At at={call.times.received} />
      </td>
      <td>
        <Priority call={call} />
      </td>
      <td>
        <b>{call.type}</b> {call.typeName}
      </td>
      <td className="written">{placeName(call.location)}</td>
      <td className="mono">{[...new Set(call.assignments.map(({ callSign }) => callSign))].join(', ')}</td>
      <td>
        <Status status={call.status} /> {call.disposition && nameIn(dispositions, call.disposition)}
      </td>
    </tr>
  );
}

export function CallTable({ calls }: { calls: Answered<'incident'>[] }) {
  if (calls.length === 0) return null;
  return (
    <table className="call-table">
      <thead>
        <tr>
          {['Number', 'Received', 'Pri', 'Type', 'Location', 'Units', 'Outcome'].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {calls.map((call) => (
          <Row key={call.id} found={call} />
        ))}
      </tbody>
    </table>
  );
}
