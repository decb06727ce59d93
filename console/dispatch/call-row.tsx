import { Car, Hand, Link2, OctagonAlert, PauseCircle, Siren, TriangleAlert } from 'lucide-react';
import { memo, useMemo } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import { placeName } from '../../domain/geography/location.ts';
import { NextDeadline, Priority, StatusCode } from '../incident/badges.tsx';
import { selectIncident } from '../incident/selection.ts';
import { heldBackOn, overdueAt } from '../incident/standing.ts';
import { isUrgent, shortNumber } from '../incident/wording.ts';
import { useCentre } from '../session/centre.ts';
import { Since, useTicking } from '../time/timers.tsx';
import { shortPlace } from './short-place.ts';

export const rowId = (incidentId: string) => `call-${incidentId}`;

interface Props {
  call: Incident;
  selected: boolean;
  place: number;
  of: number;
}

export const CallRow = memo(function CallRow({ call, selected, place, of }: Props) {
  const centre = useCentre();
  const { policy } = centre;
  const { times, location } = call;
  const lateFrom = useMemo(() => overdueAt(centre, call), [centre, call]);
  const late = useTicking((now) => now >= lateFrom);
  const pending = call.status === 'pending';
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
    <div
      id={rowId(call.id)}
      role="option"
      className="call-row"
      aria-selected={selected}
      aria-posinset={place + 1}
      aria-setsize={of}
      data-urgent={(pending && isUrgent(policy, call)) || undefined}
      onClick={() => selectIncident(call.id)}
    >
      <Priority call={call} />
      <span className="mono">{shortNumber(policy, call.number)}</span>
      <span className="agency clip">{call.agency}</span>
      <span className="nature" title={`${call.type} ${call.typeName}`}>
        {!!call.cautions?.length && (
          <span className="caution-mark" title={call.cautions.map(({ reason }) => reason).join(' ')}>
            {heldBackOn(call).length > 0 ? (
              <Hand aria-label="Units holding back" />
            ) : (
              <OctagonAlert aria-label="Caution" />
            )}
          </span>
        )}
        <span className="clip">
          <b>{call.type}</b> {call.typeName}
        </span>
        {call.pursuit && call.pursuit.status !== 'ended' && <Siren aria-label="Pursuit" />}
        {!!call.boloMatches?.length && <Car aria-label="BOLO match" />}
        {call.hold && <PauseCircle aria-label="On authorised hold" />}
        {call.linked.length > 0 && <Link2 aria-label="Linked" />}
      </span>
      <span className="clip" title={placeName(location)}>
        {shortPlace(location)}
      </span>
      <span className="mono muted clip">{location.beat}</span>
      {pending ? (
        <>
          <span className="numeric" data-late={late || undefined}>
            {late && <TriangleAlert aria-label="Held too long" />} <Since at={times.received} />
          </span>
          <NextDeadline watch={call.watch} />
        </>
      ) : (
        <>
          <span className="numeric">
            <Since at={times.onScene ?? times.enRoute ?? times.dispatched ?? times.received} />
          </span>
          <span className="assigned" title={call.units.join(', ')}>
            <StatusCode status={call.status} />
            <span className="mono clip">{call.units[0]}</span>
            {call.units.length > 1 && <span className="muted">+{call.units.length - 1}</span>}
          </span>
        </>
      )}
    </div>
  );
});
