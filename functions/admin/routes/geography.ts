import { z } from 'zod';
import { GEOGRAPHY_LIMITS, Geography, LayerName, LayerVersion } from '../../../domain/geography/layer.ts';
import {
  activateUpload,
  activeGeography,
  beginUpload,
  receivePart,
  removeLayer,
} from '../../../domain/geography/loading.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { remark } from '../../../domain/ledger/text.ts';
import { mapOfGeoJson } from '../../../files/geography/map-file.ts';
import { readLayer } from '../../../files/geography/read-layer.ts';
import { StreetSummary } from '../../../files/geography/street-summary.ts';
import { Rejection } from '../../../files/tables/rejections.ts';
import { discardLeftovers } from '../../shared/geography/discard.ts';
import { route } from '../../shared/http/route.ts';
import type { TenantStore } from '../../shared/store/tenant-store.ts';
import { matchHazards } from '../match-hazards.ts';

const access = ['admin', 'operator'] as const;
const Loaded = LayerVersion.extend({ warnings: z.array(z.string()) });
const NAME_FIELDS: Partial<Record<LayerName, string>> = { addresses: 'address', streets: 'street' };

function layerNamed(name: string): LayerName {
  const layer = LayerName.safeParse(name).data;
  if (layer) return layer;
  throw new Refusal('not-found', `There is no layer "${name}". Use ${LayerName.options.join(', ')}.`, {
    field: 'layer',
  });
}

async function withHazards({ tenantId }: TenantStore, loaded: z.infer<typeof Loaded>) {
  if (loaded.layer !== 'streets' && loaded.layer !== 'places') return loaded;
  return { ...loaded, warnings: [...loaded.warnings, ...(await matchHazards(tenantId))] };
}

/** How an admin loads the tenant's map. */
export const geographyRoutes = [
  route('GET /v1/tenants/{tenant}/geography', {
    summary: 'The version of each layer that is in use',
    access,
    answer: Geography,
    handle: ({ run }) => run(activeGeography),
  }),
  route('PUT /v1/tenants/{tenant}/geography/{layer}', {
    summary: 'Replace a layer with GeoJSON that fits in one request',
    access,
    query: z.object({
      name: remark(100).describe(
        'The property that names an area, a street or a place, or holds an address.',
      ),
      source: remark(200),
    }),
    body: z.looseObject({ type: z.string() }).describe('A GeoJSON FeatureCollection.'),
    answer: Loaded.extend({ rejections: z.array(Rejection), streets: StreetSummary.optional() }),
    async handle({ params, query, body, store, run }) {
      const layer = layerNamed(params.layer);
      const map = query.name ? { [NAME_FIELDS[layer] ?? 'name']: query.name } : {};
      const file = await mapOfGeoJson(query.source ?? 'The body', body);
      const { parts, rejections, warnings, streets } = await readLayer(file, layer, { map });
      if (parts.length === 0)
        throw new Refusal('invalid', `No feature can be used. The first: ${rejections[0]?.reason}`);
      await discardLeftovers(store);
      const { id } = await store.run((ledger) =>
        beginUpload(ledger, { layer, parts: parts.length, source: query.source }),
      );
      for (const [number, text] of parts.entries())
        await store.run((ledger) => receivePart(ledger, id, number, text));
      const loaded = await withHazards(store, await run((ledger) => activateUpload(ledger, id)));
      return { ...loaded, warnings: [...warnings, ...loaded.warnings], rejections, streets };
    },
  }),
  route('DELETE /v1/tenants/{tenant}/geography/{layer}', {
    summary: 'Stop using a layer',
    access,
    answer: Geography,
    handle: ({ params, run }) => run((ledger) => removeLayer(ledger, layerNamed(params.layer))),
  }),
  route('POST /v1/tenants/{tenant}/geography/uploads', {
    summary: 'Begin loading a layer of any size, in parts',
    access,
    body: z.strictObject({ layer: LayerName, parts: z.int().min(1), source: remark(200) }),
    answer: LayerVersion,
    status: 201,
    async handle({ body, store, run }) {
      await discardLeftovers(store);
      return run((ledger) => beginUpload(ledger, body));
    },
  }),
  route('PUT /v1/tenants/{tenant}/geography/uploads/{id}/parts/{number}', {
    summary: 'Send one part, numbered from 0',
    access,
    body: z.strictObject({ text: z.string().min(1).max(GEOGRAPHY_LIMITS.partCharacters) }),
    answer: z.object({ received: z.int() }),
    handle: ({ params, body, run }) =>
      run((ledger) => receivePart(ledger, params.id, Number(params.number), body.text)),
  }),
  route('POST /v1/tenants/{tenant}/geography/uploads/{id}/activate', {
    summary: 'Check the parts, and put the layer in use in place of the last',
    access,
    answer: Loaded,
    handle: async ({ params, store, run }) =>
      withHazards(store, await run((ledger) => activateUpload(ledger, params.id))),
  }),
];
