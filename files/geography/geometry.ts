import Flatbush from 'flatbush';
import { type Corner, type Polygon, type Ring, sizeOf } from '../../domain/geography/area.ts';
import type { Position } from '../../domain/geography/distance.ts';
import { boundsAround } from '../../domain/geography/layer.ts';
import { positionAt } from '../../domain/geography/streets/line.ts';
import { CellError, FileError } from '../tables/file-error.ts';
import { positionFault } from '../tables/values/position.ts';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new CellError('Its coordinates are not nested as its type needs.');
}

/** To a centimetre. Coordinates that are not degrees spoil the whole file, so they stop it. */
export function cornerOf(value: unknown, file: string, perDegree = 1e7): Corner {
  const [lon, lat] = listOf(value)
    .slice(0, 2)
    .map((part) => (typeof part === 'string' && part.trim() ? Number(part) : part));
  if (typeof lon !== 'number' || typeof lat !== 'number' || !Number.isFinite(lon + lat)) {
    throw new CellError('One of its corners is not a pair of numbers.');
  }
  const fault = positionFault({ lat, lon });
  if (fault)
    throw new FileError(
      `${file}: ${fault}${fault.includes('swapped') ? ' In GeoJSON and WKT longitude comes first.' : ''}${fault.includes('projected') ? ' A map file may name its projection instead: in a .prj, or with --projection.' : ''}`,
    );
  return [Math.round(lon * perDegree) / perDegree, Math.round(lat * perDegree) / perDegree];
}

const same = (a?: Corner, b?: Corner) => a?.[0] === b?.[0] && a?.[1] === b?.[1];

const cornersIn = (value: unknown, file: string, perDegree?: number) =>
  listOf(value)
    .map((corner) => cornerOf(corner, file, perDegree))
    .filter((corner, at, all) => !same(corner, all[at - 1]));

/** Closed, with no corner repeated. Undefined if fewer than three corners are left. */
function ringOf(value: unknown, file: string): Ring | undefined {
  const ring = cornersIn(value, file);
  if (ring[0] && !same(ring[0], ring.at(-1))) ring.push(ring[0]);
  return ring.length >= 4 ? ring : undefined;
}

export const SHAPE_FIELD = {
  shape: {
    names: [
      'wkt',
      'the geom',
      'geometry',
      'geom',
      'shape',
      'polygon',
      'multipolygon',
      'geojson',
      'boundary',
      'line',
    ],
    required: 'the shape, as WKT or GeoJSON',
  },
};

/** Well-known text, as a CSV from a mapping system has it, in GeoJSON's shape. */
export function geometryIn(cell: string): unknown {
  const [, type = '', body = ''] =
    /^(?:SRID=\d+;)?((?:MULTI)?(?:POLYGON|LINESTRING)) ?Z?M? ?(\(.*)$/i.exec(cell) ?? [];
  const nested = body.replace(/[^(),]+/g, (corner) =>
    corner.trim() ? `[${corner.trim().split(' ').map(Number)}]` : '',
  );
  try {
    if (!type) return JSON.parse(cell);
    const coordinates = JSON.parse(nested.replaceAll('(', '[').replaceAll(')', ']'));
    return { type, coordinates };
  } catch {
    throw new CellError(
      'Its shape is not a whole POLYGON or LINESTRING. Excel cuts a cell at 32,767 characters.',
    );
  }
}

/** The coordinates of each shape of one kind in a geometry, however it groups them. */
function shapesIn(geometry: unknown, kind: 'point' | 'linestring' | 'polygon'): unknown[] {
  if (!isObject(geometry) || typeof geometry.type !== 'string') throw new CellError('It has no geometry.');
  const members =
    geometry.type === 'GeometryCollection' ? listOf(geometry.geometries).filter(isObject) : [geometry];
  return members.flatMap(({ type, coordinates }) => {
    const own = String(type).toLowerCase();
    if (own === kind) return [coordinates];
    return own === `multi${kind}` ? listOf(coordinates) : [];
  });
}

const typeOf = (geometry: unknown) => String(isObject(geometry) && geometry.type).slice(0, 30);

export function pointOf(geometry: unknown, file: string): Position {
  const [point] = shapesIn(geometry, 'point');
  if (!point) throw new CellError(`It is a ${typeOf(geometry)}; an address needs a Point.`);
  return positionAt(cornerOf(point, file));
}

/** A point, or the middle of a building's or a park's largest outline. */
export function middleOf(geometry: unknown, file: string): Position {
  if (shapesIn(geometry, 'point').length > 0) return pointOf(geometry, file);
  const outlines = polygonsOf(geometry, file).map(([outline = []]) => outline);
  const [largest = []] = outlines.sort((a, b) => sizeOf(b) - sizeOf(a));
  const [west, south, east, north] = boundsAround(largest) ?? [0, 0, 0, 0];
  return { lat: (south + north) / 2, lon: (west + east) / 2 };
}

/** To a tenth of a metre, as streets are stored, with no corner repeated. */
export function linesOf(geometry: unknown, file: string): Corner[][] {
  const written = shapesIn(geometry, 'linestring');
  if (written.length === 0) throw new CellError(`It is a ${typeOf(geometry)}; a street needs a line.`);
  const lines = written.map((line) => cornersIn(line, file, 1e6)).filter(({ length }) => length > 1);
  if (lines.length === 0) throw new CellError('Its line has no length.');
  return lines;
}

export function polygonsOf(geometry: unknown, file: string): Polygon[] {
  const written = shapesIn(geometry, 'polygon');
  if (written.length === 0)
    throw new CellError(`It is a ${typeOf(geometry)} with no polygon in it; an area needs one.`);
  const polygons = written.flatMap((polygon): Polygon[] => {
    const [outline, ...holes] = listOf(polygon).map((ring) => ringOf(ring, file));
    return outline ? [[outline, ...holes.filter((hole) => hole !== undefined)]] : [];
  });
  if (polygons.length === 0) throw new CellError('Its outline has fewer than three corners.');
  return polygons;
}

const side = (a: Corner, b: Corner, c: Corner) =>
  Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));

/** A scribble could take hours to check against itself. */
const COMPARISONS_PER_EDGE = 100;

/** A corner beside the place where a ring crosses or touches itself, which mapping systems call invalid. */
export function selfCrossing(ring: Ring): Corner | undefined {
  const edges = ring.slice(1).map((to, at): [Corner, Corner] => [ring[at] ?? to, to]);
  const boxes = edges.map(
    ([a, b]) =>
      [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])] as const,
  );
  const index = new Flatbush(edges.length);
  for (const box of boxes) index.add(...box);
  index.finish();
  let budget = edges.length * COMPARISONS_PER_EDGE;
  for (const [at, [a, b]] of edges.entries()) {
    for (const other of index.search(...(boxes[at] ?? ([0, 0, 0, 0] as const)))) {
      if (budget-- < 0) return undefined;
      const [c, d] = edges[other] ?? [a, b];
      const neighbours = other <= at + 1 || (at === 0 && other === edges.length - 1);
      if (!neighbours && side(a, b, c) * side(a, b, d) <= 0 && side(c, d, a) * side(c, d, b) <= 0) return b;
    }
  }
  return undefined;
}
