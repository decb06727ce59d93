import { type Location, positionOf } from '../../geography/location.ts';
import { readXml, textNamed, valuesNamed, xmlOf } from '../xml.ts';

const PIDF = 'urn:ietf:params:xml:ns:pidf';

/** A PIDF-LO (RFC 4119, 5139 and 5491), the form in which an EIDO holds a place. A beat alone makes none. */
export function pidfOf(location: Location, entity: string): string | undefined {
  const position = positionOf(location);
  const [, HNO, RD] = /^(\d+) +([^,&/]+)$/.exec(location.address ?? '') ?? [];
  const point = position && {
    '@_xmlns:gml': 'http://www.opengis.net/gml',
    '@_srsName': 'urn:ogc:def:crs:EPSG::4326',
    'gml:pos': `${position.lat} ${position.lon}`,
  };
  const civic = location.address && {
    '@_xmlns': `${PIDF}:geopriv10:civicAddr`,
    ...(HNO ? { RD, HNO } : { LOC: location.address }),
  };
  if (!point && !civic) return undefined;
  const info = { 'gml:Point': point, civicAddress: civic || undefined };
  return xmlOf({
    presence: {
      '@_xmlns': PIDF,
      '@_xmlns:gp': `${PIDF}:geopriv10`,
      '@_entity': `pres:${entity}`,
      tuple: {
        '@_id': 'incident',
        status: { 'gp:geopriv': { 'gp:location-info': info, 'gp:usage-rules': null, 'gp:method': 'Manual' } },
      },
    },
  });
}

/** The parts of a civic address, in the order in which they are spoken. */
const CIVIC_LINES = [
  ['HNP', 'HNO', 'HNS', 'PRM', 'PRD', 'STP', 'STPS', 'RD', 'A6', 'STS', 'POD', 'POM', 'MP'],
  ['BLD', 'FLR', 'UNIT', 'ROOM'],
  ['NAM'],
  ['LMK'],
  ['LOC'],
  ['A3'],
  ['A1'],
];

export function readPidf(xml: string): Pick<Location, 'address' | 'lat' | 'lon'> {
  const tree = valuesNamed(readXml(xml), 'location-info');
  const [civic] = valuesNamed(tree, 'civicAddress');
  const lines = CIVIC_LINES.map((parts) => parts.flatMap((part) => textNamed(civic, part) ?? []).join(' '));
  return { address: lines.filter(Boolean).join(', ') || undefined, ...centreOf(tree) };
}

/** A point, circle or ellipse has one `pos`, its centre. A polygon is taken at the mean of its corners. */
function centreOf(tree: unknown) {
  const numbersIn = (text: unknown) => String(text).trim().split(/\s+/).map(Number);
  const ring = textNamed(tree, 'posList');
  const shape = ring ? numbersIn(ring) : [];
  // A ring ends where it began, which shows whether its corners have a height.
  const step = shape.at(-2) === shape[0] ? 2 : 3;
  const polygon = valuesNamed(tree, 'LinearRing');
  const corners = ring
    ? Array.from({ length: shape.length / step - 1 }, (_, index) =>
        shape.slice(index * step, index * step + 2),
      )
    : polygon.length > 0
      ? valuesNamed(polygon[0], 'pos').slice(1).map(numbersIn)
      : valuesNamed(tree, 'pos').slice(0, 1).map(numbersIn);
  const mean = (axis: number) =>
    corners.reduce((sum, corner) => sum + (corner[axis] ?? Number.NaN), 0) / corners.length;
  const [lat, lon] = [mean(0), mean(1)];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat || lon) ? { lat, lon } : undefined;
}
