import type { Client } from '../../client/client.ts';
import type { LayerName } from '../../domain/geography/layer.ts';

/** Takes a layer through the API's three steps. Until the last succeeds, the tenant keeps the layer it had. */
export async function uploadLayer(
  api: Client,
  { tenant, layer, source, parts }: { tenant: string; layer: LayerName; source: string; parts: string[] },
  onProgress?: (share: number) => void,
) {
  const { id } = await api.POST('/v1/tenants/{tenant}/geography/uploads', {
    tenant,
    body: { layer, source: source.slice(0, 200), parts: parts.length },
  });

  for (const [number, text] of parts.entries()) {
    await api.PUT('/v1/tenants/{tenant}/geography/uploads/{id}/parts/{number}', {
      tenant,
      id,
      number,
      body: { text },
    });
    onProgress?.((number + 1) / parts.length);
  }
  return api.POST('/v1/tenants/{tenant}/geography/uploads/{id}/activate', { tenant, id });
}
