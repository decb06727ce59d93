import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import { fromLonLat } from 'ol/proj.js';
import Stroke, { type Options } from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import type { Line } from '../scene.ts';
import type { Palette } from './palette.ts';

/** Each kind has its own pattern, so that colour is never all that tells them apart. */
function strokesOf(kind: Line['kind'], { route, closure, lineEdge }: Palette): Options[] {
  if (kind === 'straight-line') return [{ color: route, width: 3, lineDash: [0.5, 7] }];
  if (kind === 'road') {
    return [
      { color: lineEdge, width: 7 },
      { color: route, width: 4 },
    ];
  }
  return [
    { color: closure, width: 8 },
    { color: '#ffffff', width: 4, lineDash: [4, 5], lineCap: 'butt' },
  ];
}

export const lineFeatures = (lines: Line[], palette: Palette) =>
  lines.map(({ kind, corners }) => {
    const feature = new Feature(new LineString(corners.map(([lon, lat]) => fromLonLat([lon, lat]))));
    const above = kind === 'closure' ? 2 : 0;
    feature.setStyle(
      strokesOf(kind, palette).map(
        (stroke, at) => new Style({ stroke: new Stroke(stroke), zIndex: above + at }),
      ),
    );
    return feature;
  });
