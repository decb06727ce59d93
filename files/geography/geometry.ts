import Flatbush from 'flatbush';
import type { Corner, Polygon, Ring } from '../../domain/geography/area.ts';
import { CellError, FileError } from '../tables/file-error.ts';
import { positionFault } from '../tables/values/position.ts';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new CellError('Its coordinates are not nested as its type needs.');
}

/** To a centimetre. Coordinates that are not degrees spoil the whole file, so they stop it. */
export function cornerOf(value: unknown, file: string): Corner {
  const [lon, lat] = listOf(value)
    .slice(0, 2)
    .map((part) => (typeof part === 'string' && part.trim() ? Number(part) : part));
  if (typeof lon !== 'number' || typeof lat !== 'number' || !Number.isFinite(lon + lat)) {
    throw new CellError('One of its corners is not a pair of numbers.');
  }
  const fault = positionFault({ lat, lon });
  if (fault)
    throw new FileError(
      `${file}: ${fault}${fault.includes('swapped') ? ' In GeoJSON and WKT longitude comes first.' : ''}`,
    );
  return [Math.round(lon * 1e7) / 1e7, Math.round(lat * 1e7) / 1e7];
}

const same = (a?: Corner, b?: Corner) => a?.[0] === b?.[0] && a?.[1] === b?.[1];

/** Closed, with no corner repeated. Undefined if fewer than three corners are left. */
function ringOf(value: unknown, file: string): Ring | undefined {
  const ring = listOf(value)
    .map((corner) => cornerOf(corner, file))
    .filter((corner, at, all) => !same(corner, all[at - 1]));
  if (ring[0] && !same(ring[0], ring.at(-1))) ring.push(ring[0]);
  return ring.length >= 4 ? ring : undefined;
}

/** Well-known text, as a CSV from a mapping system has it, in GeoJSON's shape. */
export function geometryIn(cell: string): unknown {
  const [, type = '', body = ''] = /^(?:SRID=\d+;)?((?:MULTI)?POLYGON) ?Z?M? ?(\(.*)$/i.exec(cell) ?? [];
  const nested = body.replace(/[^(),]+/g, (corner) =>
    corner.trim() ? `[${corner.trim().split(' ').map(Number)}]` : '',
  );
  try {
    if (!type) return JSON.parse(cell);
    const coordinates = JSON.parse(nested.replaceAll('(', '[').replaceAll(')', ']'));
    return { type: /multi/i.test(type) ? 'MultiPolygon' : 'Polygon', coordinates };
  } catch {
    throw new CellError(
      'Its shape is not a whole POLYGON or MULTIPOLYGON. Excel cuts a cell at 32,767 characters.',
    );
  }
}

export function polygonsOf(geometry: unknown, file: string): Polygon[] {
  if (!isObject(geometry) || typeof geometry.type !== 'string') throw new CellError('It has no geometry.');
  const members =
    geometry.type === 'GeometryCollection' ? listOf(geometry.geometries).filter(isObject) : [geometry];
  const written = members.flatMap(({ type, coordinates }) => {
    if (/^polygon$/i.test(String(type))) return [coordinates];
    return /^multipolygon$/i.test(String(type)) ? listOf(coordinates) : [];
  });
  if (written.length === 0)
    throw new CellError(`It is a ${geometry.type.slice(0, 30)} with no polygon in it; an area needs one.`);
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
