import { useQuery } from '@tanstack/react-query';
import { api } from '../session/api.ts';
import { signInSettings } from '../sign-in/settings.ts';

/** Call entry opens a map for every call, and layers are loaded a few times a year. */
const rarely = {
  staleTime: 10 * 60_000,
  refetchInterval: ({ state }: { state: { error: unknown } }) => (state.error ? 15_000 : 60 * 60_000),
};

/** What lies under the pins: the tenant's areas and streets, and the deployment's outside tiles. */
export function useBaseMap() {
  const { data: areas } = useQuery({ queryKey: ['areas'], queryFn: () => api.GET('/v1/areas'), ...rarely });
  const { data: map } = useQuery({ queryKey: ['map'], queryFn: () => api.GET('/v1/map'), ...rarely });
  const tileUrl = useQuery(signInSettings).data?.mapTileUrl;
  const streets = map?.streets;
  const named = [streets?.source, ...(areas?.sources ?? []), tileUrl && `Tiles: ${tileUrl.split('/')[2]}`];
  const sources = [...new Set(named)].filter(Boolean).join(' · ');
  return { areas, streets, tileUrl, sources, hasStreets: Boolean(streets || tileUrl) };
}
