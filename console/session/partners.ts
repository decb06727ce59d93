import { useQuery } from '@tanstack/react-query';
import type { Partner } from '../../domain/dispatch/aid/partner.ts';
import { api } from './api.ts';
import { useCentre, useMay } from './centre.ts';
import { queries } from './queries.ts';

const queryKey = ['partners'];

/** Every agreement on mutual aid, for those who may ask for it. */
export function usePartners() {
  const { tenant } = useCentre();
  return useQuery({
    queryKey,
    queryFn: async () => (await api.GET('/v1/tenants/{tenant}/partners', { tenant })).items,
    enabled: useMay('GET /v1/tenants/{tenant}/partners'),
  });
}

export const mayBeAsked = ({ status, theirs }: Partner) =>
  status === 'in-force' && Boolean(theirs?.agencies?.length);

export const partnersNow = () => queries.getQueryData<Partner[]>(queryKey)?.filter(mayBeAsked);
