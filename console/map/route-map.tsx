import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { placeName, positionOf } from '../../domain/geography/location.ts';
import { useCentre } from '../session/centre.ts';
import { pinsFor } from './pins.ts';
import { StreetMap } from './street-map.tsx';
import { useBaseMap } from './use-base-map.ts';
import { spotsOn, useLines } from './use-lines.ts';

function Route({ call, unit }: { call: Incident; unit: Unit }) {
  const { routes, lines } = useLines(call, [unit]);
  const pins = pinsFor(useCentre().policy, [call], [unit], call.id).map(({ choose: _, ...pin }) => pin);
  return (
    <section className="route-map">
      <StreetMap
        label={`Map of the way to ${placeName(call.location)}`}
        pins={pins}
        lines={lines}
        frame={[...pins, ...spotsOn(routes)]}
        subject={call.id}
        inPage
      />
      {routes.some(({ kind }) => kind === 'straight-line') && (
        <p className="muted">No way by road is known. The dotted line is straight.</p>
      )}
    </section>
  );
}

/** A responder's way to their call. With no streets to show, it would only push the call's details down. */
export function RouteMap(props: { call: Incident; unit: Unit }) {
  return useBaseMap().hasStreets && positionOf(props.call.location) ? <Route {...props} /> : null;
}
