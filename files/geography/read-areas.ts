import { type Area, cornersOf } from '../../domain/geography/area.ts';
import { GEOGRAPHY_LIMITS } from '../../domain/geography/layer.ts';
import { cleanCell, nameKey } from '../tables/cell.ts';
import { checkMap, type Fields, listColumns, recogniseColumns } from '../tables/columns.ts';
import { CellError, FileError, quoted } from '../tables/file-error.ts';
import { Rejections } from '../tables/rejections.ts';
import { allRows, openTable, type Reading, readingOf } from '../tables/table.ts';
import { plainCode } from '../tables/values/numbers.ts';
import { type FeatureFile, propertyTable } from './feature.ts';
import { geometryIn, polygonsOf, SHAPE_FIELD, selfCrossing } from './geometry.ts';
import { type MapOptions, openMap } from './map-file.ts';
import type { MapSource } from './map-rows.ts';

type AreaLayer = 'beats' | 'jurisdictions';

const NAMES = {
  beats: [
    'beat',
    'beat id',
    'beat name',
    'beat number',
    'beat num',
    'beat no',
    'police beat',
    'zone',
    'name',
    'district',
    'sector',
    'area name',
    'neighborhood',
    'zipcode',
    'zip',
    'label',
  ],
  jurisdictions: [
    'jurisdiction',
    'jurisdiction name',
    'jurisdicti',
    'juris',
    'name',
    'agency',
    'municipality',
    'city',
    'town',
    'label',
  ],
};

export interface AreaFile {
  reading: Reading;
  areas: Area[];
  rejections: Rejections;
  warnings: string[];
}

interface Shape {
  line: number;
  name: string | undefined;
  geometry: () => unknown;
  problem?: string;
}

/** Of the columns that may name the areas, the first; unless it repeats itself and another of a beat's own does not. */
function namingColumn(header: string[], sample: string[][], found: string | undefined): string | undefined {
  const isUnique = (heading: string) =>
    new Set(sample.map((cells) => cells[header.indexOf(heading)])).size === sample.length;
  const isBeat = (heading: string) => /^beat(?:id|name|no|num|number)?$/.test(nameKey(heading));
  if (!found || !isBeat(found) || isUnique(found)) return found;
  return header.find((heading) => isBeat(heading) && isUnique(heading)) ?? found;
}

function toAreas(reading: Reading, shapes: Shape[]): AreaFile {
  const { areas: mostAreas, corners: mostCorners, nameCharacters } = GEOGRAPHY_LIMITS;
  if (shapes.length > mostAreas)
    throw new FileError(
      `${reading.file} has ${shapes.length} areas, and the most is ${mostAreas}.`,
      'too-large',
    );
  const rejections = new Rejections();
  const warnings: string[] = [];
  const areas = shapes.flatMap(({ line, name: written, geometry, problem }) => {
    const area = rejections.attempt({ line, problem }, () => {
      const polygons = polygonsOf(geometry(), reading.file);
      if (!written) throw new CellError(`It has no name: its "${reading.mapping.name}" is empty.`);
      const name = plainCode(written).slice(0, nameCharacters).trim();
      if (written.length > nameCharacters)
        warnings.push(`${quoted(written)} is shortened to ${nameCharacters} characters.`);
      return { name, polygons };
    });
    return area ?? [];
  });
  const corners = cornersOf(areas).length;
  if (corners > mostCorners) {
    throw new FileError(
      `${reading.file} has ${corners} corners, and the most is ${mostCorners}. Simplify it to about a metre.`,
      'too-large',
    );
  }
  for (const { name, polygons } of areas) {
    const [lon, lat] = polygons.flat().map(selfCrossing).find(Boolean) ?? [];
    if (lon === undefined) continue;
    warnings.push(
      `${quoted(name)} is an invalid polygon: its outline meets itself near ${lat}, ${lon}. It is kept; check calls near there.`,
    );
  }
  return { reading, areas, rejections, warnings };
}

function areasOfFeatures(
  { name: file, format, features }: FeatureFile,
  layer: AreaLayer,
  map: Record<string, string> = {},
): AreaFile {
  const { header, sample } = propertyTable(features);
  const endingIn = (ending: RegExp) => header.filter((property) => ending.test(nameKey(property)));
  const fields = {
    name: {
      names: [
        ...NAMES[layer],
        ...endingIn(/beat$/),
        ...endingIn(/name\d*$/),
        ...endingIn(/^(?:id|objectid|fid)$/),
      ],
    },
  };
  const [column] = recogniseColumns(fields, checkMap(fields, map), header, sample).name ?? [];
  const found = header[column ?? (header.length === 1 ? 0 : -1)];
  const property = map.name ? found : namingColumn(header, sample, found);
  // A file with one unnamed shape is usually a city's limits, and is called after them.
  const fileName = features.length === 1 ? file.replace(/^.*[/\\]|\.\w+$/g, '') : undefined;
  if (!property && !fileName) {
    const choice = header.length
      ? `Choose among ${listColumns(header)} with --map name=PROPERTY`
      : 'Give each a "name" property';
    throw new FileError(`Nothing in ${file} is known to name its areas. ${choice}.`);
  }
  const shapes = features.map(({ number, properties, geometry }) => ({
    line: number,
    name: property ? cleanCell(properties[property]) : fileName,
    geometry: () => geometry,
  }));
  const unused = header.filter((heading) => heading !== property);
  return toAreas({ file, format, mapping: { name: property ?? 'the file’s name' }, unused }, shapes);
}

/** Beats or jurisdictions from a map file, or from a table with a column of shapes. */
export async function readAreas(
  source: MapSource,
  layer: AreaLayer,
  options: MapOptions = {},
): Promise<AreaFile> {
  if ('features' in source) return areasOfFeatures(source, layer, options.map);
  const file = await openMap(source, options);
  if (file) return areasOfFeatures(file, layer, options.map);
  const fields = {
    ...SHAPE_FIELD,
    name: { names: NAMES[layer], required: 'the name of the area' },
  } satisfies Fields<string>;
  const table = await openTable(source, fields, options);
  const rows = await allRows(table, GEOGRAPHY_LIMITS.areas);
  const { header, mapping } = table;
  const column = options.map?.name
    ? mapping.name
    : namingColumn(
        header,
        rows.map(({ cells }) => cells),
        mapping.name,
      );
  if (column && column !== mapping.name)
    return readAreas(source, layer, { ...options, map: { ...options.map, name: column } });
  const shapes = rows.map(({ line, values: { name, shape }, problem }) => ({
    line,
    name,
    problem,
    geometry: () => shape && geometryIn(shape),
  }));
  return toAreas(readingOf(table), shapes);
}
