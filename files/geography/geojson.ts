import { z } from 'zod';
import { FileError } from '../tables/file-error.ts';
import type { Feature } from './feature.ts';

export const CONVERT = 'Convert it: ogr2ogr -f GeoJSON -t_srs EPSG:4326 out.geojson FILE';

/** A comment, or the fence around text that was copied from a page. */
const NOT_JSON_LINE = /^[ \t]*(?:\/\/|#|```).*/gm;

const Node = z.looseObject({ type: z.string().optional(), features: z.array(z.unknown()).optional() });
const FeatureNode = z.looseObject({
  properties: z.record(z.string(), z.unknown()).nullish().catch(null),
  id: z.unknown().optional(),
  geometry: z.unknown().optional(),
});

export function parseJson(name: string, written: string): unknown {
  const text = written.replace(NOT_JSON_LINE, '');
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
    ['string', 'number', 'boolean'].includes(typeof item),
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
  return features.map(toFeature);
}

const Projected = z.object({
  crs: z.object({
    properties: z.object({ name: z.string().optional(), code: z.coerce.string().optional() }),
  }),
});

/** GeoJSON from before its standard may name a projection, and mapping systems still write it. */
export function projectionIn(document: unknown): string | undefined {
  const stated = Projected.safeParse(document).data?.crs.properties;
  return stated?.name ?? stated?.code;
}
