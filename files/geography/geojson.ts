import { z } from 'zod';
import { GEOGRAPHY_LIMITS } from '../../domain/geography/layer.ts';
import { FileError } from '../tables/file-error.ts';
import { megabytes } from '../tables/limits.ts';
import { asBinaryText, type Source } from '../tables/source.ts';
import { detectEncoding } from '../tables/text/encoding.ts';
import { textOf } from '../tables/text/text-grids.ts';

export interface Feature {
  /** Counted from 1. It stands where a table has its line. */
  number: number;
  properties: Record<string, string>;
  geometry: unknown;
}

const CONVERT = 'Convert it: ogr2ogr -f GeoJSON -t_srs EPSG:4326 out.geojson FILE';

/** A comment, or the fence around text that was copied from a page. */
const NOT_JSON_LINE = /^[ \t]*(?:\/\/|#|```).*/gm;

const Node = z.looseObject({ type: z.string().optional(), features: z.array(z.unknown()).optional() });
const FeatureNode = z.looseObject({
  properties: z.record(z.string(), z.unknown()).nullish().catch(null),
  id: z.unknown().optional(),
  geometry: z.unknown().optional(),
});

/** True for JSON, false for what may be a table. Other map formats are refused by name. */
export async function isJson(source: Source): Promise<boolean> {
  const head = asBinaryText(await source.read(0, Math.min(source.size, 1024)));
  if (/\.(?:shp|shx|dbf|kml|kmz|gpkg|gdb|zip)$/i.test(source.name) || /<kml\b/.test(head)) {
    throw new FileError(`${source.name} is not GeoJSON, CSV or Excel. ${CONVERT}.`);
  }
  if (source.size > 0 && /\.(?:geo)?json\w*$/i.test(source.name)) return true;
  return /^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)?[\s\p{Cc}]*[{[]/u.test(head);
}

function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // One feature a line, as large address files come.
      return text
        .trim()
        .split(/\s*[\r\n]\s*/)
        .map((line) => JSON.parse(line));
    } catch {
      const message = error instanceof Error ? error.message : '';
      const position = /position (\d+)/.exec(message)?.[1];
      const line = position ? ` on line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}` : '';
      throw new FileError(`${name} is not valid JSON${line}: ${message.replace(/\s+/g, ' ')}.`);
    }
  }
}

function toFeature(value: unknown, index: number): Feature {
  const node = FeatureNode.safeParse(value).data;
  const simple = Object.entries({ id: node?.id, ...node?.properties }).filter(([, item]) =>
    ['string', 'number'].includes(typeof item),
  );
  const properties = Object.fromEntries(simple.map(([key, item]) => [key, String(item)]));
  return { number: index + 1, properties, geometry: node && 'geometry' in node ? node.geometry : node };
}

export function featuresIn(name: string, document: unknown): Feature[] {
  const node = Node.safeParse(document).data;
  if (node?.type === 'Topology') throw new FileError(`${name} is TopoJSON, not GeoJSON. ${CONVERT}.`);
  if (node && ('geometryType' in node || 'spatialReference' in node)) {
    throw new FileError(`${name} is Esri JSON, not GeoJSON. Export it again with f=geojson.`);
  }
  const features = Array.isArray(document)
    ? document
    : (node?.features ?? (node?.type && node.type !== 'FeatureCollection' ? [node] : undefined));
  if (!features) throw new FileError(`${name} is not GeoJSON: it has no "features" list.`);
  if (features.length === 0) throw new FileError(`${name} has no features.`);
  return features.map(toFeature);
}

export async function readFeatures(source: Source, encoding?: string): Promise<Feature[]> {
  if (source.size > GEOGRAPHY_LIMITS.geoJsonBytes) {
    const sizes = `${megabytes(source.size)}, and the most for GeoJSON is ${megabytes(GEOGRAPHY_LIMITS.geoJsonBytes)}`;
    throw new FileError(
      `${source.name} is ${sizes}. Simplify areas, or export addresses as CSV.`,
      'too-large',
    );
  }
  let json = '';
  for await (const { text } of textOf(source, encoding ?? (await detectEncoding(source)))) json += text;
  return featuresIn(source.name, parseJson(source.name, json.replace(NOT_JSON_LINE, '')));
}

/** The features' properties as a table has them, so that their names are recognised the same way. */
export function propertyTable(features: readonly Feature[]): { header: string[]; sample: string[][] } {
  const first = features.slice(0, 200);
  const header = [...new Set(first.flatMap(({ properties }) => Object.keys(properties)))];
  return { header, sample: first.map(({ properties }) => header.map((name) => properties[name] ?? '')) };
}
