import { auditRoutes } from './routes/audit.ts';
import { exportRoutes } from './routes/export.ts';
import { geographyRoutes } from './routes/geography.ts';
import { keyRoutes } from './routes/keys.ts';
import { operationRoutes } from './routes/operations.ts';
import { partnerRoutes } from './routes/partners.ts';
import { peopleRoutes } from './routes/people.ts';
import { policyDraftRoutes } from './routes/policy-drafts.ts';
import { policyVersionRoutes } from './routes/policy-versions.ts';
import { rosterRoutes } from './routes/roster.ts';
import { tenantRoutes } from './routes/tenants.ts';

export const routes = [
  ...tenantRoutes,
  ...keyRoutes,
  ...peopleRoutes,
  ...partnerRoutes,
  ...policyVersionRoutes,
  ...policyDraftRoutes,
  ...rosterRoutes,
  ...geographyRoutes,
  ...auditRoutes,
  ...exportRoutes,
  ...operationRoutes,
];
