import { Crosshair, Maximize2, Minimize2 } from 'lucide-react';
import { useState } from 'react';
import type { Incident } from '../../domain/dispatch/incidents/incident.ts';
import type { Unit } from '../../domain/dispatch/units/unit.ts';
import { positionOf } from '../../domain/geography/location.ts';
import { Panel } from '../controls/panel.tsx';
import { useCentre } from '../session/centre.ts';
import { storedAtDesk, useStore } from '../session/store.ts';
import { Legend } from './legend.tsx';
import { pinsFor } from './pins.ts';
import { StreetMap } from './street-map.tsx';
import { spotsOn, useLines } from './use-lines.ts';

const following = storedAtDesk('map-follows', false);

export function MapPanel(props: { calls: Incident[]; units: Unit[]; selectedId: string | undefined }) {
  const { calls, units, selectedId } = props;
  const { policy } = useCentre();
  const [large, setLarge] = useState(false);
  const follows = useStore(following);
  const selected = calls.find(({ id }) => id === selectedId);
  const position = selected && positionOf(selected.location);
  const { routes, lines } = useLines(selected, units);
  const view =
    follows && position
      ? { frame: [position, ...spotsOn(routes)], subject: selectedId }
      : { keepInView: position };

  const size = large ? 'Smaller map' : 'Larger map';
  const tools = (
    <>
      <button
        type="button"
        className="quiet small"
        title="Zoom to each call as it is selected"
        aria-pressed={follows}
        onClick={() => following.set(!follows)}
      >
        <Crosshair /> Follow
      </button>
      <button
        type="button"
        className="quiet small"
        aria-label={size}
        title={size}
        onClick={() => setLarge(!large)}
      >
        {large ? <Minimize2 /> : <Maximize2 />}
      </button>
    </>
  );
  return (
    <Panel title="Map" className={large ? 'map large' : 'map'} tools={tools} bare>
      <StreetMap
        label="Map of calls and units"
        pins={pinsFor(policy, calls, units, selectedId)}
        lines={lines}
        {...view}
      />
      <Legend lines={lines} />
    </Panel>
  );
}
