import { normaliseAddress } from '../../domain/geography/address.ts';
import { type AddressPoint, SAME_PLACE_METRES } from '../../domain/geography/address-book.ts';
import { metresBetween, type Position } from '../../domain/geography/distance.ts';
import { GEOGRAPHY_LIMITS } from '../../domain/geography/layer.ts';
import { whole } from '../../domain/ledger/counts.ts';
import type { Fields } from '../tables/columns.ts';
import { CellError, FileError } from '../tables/file-error.ts';
import { Rejections } from '../tables/rejections.ts';
import type { Reading, Row } from '../tables/table.ts';
import { plainCode } from '../tables/values/numbers.ts';
import { holdsPoints, POSITION_FIELDS, parsePosition } from '../tables/values/position.ts';
import { cornerOf, pointOf } from './geometry.ts';
import type { MapOptions } from './map-file.ts';
import { type MapSource, mapRows } from './map-rows.ts';
import { NAME_PARTS } from './street-columns.ts';

// The names of the parts are those of NENA's NG9-1-1 GIS model, OpenAddresses and Esri's templates.
export const ADDRESS_FIELDS = {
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
      'addr label',
      'address label',
      'full addre',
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
      'st number',
      'str num',
      'street num',
      'street no',
      'house num',
      'add num',
      'addr number',
      'addr no',
      'hse num',
      'number',
      'address',
    ],
  },
  ...NAME_PARTS,
  cross: { names: ['cross street', 'street 2', 'at street', 'intersecting street'] },
  town: { names: ['city', 'town', 'municipality', 'inc muni', 'post comm', 'community'] },
  beat: { names: ['beat', 'police beat', 'beat id'] },
  jurisdiction: { names: ['jurisdiction'] },
} satisfies Fields<string>;
type Values = Row<keyof typeof ADDRESS_FIELDS>['values'];

export interface AddressFile {
  reading: Reading;
  points: AddressPoint[];
  /** Rows or features used, counting the many apartments that make one point. */
  accepted: number;
  rejections: Rejections;
}

export function writtenAddress({ address, number, before, street, suffix, after, cross }: Values): string {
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

/** Address points and intersections, from a map file's points or a table with coordinates. */
export async function readAddresses(source: MapSource, options: MapOptions = {}): Promise<AddressFile> {
  const { reading, batches } = await mapRows(source, ADDRESS_FIELDS, {}, options);
  if (!reading.format && !reading.mapping.lat && !reading.mapping.point) {
    throw new FileError(
      `${source.name} has no columns for coordinates. Name them with --map lat=COLUMN --map lon=COLUMN.`,
    );
  }
  const { file, add } = collector(reading);
  for await (const rows of batches) {
    for (const row of rows) {
      file.rejections.attempt(row, ({ values, geometry }) =>
        add(
          values,
          geometry instanceof Object && 'coordinates' in geometry
            ? pointOf(geometry, reading.file)
            : parsePosition(values),
        ),
      );
    }
  }
  return file;
}
