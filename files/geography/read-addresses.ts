import { normaliseAddress } from '../../domain/geography/address.ts';
import { type AddressPoint, SAME_PLACE_METRES } from '../../domain/geography/address-book.ts';
import { metresBetween, type Position } from '../../domain/geography/distance.ts';
import { GEOGRAPHY_LIMITS } from '../../domain/geography/layer.ts';
import { whole } from '../../domain/ledger/counts.ts';
import { cleanCell } from '../tables/cell.ts';
import { checkMap, entriesOf, type Fields, recogniseColumns } from '../tables/columns.ts';
import { CellError, FileError } from '../tables/file-error.ts';
import { Rejections } from '../tables/rejections.ts';
import type { Source } from '../tables/source.ts';
import { noRows, openTable, type Reading, type ReadOptions, type Row, readingOf } from '../tables/table.ts';
import { plainCode } from '../tables/values/numbers.ts';
import { holdsPoints, POSITION_FIELDS, parsePosition } from '../tables/values/position.ts';
import { type Feature, isJson, propertyTable, readFeatures } from './geojson.ts';
import { cornerOf } from './geometry.ts';

// The names of the parts are those of NENA's NG9-1-1 GIS model, OpenAddresses and Esri's templates.
const FIELDS = {
  ...POSITION_FIELDS,
  address: {
    names: [
      'full address',
      'fulladdr',
      'address',
      'street address',
      'site address',
      'situs address',
      'addr',
      'geo address',
      'intersection',
      'location',
    ],
    fits: (values) => !holdsPoints(values) && values.some((value) => /\p{L}/u.test(value)),
  },
  number: {
    names: [
      'add number',
      'address number',
      'addrnum',
      'house number',
      'house no',
      'street number',
      'st num',
      'number',
      'address',
    ],
  },
  before: { names: ['st predir', 'predir', 'pre direction', 'prefix', 'street prefix', 'direction'] },
  street: { names: ['st name', 'street name', 'street', 'street 1', 'road', 'road name', 'on street'] },
  suffix: { names: ['st postyp', 'street type', 'st type', 'suffix', 'street suffix', 'street designation'] },
  after: { names: ['st posdir', 'postdir', 'post direction', 'quadrant', 'street quadrant', 'quad'] },
  cross: { names: ['cross street', 'street 2', 'at street', 'intersecting street'] },
  town: { names: ['city', 'town', 'municipality', 'inc muni', 'post comm', 'community'] },
  beat: { names: ['beat', 'police beat', 'beat id'] },
  jurisdiction: { names: ['jurisdiction'] },
} satisfies Fields<string>;
type Values = Row<keyof typeof FIELDS>['values'];

export interface AddressFile {
  reading: Reading;
  points: AddressPoint[];
  /** Rows or features used, counting the many apartments that make one point. */
  accepted: number;
  rejections: Rejections;
}

function writtenAddress({ address, number, before, street, suffix, after, cross }: Values): string {
  if (address || !street) return address ?? '';
  const spelled = [number && plainCode(number), before, street, suffix, after].filter(Boolean).join(' ');
  return cross && !number ? `${spelled} / ${cross}` : spelled;
}

function collector(reading: Reading) {
  if (!reading.mapping.address && !reading.mapping.street) {
    throw new FileError(`${reading.file} has no column for the address. Name it with --map address=COLUMN.`);
  }
  const file: AddressFile = { reading, points: [], accepted: 0, rejections: new Rejections() };
  const seen = new Map<string, AddressPoint[]>();
  const label = (text?: string) => text && plainCode(text).slice(0, GEOGRAPHY_LIMITS.nameCharacters);
  const add = (values: Values, position: Position | undefined) => {
    const address = normaliseAddress(writtenAddress(values));
    if (!address || address.length > 300) throw new CellError('It has no address.');
    if (!position) throw new CellError('It has no coordinates.');
    file.accepted++;
    const namesakes = seen.get(address) ?? [];
    if (namesakes.some((point) => metresBetween(point, position) <= SAME_PLACE_METRES)) return;
    const [lon, lat] = cornerOf([position.lon, position.lat], reading.file);
    const point = {
      address,
      lat,
      lon,
      town: label(values.town),
      beat: label(values.beat),
      jurisdiction: label(values.jurisdiction),
    };
    // More namesakes than towns could explain say nothing new: the name is ambiguous already.
    if (namesakes.length >= 50) return;
    seen.set(address, [...namesakes, point]);
    if (file.points.push(point) > GEOGRAPHY_LIMITS.addresses) {
      throw new FileError(
        `${reading.file} has over ${whole(GEOGRAPHY_LIMITS.addresses)} addresses.`,
        'too-large',
      );
    }
  };
  return { file, add };
}

function pointOf(geometry: unknown, file: string): Position | undefined {
  if (!(geometry instanceof Object && 'type' in geometry && 'coordinates' in geometry)) return undefined;
  const { type, coordinates } = geometry;
  if (type !== 'Point' && type !== 'MultiPoint')
    throw new CellError(`It is a ${String(type).slice(0, 30)}; an address needs a Point.`);
  const [lon, lat] = cornerOf(
    type === 'MultiPoint' && Array.isArray(coordinates) ? coordinates[0] : coordinates,
    file,
  );
  return { lat, lon };
}

export function addressesOfFeatures(
  name: string,
  features: Feature[],
  map: Record<string, string> = {},
): AddressFile {
  const { header, sample } = propertyTable(features);
  const columns = entriesOf<string, number[]>(
    recogniseColumns(FIELDS, checkMap(FIELDS, map), header, sample),
  );
  const mapping = Object.fromEntries(
    columns.map(([field, own]) => [field, own.map((at) => header[at]).join('+')]),
  );
  const { file, add } = collector({ file: name, mapping });
  for (const { number, properties, geometry } of features) {
    const values: Values = Object.fromEntries(
      columns.map(([field, own]) => [
        field,
        cleanCell(own.map((at) => properties[header[at] ?? ''] ?? '').join(' ')) || undefined,
      ]),
    );
    file.rejections.attempt({ line: number }, () =>
      add(values, pointOf(geometry, name) ?? parsePosition(values)),
    );
  }
  return file;
}

/** Address points and intersections, from GeoJSON points or a table with coordinates. */
export async function readAddresses(source: Source, options: ReadOptions = {}): Promise<AddressFile> {
  if (await isJson(source))
    return addressesOfFeatures(source.name, await readFeatures(source, options.encoding), options.map);
  const table = await openTable(source, FIELDS, options);
  if (!table.mapping.lat && !table.mapping.point) {
    throw new FileError(
      `${source.name} has no columns for coordinates. Name them with --map lat=COLUMN --map lon=COLUMN.`,
    );
  }
  const { file, add } = collector(readingOf(table));
  for await (const { rows } of table.batches()) {
    for (const row of rows) file.rejections.attempt(row, ({ values }) => add(values, parsePosition(values)));
  }
  if (file.accepted + file.rejections.count === 0) throw noRows(table);
  return file;
}
