import { normaliseAddress } from '../../domain/geography/address.ts';
import type { CommonPlace } from '../../domain/geography/common-place.ts';
import { GEOGRAPHY_LIMITS } from '../../domain/geography/layer.ts';
import { whole } from '../../domain/ledger/counts.ts';
import { type Fields, listColumns } from '../tables/columns.ts';
import { CellError, FileError } from '../tables/file-error.ts';
import { Rejections } from '../tables/rejections.ts';
import type { Reading } from '../tables/table.ts';
import { POSITION_FIELDS, parsePosition } from '../tables/values/position.ts';
import { cornerOf, middleOf } from './geometry.ts';
import type { MapOptions } from './map-file.ts';
import { type MapSource, mapRows } from './map-rows.ts';
import { ADDRESS_FIELDS, writtenAddress } from './read-addresses.ts';

const { address, number, before, street, suffix, after, cross } = ADDRESS_FIELDS;
const FIELDS = {
  ...POSITION_FIELDS,
  // A shapefile cuts a column's name at ten letters.
  name: {
    names: [
      'common name',
      'place name',
      'landmark name',
      'landmkname',
      'landmark',
      'name',
      'facility name',
      'site name',
      'business name',
      'poi name',
      'park name',
      'school name',
      'full name',
    ]
      .flatMap((name) => [name, name.slice(0, 10)])
      .concat('place', 'facility', 'label', 'title'),
  },
  alias: { names: ['alias', 'aliases', 'alias name', 'alt name', 'alternate name', 'aka', 'also known as'] },
  ...{ address, number, before, street, suffix, after, cross },
} satisfies Fields<string>;

export interface PlaceFile {
  reading: Reading;
  places: CommonPlace[];
  rejections: Rejections;
}

const cut = (text: string) => text.trim().slice(0, GEOGRAPHY_LIMITS.streetNameCharacters);

/** Common places, from points or outlines, or from a table with coordinates. */
export async function readPlaces(source: MapSource, options: MapOptions = {}): Promise<PlaceFile> {
  const { reading, batches } = await mapRows(source, FIELDS, {}, options);
  const { file, mapping, unused = [] } = reading;
  if (!mapping.name) {
    const choice = unused.length > 0 ? ` Choose among ${listColumns(unused)} with --map name=COLUMN.` : '';
    throw new FileError(`Nothing in ${file} is known to name its places.${choice}`);
  }
  const rejections = new Rejections();
  const places: CommonPlace[] = [];
  for await (const rows of batches) {
    for (const row of rows) {
      rejections.attempt(row, ({ values, geometry }) => {
        if (!values.name) throw new CellError(`It has no name: its "${mapping.name}" is empty.`);
        const position = geometry ? middleOf(geometry, file) : parsePosition(values);
        if (!position) throw new CellError('It has no coordinates.');
        const [lon, lat] = cornerOf([position.lon, position.lat], file);
        const aliases = values.alias?.split(/[;|]/).map(cut).filter(Boolean);
        const address = cut(normaliseAddress(writtenAddress(values))) || undefined;
        places.push({ name: cut(values.name), aliases, address, lat, lon });
      });
    }
    if (places.length > GEOGRAPHY_LIMITS.places)
      throw new FileError(`${file} has over ${whole(GEOGRAPHY_LIMITS.places)} places.`, 'too-large');
  }
  return { reading, places, rejections };
}
