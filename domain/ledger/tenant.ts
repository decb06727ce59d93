import { z } from 'zod';
import type { Key, RecordKind } from './record-kind.ts';
import { Instant } from './time.ts';

export const TenantId = z
  .string()
  .regex(
    /^[a-z0-9][a-z0-9-]{0,47}$/,
    'Use up to 48 lower-case letters, digits and hyphens, such as "river-county".',
  );

export const Tenant = z
  .object({
    id: TenantId,
    template: z.string().optional(),
    policyVersion: z.int(),
    earlierVersions: z.array(z.int()).optional().describe('What rolling back returns to, latest first.'),
    geographyVersion: z.string().optional(),
    createdAt: Instant,
  })
  .meta({ id: 'Tenant' });
export type Tenant = z.infer<typeof Tenant>;

export const TENANT_KEY: Key = { partition: 'tenant', sort: 'tenant' };

export const Tenants: RecordKind<Tenant> = {
  name: 'tenant',
  key: () => TENANT_KEY,
  id: (tenant) => tenant.id,
};

/** Owns the few records that belong to no tenant. No tenant can take this id. */
export const PLATFORM = '_platform';

/** Filed under `PLATFORM`, so that the sweep can visit every tenant without a scan. */
export const TenantDirectory: RecordKind<{ id: string }> = {
  name: 'tenant',
  key: (id) => ({ partition: 'tenants', sort: id }),
  id: (entry) => entry.id,
};

export const EVERY_TENANT = { partition: 'tenants' };
