import type { Api } from '../client/connect.ts';
import { ServerRefusal } from '../client/problem.ts';

export const SMOKE_TENANT = 'smoke-test';

/** It pages nobody, and its one deadline is seconds away. */
const POLICY = `format: 1
name: Smoke test
timeZone: UTC
agencies:
  - { id: test, name: Test, discipline: police, priorities: [1], unitKinds: [{ id: car, name: Car }] }
posts: [{ id: supervisor, name: Supervisor }]
chain: { posts: [supervisor] }
callTypes: [{ code: TEST, name: Synthetic test call, agency: test, priority: 1 }]
holding: [{ id: test-holding, notify: { post: supervisor, after: 2s } }]
`;

/** One tenant serves every run, so that a test each hour does not leave a tenant each hour. */
export async function prepareTenant(operator: Api): Promise<void> {
  const tenant = SMOKE_TENANT;
  await operator.POST('/v1/tenants', { body: { id: SMOKE_TENANT, template: 'starter' } }).catch((error) => {
    if (!(error instanceof ServerRefusal && error.status === 409)) throw error;
  });
  const { source } = await operator.GET('/v1/tenants/{tenant}/policies/{version}', {
    tenant,
    version: 'active',
  });
  if (source !== POLICY)
    await operator.POST('/v1/tenants/{tenant}/policies', {
      tenant,
      body: { source: POLICY, activate: true },
    });
}
