import { createEmpty, type Extent, extend, getCenter } from 'ol/extent.js';
import Feature from 'ol/Feature.js';
import MultiPolygon from 'ol/geom/MultiPolygon.js';
import Point from 'ol/geom/Point.js';
import Fill from 'ol/style/Fill.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import Text from 'ol/style/Text.js';
import type { Policy } from '../../../domain/policy/policy.ts';
import { placeOfBeat } from '../../../domain/policy/policy-index.ts';
import type { Schemas } from '../../../generated/api.d.ts';
import { AREA_SHADES, type Palette } from './palette.ts';

/** Metres to a pixel at zoom 11.8, from which beats are named, and at zoom 14, from which streets matter more. */
const [BEATS_NAMED, AMONG_STREETS] = [44, 9.6];

function label(name: string, kind: 'area' | 'beat', extent: Extent, palette: Palette) {
  const text = new Text({
    text: name.toUpperCase(),
    font: `${kind === 'area' ? 700 : 500} 10px Inter, sans-serif`,
    fill: new Fill({ color: palette.area }),
    stroke: new Stroke({ color: palette.land, width: 3 }),
  });
  const style = new Style({ text, zIndex: kind === 'area' ? 9 : 8 });
  const feature = new Feature(new Point(getCenter(extent)));
  feature.setStyle((_, resolution) => (kind === 'area' || resolution <= BEATS_NAMED ? style : undefined));
  return feature;
}

/** The tenant's own beats, shaded and named by area, inside the dashed outlines of its jurisdictions. */
export function areaFeatures(policy: Policy, features: Schemas['AreaMap']['features'], palette: Palette) {
  const shapes: Feature[] = [];
  const labels: Feature[] = [];
  const extents = new Map<string, Extent>();
  for (const { properties, geometry } of features) {
    const outline = new MultiPolygon(geometry.coordinates).transform('EPSG:4326', 'EPSG:3857');
    const shape = new Feature(outline);
    shapes.push(shape);
    if (properties.layer !== 'beats') {
      shape.setStyle(new Style({ stroke: new Stroke({ color: `${palette.area}99`, lineDash: [5, 4] }) }));
      continue;
    }
    const area = placeOfBeat(policy, properties.name)?.area;
    const shade = (area && AREA_SHADES[policy.areas.indexOf(area) % AREA_SHADES.length]) ?? palette.area;
    // Among streets an outline is dashed, or it would be taken for one.
    const far = new Style({
      fill: new Fill({ color: `${shade}18` }),
      stroke: new Stroke({ color: `${shade}40` }),
    });
    const near = new Style({ stroke: new Stroke({ color: `${shade}90`, width: 1.5, lineDash: [2, 6] }) });
    shape.setStyle((_, resolution) => (resolution > AMONG_STREETS ? far : near));
    const kind = area || features.length > 12 ? 'beat' : 'area';
    labels.push(label(properties.name, kind, outline.getExtent(), palette));
    if (area) extents.set(area.name, extend(extents.get(area.name) ?? createEmpty(), outline.getExtent()));
  }
  for (const [name, extent] of extents) labels.push(label(name, 'area', extent, palette));
  return { shapes, labels };
}
