import proj4 from 'proj4';
import { FileError, quoted } from '../tables/file-error.ts';
import type { Feature } from './feature.ts';

/** GeoJSON has longitude first under these names too, and NAD 83 is within two metres of WGS 84. */
const DEGREES = /CRS:?8[34]$|\b(?:4326|4269)$/i;
const EPSG = /^(?:.*EPSG[:/]+(?:[\d.]*[:/])?)?(\d{4,6})$/i;

async function definitionOf(projection: string): Promise<string> {
  const code = EPSG.exec(projection)?.[1];
  if (!code) return projection;
  const { default: known } = await import('proj4-list');
  return known[`EPSG:${code}`]?.[1] || `EPSG:${code}`;
}

/** `projection` is an EPSG code, or the text of a .prj file. The features are changed in place. */
export async function toDegrees(name: string, features: Feature[], projection: string): Promise<void> {
  const written = projection.trim();
  if (DEGREES.test(written)) return;
  const definition = await definitionOf(written);
  const unknown = () =>
    new FileError(
      `${name} is in a projection that is not known: ${quoted(written)}. Export it as WGS 84 (EPSG:4326).`,
    );
  const convert = (value: unknown, forward: (point: number[]) => number[]): unknown => {
    if (!Array.isArray(value)) return value;
    if (Array.isArray(value[0])) return value.map((inner) => convert(inner, forward));
    const point = [Number(value[0]), Number(value[1])];
    return point.every(Number.isFinite) ? forward(point) : value;
  };
  const project = (geometry: unknown, forward: (point: number[]) => number[]): unknown => {
    if (!(geometry instanceof Object)) return geometry;
    if ('geometries' in geometry && Array.isArray(geometry.geometries))
      return { ...geometry, geometries: geometry.geometries.map((member) => project(member, forward)) };
    return 'coordinates' in geometry
      ? { ...geometry, coordinates: convert(geometry.coordinates, forward) }
      : geometry;
  };
  try {
    const { forward } = proj4(definition, 'WGS84');
    for (const feature of features) feature.geometry = project(feature.geometry, forward);
  } catch {
    throw unknown();
  }
}
