import { basename } from 'node:path';
import type { LayerName, LayerVersion } from '../../domain/geography/layer.ts';
import { whole } from '../../domain/ledger/counts.ts';
import { readLayer } from '../../files/geography/read-layer.ts';
import { describeStreets } from '../../files/geography/street-summary.ts';
import { uploadLayer } from '../../files/geography/upload-layer.ts';
import { parsePosition } from '../../files/tables/values/position.ts';
import { connect } from '../client/connect.ts';
import { connectToTenant } from '../client/tenant.ts';
import type { FileOptions } from '../files/file-options.ts';
import { fileSource } from '../files/file-source.ts';
import { printOutcome, showReading } from '../files/outcome.ts';
import { askingQuestions } from '../files/questions.ts';
import { print, table } from '../terminal/output.ts';
import { progressBar } from '../terminal/progress.ts';

export interface GeographyOptions extends FileOptions {
  tenant?: string;
  dryRun?: boolean;
  projection?: string;
}

async function upload(layer: LayerName, file: string, parts: string[], options: GeographyOptions) {
  const { api, tenant } = await connectToTenant(options);
  const progress = progressBar('Loading');
  const onProgress = (share: number) => progress.update(share, () => layer);
  return uploadLayer(api, { tenant, layer, source: basename(file), parts }, onProgress).finally(
    progress.finish,
  );
}

export async function loadLayer(layer: LayerName, path: string, options: GeographyOptions): Promise<void> {
  const source = await fileSource(path);
  const { reading, parts, ...file } = await askingQuestions(options, (answers) =>
    readLayer(source, layer, { ...answers, projection: options.projection }),
  );
  showReading(reading);
  const loaded = options.dryRun || parts.length === 0 ? undefined : await upload(layer, path, parts, options);
  const warnings = [...file.warnings, ...(loaded?.warnings ?? [])];
  const result = {
    layer,
    ...file,
    warnings,
    loaded: loaded?.count ?? 0,
    dryRun: options.dryRun ?? false,
    mapping: reading.mapping,
    unused: reading.unused,
  };
  const done = loaded
    ? `The tenant's ${layer} are now the ${whole(loaded.count)} in ${path}.`
    : `${whole(file.accepted)} ${layer} could be loaded. Nothing was changed.`;

  const report = file.streets ? `${done}\n${describeStreets(file.streets)}` : done;
  printOutcome(options, result, () => report, reading.headerLine ? 'table' : 'geojson');
}

function describe(geography: Partial<Record<LayerName, Omit<LayerVersion, 'bounds'>>>): string {
  const rows = Object.values(geography).map(({ layer, count, loadedAt, source }) => [
    layer,
    count,
    loadedAt,
    source ?? '',
  ]);
  return rows.length > 0 ? table([['Layer', 'Count', 'Loaded', 'From'], ...rows]) : 'No geography is loaded.';
}

export async function showLayers(options: GeographyOptions): Promise<void> {
  const { api, tenant } = await connectToTenant(options);
  print(options, await api.GET('/v1/tenants/{tenant}/geography', { tenant }), describe);
}

export async function removeLayer(layer: LayerName, options: GeographyOptions): Promise<void> {
  const { api, tenant } = await connectToTenant(options);
  print(options, await api.DELETE('/v1/tenants/{tenant}/geography/{layer}', { tenant, layer }), describe);
}

export async function findPlace(place: string, options: GeographyOptions): Promise<void> {
  const body = parsePosition({ point: place }) ?? { address: place };
  const location = await connect().POST('/v1/locate', { body });
  print(options, location, () =>
    table(
      Object.entries(location).map(([field, value]) => [
        field,
        (value instanceof Object ? Object.values(value) : [value]).join(', '),
      ]),
    ),
  );
}
