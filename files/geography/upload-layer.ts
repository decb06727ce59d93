import type { Client } from 'openapi-fetch';
import type { LayerName } from '../../domain/geography/layer.ts';
import type { paths } from '../../generated/api.d.ts';

/** Takes a layer through the API's three steps. Until the last succeeds, the tenant keeps the layer it had. */
export async function uploadLayer(
  api: Client<paths>,
  { tenant, layer, source, parts }: { tenant: string; layer: LayerName; source: string; parts: string[] },
  onProgress?: (share: number) => void,
) {
  const begun = await api.POST('/v1/tenants/{tenant}/geography/uploads', {
    params: { path: { tenant } },
    body: { layer, source: source.slice(0, 200), parts: parts.length },
  });
  if (!begun.data) throw begun.error;
  const path = { tenant, id: begun.data.id };
  for (const [number, text] of parts.entries()) {
    await api.PUT('/v1/tenants/{tenant}/geography/uploads/{id}/parts/{number}', {
      params: { path: { ...path, number: String(number) } },
      body: { text },
    });
    onProgress?.((number + 1) / parts.length);
  }
  const done = await api.POST('/v1/tenants/{tenant}/geography/uploads/{id}/activate', { params: { path } });
  if (!done.data) throw done.error;
  return done.data;
}
