import { getSize } from 'ol/extent.js';
import type { FeatureLike } from 'ol/Feature.js';
import Fill from 'ol/style/Fill.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import Text from 'ol/style/Text.js';
import type { DrawnStreet } from '../../../domain/geography/drawing/drawn-streets.ts';
import type { RoadClass } from '../../../domain/geography/streets/segment.ts';
import { writtenName } from '../street-name.ts';
import type { Palette } from './palette.ts';

interface Look {
  colour: 'freeway' | 'major' | 'minor';
  /** In pixels at zoom 14. */
  width: number;
  /** The zoom from which it is named. */
  named: number;
  /** The higher is drawn on top, and keeps its name where two would collide. */
  rank: number;
}

const LOOKS: Record<RoadClass, Look> = {
  freeway: { colour: 'freeway', width: 4.2, named: 11, rank: 6 },
  major: { colour: 'major', width: 3.6, named: 11, rank: 5 },
  ramp: { colour: 'freeway', width: 1.8, named: 17, rank: 4 },
  minor: { colour: 'minor', width: 1.7, named: 14, rank: 3 },
  service: { colour: 'minor', width: 0.9, named: 16, rank: 2 },
  path: { colour: 'minor', width: 0.6, named: 16, rank: 1 },
};
const REPEAT_PIXELS = 420;
const RAMP_METRES = 1500;
const ARROWS_ZOOM = 15.5;
/** Narrower than this, a road is one line with no edges. */
const EDGED_PIXELS = 1.6;

const streetIn = (feature: FeatureLike) => feature.getProperties() as Omit<DrawnStreet, 'line'>;

function roadStyles(palette: Palette, zoom: number, roadClass: RoadClass, oneWay: boolean): Style[] {
  const { colour, width: usual, rank } = LOOKS[roadClass];
  const width = Math.max(0.7, usual * (zoom > 14 ? 1.6 : 1.4) ** (zoom - 14));
  const [fill, edge] = [palette[colour], palette[`${colour}Edge`]];
  const line = (color: string, width: number, zIndex: number, lineDash?: number[]) =>
    new Style({ stroke: new Stroke({ color, width, lineDash }), zIndex });
  // A road whose edges are the colour of the land needs none.
  const plain = edge === palette.land ? fill : edge;
  if (roadClass === 'path') return [line(plain, 1.5, rank, [3, 4])];
  const edged = width >= EDGED_PIXELS && plain === edge;
  const styles = edged
    ? [line(edge, width + 1.5, rank), line(fill, width, 10 + rank)]
    : [line(plain, width, 10 + rank)];
  if (!oneWay || zoom < ARROWS_ZOOM) return styles;
  const arrow = new Text({
    text: '›',
    font: '700 15px Inter, sans-serif',
    fill: new Fill({ color: palette.arrow }),
    placement: 'line',
    repeat: 70,
    keepUpright: false,
    offsetY: -1,
  });
  return [...styles, new Style({ text: arrow, zIndex: 20 })];
}

/** Answers how a road is drawn. Thousands of roads share a few styles, which last until the zoom changes. */
export function roadStyle(palette: Palette) {
  const made = new Map<string, Style[]>();
  let madeFor: number | undefined;
  return (zoom: number, feature: FeatureLike) => {
    if (zoom !== madeFor) made.clear();
    madeFor = zoom;
    const { roadClass, oneWay } = streetIn(feature);
    const key = `${roadClass} ${oneWay}`;
    if (!made.has(key)) made.set(key, roadStyles(palette, zoom, roadClass, oneWay));
    return made.get(key);
  };
}

/**
 * A street's name, written along it. It is repeated at least twice across the view, whose size is `[width, height]`,
 * because a name written once would lie in the middle, under the pin of the place that the view is about.
 */
export function nameStyle(
  palette: Palette,
  zoom: number,
  [width = 0, height = 0]: number[],
  feature: FeatureLike,
) {
  const { name, roadClass } = streetIn(feature);
  const { named, rank, colour } = LOOKS[roadClass];
  if (!name || zoom < named) return undefined;
  const [across = 0, down = 0] = getSize(feature.getGeometry()?.getExtent() ?? []);
  // Files often give a freeway's name to each of its ramps.
  if (roadClass === 'freeway' && zoom < 15 && Math.max(across, down) < RAMP_METRES) return undefined;
  const minor = colour === 'minor';
  const size = (minor ? 10.5 : 11) + (zoom >= 15.5 ? 1 : 0);
  const half = (across > down ? width : height) / 2;
  // Each name has its own spacing, or on a regular grid the names of one direction would hide all of the other's.
  const stagger = 0.7 + 0.03 * ([...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % 11);
  const spacing = stagger * (zoom < 13 ? REPEAT_PIXELS : Math.min(half, REPEAT_PIXELS));
  const text = new Text({
    text: writtenName(name),
    font: `${minor ? 450 : 600} ${size}px Inter, sans-serif`,
    fill: new Fill({ color: minor || zoom < 13 ? palette.minorName : palette.majorName }),
    stroke: new Stroke({ color: palette.land, width: 3 }),
    placement: 'line',
    maxAngle: Math.PI / 10,
    repeat: Math.max(name.length * size * 0.6, spacing),
  });
  return new Style({ text, zIndex: rank });
}
