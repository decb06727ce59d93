import { cleanCell } from '../tables/cell.ts';
import { checkMap, entriesOf, type Fields, recogniseColumns } from '../tables/columns.ts';
import type { Reading, Row } from '../tables/table.ts';

export interface Feature {
  /** Counted from 1. It stands where a table has its line. */
  number: number;
  properties: Record<string, string>;
  /** As GeoJSON has it, unchecked. */
  geometry: unknown;
}

/** A map file of any format, in degrees. */
export interface FeatureFile {
  name: string;
  format: 'GeoJSON' | 'KML' | 'shapefile';
  features: Feature[];
}

export type FeatureRow<F extends string> = Omit<Row<F>, 'cells'> & { geometry?: unknown };

const SAMPLE = 400;

/** The features' properties as a table has them, so that their names are recognised the same way. */
export function propertyTable(features: readonly Feature[]): { header: string[]; sample: string[][] } {
  const names = new Set<string>();
  for (const { properties } of features) for (const name in properties) names.add(name);
  const header = [...names];
  // Spread through the file, whose first rows may all be of one kind.
  const step = Math.ceil(features.length / SAMPLE);
  const sample = features
    .filter((_, at) => at % step === 0)
    .map(({ properties }) => header.map((name) => properties[name] ?? ''));
  return { header, sample };
}

export function featureRows<F extends string>(
  { name, format, features }: FeatureFile,
  fields: Fields<F>,
  map: Record<string, string> = {},
): { reading: Reading<F>; rows: FeatureRow<F>[] } {
  const { header, sample } = propertyTable(features);
  const columns = entriesOf<F, number[]>(recogniseColumns(fields, checkMap(fields, map), header, sample)).map(
    ([field, own]) => ({ field, headings: own.map((at) => header[at] ?? '') }),
  );
  const mapping: Reading<F>['mapping'] = {};
  for (const { field, headings } of columns) mapping[field] = headings.join('+');
  const unused = header.filter((heading) => !columns.some(({ headings }) => headings.includes(heading)));
  const rows = features.map(({ number, properties, geometry }) => {
    const values: Row<F>['values'] = {};
    for (const { field, headings } of columns) {
      const value = cleanCell(headings.map((heading) => properties[heading] ?? '').join(' '));
      if (value) values[field] = value;
    }
    return { line: number, values, geometry };
  });
  return { reading: { file: name, format, mapping, unused }, rows };
}
