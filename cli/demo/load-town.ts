import { streetParts } from '../../domain/geography/streets/street-parts.ts';
import { uploadLayer } from '../../files/geography/upload-layer.ts';
import { Failure } from '../terminal/failure.ts';
import { type Centre, unlessRefused } from './centre.ts';
import { beatLayer, SYNTHETIC, scriptedPlace } from './town.ts';

const BEATS_SOURCE = 'Our approximate areas';

/** Loads what the centre lacks, and leaves alone a map that a person has loaded since. The beats go last. */
export async function loadTown({ id: tenant, api, script, town }: Centre) {
  const loaded = await api.GET('/v1/tenants/{tenant}/geography', { tenant });
  const { source, segments } = town.streets;
  if (source !== SYNTHETIC && loaded.streets && loaded.streets.source !== source)
    throw new Failure(
      'usage',
      `This data folder's demo is on other streets than ${source}. Give --data a new folder.`,
    );
  if (!loaded.streets)
    await uploadLayer(api, { tenant, layer: 'streets', source, parts: streetParts(segments) });
  if (loaded.beats) return;
  for (const { at, ...hazard } of script.opening.hazards)
    await unlessRefused(api.POST('/v1/hazards', { body: { ...hazard, location: scriptedPlace(town, at) } }));
  await api.PUT('/v1/tenants/{tenant}/geography/{layer}', {
    tenant,
    layer: 'beats',
    query: { source: BEATS_SOURCE },
    body: beatLayer(town),
  });
}
