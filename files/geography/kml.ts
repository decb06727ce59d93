import { decodeHTML } from 'entities';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { valuesNamed } from '../../domain/integrations/xml.ts';
import { FileError } from '../tables/file-error.ts';
import type { Feature } from './feature.ts';

const parser = new XMLParser({
  removeNSPrefix: true,
  parseTagValue: false,
  htmlEntities: true,
  ignoreAttributes: (name) => name !== 'name',
});

const child = (node: unknown, name: string): unknown =>
  node instanceof Object ? Reflect.get(node, name) : undefined;
const textOf = (node: unknown) => String((node instanceof Object ? child(node, '#text') : node) ?? '');

const cornersIn = (node: unknown) =>
  textOf(valuesNamed(node, 'coordinates')[0])
    .replace(/\s*,\s*/g, ',')
    .split(/\s+/)
    .filter(Boolean)
    .map((corner) => corner.split(','));

function geometryOf(placemark: unknown): unknown {
  const ringsOf = (polygon: unknown) =>
    ['outerBoundaryIs', 'innerBoundaryIs']
      .flatMap((side) => valuesNamed(valuesNamed(polygon, side), 'LinearRing'))
      .map(cornersIn);
  const kinds = { Polygon: ringsOf, LineString: cornersIn, Point: (point: unknown) => cornersIn(point)[0] };
  const geometries = Object.entries(kinds).flatMap(([type, read]) =>
    valuesNamed(placemark, type).map((node) => ({ type, coordinates: read(node) })),
  );
  return geometries.length > 1 ? { type: 'GeometryCollection', geometries } : geometries[0];
}

/** ArcGIS writes a feature's columns as a table in its description. */
const DESCRIBED = /<t[dh][^<>]*>([^<>]+)<\/t[dh]>\s*<td[^<>]*>([^<>]*)<\/td>/gi;

function propertiesOf(placemark: unknown): Feature['properties'] {
  const described = [...textOf(child(placemark, 'description')).matchAll(DESCRIBED)].map((cells) =>
    cells.slice(1).map((cell) => decodeHTML(cell).trim()),
  );
  const data = ['Data', 'SimpleData']
    .flatMap((tag) => valuesNamed(placemark, tag))
    .map((node) => [textOf(child(node, '@_name')), textOf(child(node, 'value') ?? node)]);
  const own = ['name', 'address']
    .map((tag) => [tag, textOf(child(placemark, tag))])
    .filter(([, text]) => text);
  const columns = [...described, ...data];
  const isFree = ([tag]: string[]) => !columns.some(([heading]) => heading?.toLowerCase() === tag);
  return Object.fromEntries([...own.filter(isFree), ...columns]);
}

export function kmlFeatures(name: string, text: string): Feature[] {
  const xml = text.trim();
  if (/<!ENTITY/.test(xml)) throw new FileError(`${name} declares entities, which KML has no use for.`);
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true)
    throw new FileError(
      `${name} is not valid KML on line ${verdict.err.line}: ${verdict.err.msg.slice(0, 200)}`,
    );
  const document: unknown = parser.parse(xml);
  const placemarks = valuesNamed(document, 'Placemark');
  if (placemarks.length === 0 && valuesNamed(document, 'NetworkLink').length > 0)
    throw new FileError(`${name} only links to a map elsewhere. Export it with its data.`);
  return placemarks.map((placemark, at) => ({
    number: at + 1,
    properties: propertiesOf(placemark),
    geometry: geometryOf(placemark),
  }));
}
