import { GEOGRAPHY_LIMITS } from '../../domain/geography/layer.ts';
import { nameKey } from '../tables/cell.ts';
import { openArchive, type Part } from '../tables/excel/archive.ts';
import { FileError, FileQuestion } from '../tables/file-error.ts';
import { megabytes } from '../tables/limits.ts';
import { asBinaryText, type Source, sourceOf } from '../tables/source.ts';
import type { ReadOptions } from '../tables/table.ts';
import { detectEncoding } from '../tables/text/encoding.ts';
import { textOf } from '../tables/text/text-grids.ts';
import type { FeatureFile } from './feature.ts';
import { CONVERT, featuresIn, parseJson, projectionIn } from './geojson.ts';
import { kmlFeatures } from './kml.ts';
import { toDegrees } from './projection.ts';
import { encodingInCpg, shapefileFeatures } from './shapefile.ts';

export interface MapOptions extends ReadOptions {
  /** An EPSG code, or a .prj's text. It overrules what the file says. */
  projection?: string;
}

const MAP_IN_ARCHIVE = /^(?!.*(?:__macosx\/|\/\._)|\._).*\.(?:shp|kml|(?:geo)?json)$/;
const baseName = (path: string) => path.replace(/^.*\/|\.\w+$/g, '');

function tooLarge(name: string, size: number, most: number) {
  const sizes = `${megabytes(size)}, and the most is ${megabytes(most)}`;
  return new FileError(
    `${name} holds ${sizes}. Leave out the columns that are not needed, simplify areas, or export addresses as CSV.`,
    'too-large',
  );
}

async function wholeText(source: Source, encoding?: string): Promise<string> {
  if (source.size > GEOGRAPHY_LIMITS.geoJsonBytes)
    throw tooLarge(source.name, source.size, GEOGRAPHY_LIMITS.geoJsonBytes);
  let whole = '';
  for await (const { text } of textOf(source, encoding ?? (await detectEncoding(source)))) whole += text;
  return whole;
}

async function inDegrees(file: FeatureFile, projection: string | undefined): Promise<FeatureFile> {
  if (file.features.length === 0) throw new FileError(`${file.name} has no features.`);
  if (projection) await toDegrees(file.name, file.features, projection);
  return file;
}

export const mapOfGeoJson = (name: string, document: unknown, projection = projectionIn(document)) =>
  inDegrees({ name, format: 'GeoJSON', features: featuresIn(name, document) }, projection);

function chooseMap(name: string, paths: string[], wanted: string | undefined): string | undefined {
  if (paths.length <= 1) return paths[0];
  const chosen = paths.find((path) => path === wanted || nameKey(baseName(path)) === nameKey(wanted ?? '/'));
  if (chosen) return chosen;
  const choices = paths.map((value) => ({ value, label: '' }));
  throw new FileQuestion(`${name} holds ${paths.length} maps.`, 'sheet', choices);
}

async function openZipped({ name }: Source, parts: Map<string, Part>, options: MapOptions) {
  const path = chooseMap(
    name,
    [...parts.keys()].filter((entry) => MAP_IN_ARCHIVE.test(entry)),
    options.sheet,
  );
  if (!path) throw new FileError(`${name} holds no shapefile, KML or GeoJSON. ${CONVERT}.`);
  const unpack = async (entry: string) => {
    const part = parts.get(entry);
    if (part && part.size > GEOGRAPHY_LIMITS.unpackedBytes)
      throw tooLarge(name, part.size, GEOGRAPHY_LIMITS.unpackedBytes);
    return part?.bytes().catch(() => {
      throw new FileError(`${name} is damaged, or has a password. Zip it again.`);
    });
  };
  const main = (await unpack(path)) ?? new Uint8Array();
  if (!path.endsWith('.shp')) return openText(sourceOf(name, main), options, path.endsWith('.kml'));
  const beside = (ending: string) => unpack(path.replace(/shp$/, ending));
  const [dbf, prj, cpg] = await Promise.all(['dbf', 'prj', 'cpg'].map(beside));
  if (!dbf)
    throw new FileError(`${name} has no .dbf beside its .shp, so nothing has a name. Zip them together.`);
  const encoding = options.encoding ?? encodingInCpg(new TextDecoder().decode(cpg));
  const features = await shapefileFeatures(name, { shp: main, dbf, encoding });
  return inDegrees(
    { name, format: 'shapefile', features },
    options.projection ?? new TextDecoder().decode(prj).trim(),
  );
}

async function openText(source: Source, options: MapOptions, isKml: boolean): Promise<FeatureFile> {
  const { name } = source;
  const text = await wholeText(source, options.encoding);
  return isKml
    ? inDegrees({ name, format: 'KML', features: kmlFeatures(name, text) }, options.projection)
    : mapOfGeoJson(name, parseJson(name, text), options.projection);
}

/** The features of a zipped shapefile, KML, KMZ or GeoJSON. Undefined for what may be a table. */
export async function openMap(source: Source, options: MapOptions = {}): Promise<FeatureFile | undefined> {
  const { name, size } = source;
  if (size === 0) return undefined;
  const head = asBinaryText(await source.read(0, Math.min(size, 1024))).replaceAll('\0', '');
  if (/^PK\p{Cc}/u.test(head)) {
    const parts = await openArchive(source).catch((error) => {
      throw /\.xls\w?$/i.test(name)
        ? error
        : new FileError(`${name} is damaged or incomplete. Zip it again.`);
    });
    return parts.has('[content_types].xml') || parts.has('xl/workbook.xml') || parts.has('mimetype')
      ? undefined
      : openZipped(source, parts, options);
  }
  if (/\.(?:shp|shx|dbf|prj)$/i.test(name))
    throw new FileError(
      `${name} is one part of a shapefile. Zip the .shp, .dbf and .prj together, and load that.`,
    );
  if (/\.(?:gpkg|gdb)$/i.test(name))
    throw new FileError(`${name} is not a shapefile, GeoJSON, KML, CSV or Excel. ${CONVERT}.`);
  const isKml = /\.kml$/i.test(name) || /<(?:\w+:)?kml\b/.test(head);
  const isJson =
    /\.(?:geo)?json\w*$/i.test(name) || /^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)?[\s\p{Cc}]*[{[]/u.test(head);
  return isKml || isJson ? openText(source, options, isKml) : undefined;
}
