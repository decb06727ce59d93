import type { Policy } from '../../domain/policy/policy.ts';
import { type Api, connect } from './connect.ts';

export interface TenantOptions {
  tenant?: string;
  json?: boolean;
}

export const TENANT_OPTION = ['--tenant <id>', "the tenant, when the token is the operator's"] as const;

/** A client, and the tenant that the operator names, or else for the key's own. */
export async function connectToTenant({ tenant }: TenantOptions = {}) {
  const api = connect(tenant ? 'operator' : 'tenant');
  return { api, tenant: tenant ?? (await api.GET('/v1/me')).tenant };
}

/** The OpenAPI document leaves the compiled policy's shape open. */
export const policyOf = async (api: Api) => (await api.GET('/v1/policy')).policy as Policy;
