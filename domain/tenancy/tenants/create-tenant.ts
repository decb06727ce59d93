import { audit } from '../../ledger/audit.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { type Tenant, Tenants } from '../../ledger/tenant.ts';
import { type CheckedPolicy, storeVersion } from '../../policy/policy-version.ts';

export function createTenant(ledger: Ledger, template: string, first: CheckedPolicy): Tenant {
  const id = ledger.tenantId;
  if (ledger.get(Tenants, id)) {
    throw new Refusal('conflict', `There is already a tenant "${id}"; choose another id.`, { field: 'id' });
  }
  audit(ledger, { action: 'tenant.created', subject: id, text: `Created from the template ${template}.` });
  storeVersion(ledger, 1, first, `The template ${template}`);
  return ledger.add(Tenants, { id, template, policyVersion: 1, createdAt: ledger.at });
}
