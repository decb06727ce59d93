import './map.css';
import { lazy, Suspense } from 'react';
import { Empty } from '../controls/notes.tsx';
import type { Scene } from './scene.ts';

const Unavailable = (_: Scene) => <Empty>The map could not be loaded. Reload the page to try again.</Empty>;

/** The map's code is not in the first load, and a screen works without it. */
const MapCanvas = lazy(() =>
  import('./canvas/map-canvas.tsx').then(
    ({ MapCanvas }) => ({ default: MapCanvas }),
    () => ({ default: Unavailable }),
  ),
);

export const StreetMap = (scene: Scene) => (
  <div className="street-map">
    <Suspense>
      <MapCanvas {...scene} />
    </Suspense>
  </div>
);
