import { z } from 'zod';
import { EVERY_TENANT, Tenant, TenantDirectory, TenantId } from '../../../domain/ledger/tenant.ts';
import { words } from '../../../domain/ledger/text.ts';
import { createTenant } from '../../../domain/tenancy/tenants/create-tenant.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { TenantStore } from '../../shared/store/tenant-store.ts';
import { templateNamed, templateNames } from '../templates.ts';

const Template = z.object({ id: z.string(), name: z.string(), description: z.string().optional() });

export const tenantRoutes = [
  route('POST /v1/tenants', {
    summary: 'Create a tenant from a template',
    access: ['operator'],
    body: z.strictObject({ id: TenantId, template: words(80) }),
    answer: Tenant,
    status: 201,
    async handle({ body: { id, template }, run }) {
      const first = templateNamed(template, 'invalid');
      // Listed first: a listed tenant that does not exist is harmless, and one that the sweep cannot find is not.
      await run((ledger) => ledger.overwrite(TenantDirectory, { id }));
      return run((ledger) => createTenant(ledger, template, first), new TenantStore(id));
    },
  }),
  route('GET /v1/tenants', {
    summary: 'List the tenants',
    access: ['operator'],
    query: z.strictObject(paging(200)),
    answer: listOf(z.object({ id: TenantId })),
    handle: ({ query, run }) => run((ledger) => ledger.page(TenantDirectory, { ...EVERY_TENANT, ...query })),
  }),
  route('GET /v1/tenants/{tenant}', {
    summary: 'Read a tenant',
    access: ['operator', 'admin'],
    answer: Tenant,
    handle: ({ run }) => run((ledger) => ledger.tenant),
  }),
  route('GET /v1/templates', {
    summary: 'List the policy templates',
    access: ['operator', 'admin'],
    answer: listOf(Template),
    handle: async () => ({
      items: templateNames().map((id) => {
        const { name, description } = templateNamed(id, 'not-found').policy;
        return { id, name, description };
      }),
    }),
  }),
  route('GET /v1/templates/{template}', {
    summary: 'Read a template’s YAML',
    access: ['operator', 'admin'],
    answer: Template.extend({ source: z.string() }),
    async handle({ params }) {
      const { policy, source } = templateNamed(params.template, 'not-found');
      return { id: params.template, name: policy.name, description: policy.description, source };
    },
  }),
];
