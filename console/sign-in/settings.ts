import type { Schemas } from '../../generated/api.d.ts';
import { api } from '../session/api.ts';
import { queries } from '../session/queries.ts';

export type Oidc = NonNullable<Schemas['SignInSettings']['oidc']>;

export const signInSettings = {
  queryKey: ['sign-in-settings'],
  queryFn: () => api.GET('/v1/sign-in'),
  staleTime: Number.POSITIVE_INFINITY,
  retry: true,
};

/** Absent where only keys are used, and then the OpenID Connect library is never loaded. */
export async function loadIssuer() {
  const { oidc } = await queries.fetchQuery(signInSettings);
  return oidc && new (await import('./issuer.ts')).Issuer(oidc);
}

export const kindOfToken = (token: string) =>
  token.startsWith('tf_') ? 'key' : token.split('.').length === 3 ? 'person' : 'operator';
