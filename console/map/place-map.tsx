import type { Line, Pin, Spot } from './scene.ts';
import { StreetMap } from './street-map.tsx';

const NO_LINES: Line[] = [];

export interface Place extends Spot {
  label: string;
  choose?(): void;
}

/** One place among its streets, or several to choose between, numbered in their order. */
export function PlaceMap({ places }: { places: Place[] }) {
  const pins = places.map(({ label, ...place }, at): Pin => {
    const text = places.length > 1 ? String(at + 1) : place.choose ? '?' : '';
    return {
      ...place,
      text,
      title: label,
      shape: 'place',
      looks: { tone: 'place' },
      marked: false,
      layer: -at,
    };
  });
  const subject = places.map(({ lat, lon }) => `${lat} ${lon}`).join();
  const label = `Map of ${places.map((place) => place.label).join(', or ') || 'the centre'}`;
  return <StreetMap label={label} pins={pins} lines={NO_LINES} frame={places} subject={subject} />;
}
