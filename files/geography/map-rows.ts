import type { Fields } from '../tables/columns.ts';
import type { Source } from '../tables/source.ts';
import { noRows, openTable, type Reading, readingOf } from '../tables/table.ts';
import { type FeatureFile, type FeatureRow, featureRows } from './feature.ts';
import { type MapOptions, openMap } from './map-file.ts';

/** A file to be read, or features that have been. */
export type MapSource = Source | FeatureFile;

export interface MapRows<F extends string> {
  reading: Reading<F>;
  batches: Iterable<FeatureRow<F>[]> | AsyncIterable<FeatureRow<F>[]>;
}

/** The rows of a map file or a table alike. `shapeFields` are the columns in which only a table has its geometry. */
export async function mapRows<F extends string, S extends string>(
  source: MapSource,
  fields: Fields<F>,
  shapeFields: Fields<S>,
  options: MapOptions,
): Promise<MapRows<F | S>> {
  const file = 'features' in source ? source : await openMap(source, options);
  if (file) {
    const { reading, rows } = featureRows(file, fields, options.map);
    return { reading, batches: [rows] } as MapRows<F | S>;
  }
  const table = await openTable<F | S>(source as Source, { ...shapeFields, ...fields }, options);
  async function* batches() {
    let count = 0;
    for await (const { rows } of table.batches()) {
      count += rows.length;
      yield rows;
    }
    if (count === 0) throw noRows(table);
  }
  return { reading: readingOf(table), batches: batches() };
}
