import { placeName, positionOf } from '../../domain/geography/location.ts';
import { Panel } from '../controls/panel.tsx';
import { type Place, PlaceMap } from '../map/place-map.tsx';
import { useBaseMap } from '../map/use-base-map.ts';
import { offeredAmong, type Whereabouts } from './matched-place.tsx';

function placesOf({ located, suggestions, choose }: Whereabouts): Place[] {
  // Nothing is located while keys are being pressed, so the map is not painted again for each.
  if (!located) return [];
  const position = positionOf(located);
  if (position) return [{ ...position, label: placeName(located) }];
  return offeredAmong(suggestions).flatMap((suggestion) => {
    const spot = positionOf(suggestion.location);
    return spot ? { ...spot, label: suggestion.label, choose: () => choose(suggestion) } : [];
  });
}

/** Where the call is, or the places that it could be. */
export function LocationMap(props: Whereabouts) {
  if (!useBaseMap().hasStreets) return null;
  return (
    <Panel title="Map" className="location-map" bare>
      <PlaceMap places={placesOf(props)} />
    </Panel>
  );
}
