import { CellError } from '../tables/file-error.ts';
import type { Grid, Source } from '../tables/source.ts';
import { propertyTable } from './feature.ts';
import { pointOf } from './geometry.ts';
import { openMap } from './map-file.ts';

/** GeoJSON as a table, for the commands that read calls: a row for each feature, and its point in two more columns. */
export async function featureGrid(source: Source, encoding: string | undefined): Promise<Grid> {
  const { features = [] } = (await openMap(source, { encoding })) ?? {};
  const coordinatesOf = (geometry: unknown) => {
    try {
      const { lat, lon } = pointOf(geometry, source.name);
      return [String(lat), String(lon)];
    } catch (error) {
      if (error instanceof CellError) return [];
      throw error;
    }
  };
  const points = features.map(({ geometry }) => coordinatesOf(geometry));
  const added = points.some(({ length }) => length > 0) ? ['Latitude', 'Longitude'] : [];
  const header = propertyTable(features).header.filter(
    (name) => !added.some((own) => own.toLowerCase() === name.toLowerCase()),
  );
  const rows = features.map(({ properties }, at) => [
    ...header.map((name) => properties[name] ?? ''),
    ...(points[at] ?? []),
  ]);
  const lines = [[...header, ...added], ...rows].map((cells, at) => ({ line: at + 1, cells }));
  return {
    encoding: 'GeoJSON',
    async *read() {
      yield { lines, share: 1 };
    },
  };
}
