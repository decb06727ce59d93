import ScaleLine from 'ol/control/ScaleLine.js';
import type { FeatureLike } from 'ol/Feature.js';
import { defaults as interactions } from 'ol/interaction/defaults.js';
import TileLayer from 'ol/layer/Tile.js';
import VectorLayer from 'ol/layer/Vector.js';
import VectorImageLayer from 'ol/layer/VectorImage.js';
import OlMap from 'ol/Map.js';
import VectorSource from 'ol/source/Vector.js';
import View from 'ol/View.js';
import { pinLayer } from './pin-layer.ts';

/** Everything is drawn on plain canvases, so no WebGL is needed. */
export function createMap(inPage: boolean) {
  const source = () => new VectorSource<FeatureLike>({ wrapX: false });
  // An image layer is painted when the view comes to rest, and only shifted while it moves.
  const layers = {
    tiles: new TileLayer({ className: 'outside-tiles', opacity: 0.55 }),
    ground: new VectorImageLayer({
      source: source(),
      imageRatio: 1.4,
      renderBuffer: 10,
      renderOrder: null as never,
    }),
    lines: new VectorLayer({ source: source() }),
    // Names are placed on the part of each street that is in view, and above a route that runs along it.
    names: new VectorImageLayer({ source: source(), declutter: true, renderBuffer: 0 }),
  };
  const map = new OlMap({
    layers: Object.values(layers),
    view: new View({ center: [0, 0], zoom: 2, maxZoom: 18, enableRotation: false }),
    controls: [new ScaleLine({ minWidth: 44 })],
    interactions: interactions({
      onFocusOnly: inPage,
      zoomDuration: 0,
      altShiftDragRotate: false,
      pinchRotate: false,
    }),
  });
  return { map, layers, pins: pinLayer(map) };
}
