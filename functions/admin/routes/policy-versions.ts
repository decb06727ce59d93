import { z } from 'zod';
import type { Ledger } from '../../../domain/ledger/ledger.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { Tenant, Tenants } from '../../../domain/ledger/tenant.ts';
import { remark } from '../../../domain/ledger/text.ts';
import { checkPolicy } from '../../../domain/policy/check/check-policy.ts';
import { diffPolicies } from '../../../domain/policy/diff.ts';
import {
  POLICY_HISTORY,
  PolicySources,
  policyIn,
  VersionNote,
  VersionNotes,
} from '../../../domain/policy/policy-version.ts';
import { refusalFor } from '../../../domain/policy/read-policy.ts';
import { activate, rollBack, saveVersion } from '../../../domain/tenancy/tenants/activation.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { DRAFT_LIMIT_KB, PolicyChange, PolicyProblem, Source } from './policy-drafts.ts';

const access = ['operator', 'admin'] as const;
const Listed = VersionNote.extend({ active: z.boolean() });
const warnings = z
  .array(PolicyProblem)
  .describe('The checker’s warnings, such as what the policy leaves unprotected. None stops an activation.');
const InForce = Tenant.extend({ warnings });

/** The tenant, with what the checker says of the version that is now in force. */
function withWarnings(ledger: Ledger, tenant: Tenant) {
  const { problems } = checkPolicy(ledger.need(PolicySources, String(tenant.policyVersion)).source);
  return { ...tenant, warnings: problems.filter(({ severity }) => severity === 'warning') };
}

function numbered(version: string): number {
  if (/^[1-9]\d{0,8}$/.test(version)) return Number(version);
  throw new Refusal('not-found', `There is no policy version "${version}". Versions are numbered from 1.`);
}

export const policyVersionRoutes = [
  route('POST /v1/tenants/{tenant}/policies', {
    summary: 'Check a policy and save it as the next version',
    access,
    bodyLimitKb: DRAFT_LIMIT_KB,
    body: z.strictObject({
      source: Source,
      note: remark(500).describe('Why it changed.'),
      activate: z
        .boolean()
        .optional()
        .describe('Also put it in force; if that is refused, nothing is saved.'),
      basedOn: z.int().optional().describe('Refuse unless this version is still the one in force.'),
    }),
    answer: Listed.extend({ warnings }),
    status: 201,
    handle({ body: { source, note, basedOn, activate: active = false }, run }) {
      const { policy, problems } = checkPolicy(source);
      if (!policy) throw refusalFor(problems);
      return run((ledger) => {
        const inForce = ledger.need(Tenants, ledger.tenantId).policyVersion;
        if (basedOn !== undefined && basedOn !== inForce) {
          const detail = `This was edited from version ${basedOn}, and version ${inForce} has since been activated. Check its changes again.`;
          throw new Refusal('conflict', detail, { field: 'basedOn' });
        }
        const saved = saveVersion(ledger, { policy, source }, note);
        if (active) activate(ledger, saved.version, policy);
        return { ...saved, active, warnings: problems };
      });
    },
  }),
  route('GET /v1/tenants/{tenant}/policies', {
    summary: 'List the policy’s versions, newest first',
    access,
    query: z.strictObject(paging(100)),
    answer: listOf(Listed),
    handle: ({ query, run }) =>
      run((ledger) => {
        const page = ledger.page(VersionNotes, { ...POLICY_HISTORY, ...query, descending: true });
        const items = page.items.map((it) => ({ ...it, active: it.version === ledger.tenant.policyVersion }));
        return { ...page, items };
      }),
  }),
  route('GET /v1/tenants/{tenant}/policies/{version}', {
    summary: 'Read a version’s YAML; `active` names the one in force',
    access,
    answer: Listed.extend({ source: z.string() }),
    handle: ({ params, run }) =>
      run((ledger) => {
        const inForce = ledger.tenant.policyVersion;
        const version = params.version === 'active' ? inForce : numbered(params.version);
        const { source } = ledger.need(PolicySources, String(version));
        return { ...ledger.need(VersionNotes, String(version)), active: version === inForce, source };
      }),
  }),
  route('GET /v1/tenants/{tenant}/policies/{version}/diff', {
    summary: 'What a version changes',
    access,
    query: z.strictObject({
      from: z.coerce
        .number()
        .int()
        .min(1)
        .max(999_999_999)
        .optional()
        .describe('The version before it, unless given.'),
    }),
    answer: z.object({ from: z.int(), to: z.int(), changes: z.array(PolicyChange) }),
    handle({ params, query, run }) {
      const to = numbered(params.version);
      const from = query.from ?? Math.max(1, to - 1);
      return run((ledger) => ({
        from,
        to,
        changes: diffPolicies(policyIn(ledger, from), policyIn(ledger, to)),
      }));
    },
  }),
  route('POST /v1/tenants/{tenant}/policies/{version}/activate', {
    summary: 'Put a version in force for new calls',
    access,
    answer: InForce,
    handle({ params, run }) {
      const version = numbered(params.version);
      return run((ledger) => withWarnings(ledger, activate(ledger, version, policyIn(ledger, version))));
    },
  }),
  route('POST /v1/tenants/{tenant}/policies/rollback', {
    summary: 'Undo the last activation',
    access,
    answer: InForce,
    handle: ({ run }) => run((ledger) => withWarnings(ledger, rollBack(ledger))),
  }),
];
