import { z } from 'zod';
import { remark, words } from '../../../domain/ledger/text.ts';
import { Instant } from '../../../domain/ledger/time.ts';
import { checkPolicy } from '../../../domain/policy/check/check-policy.ts';
import { diffPolicies } from '../../../domain/policy/diff.ts';
import { policyIn } from '../../../domain/policy/policy-version.ts';
import { readPolicy } from '../../../domain/policy/read-policy.ts';
import { strandedBy } from '../../../domain/tenancy/tenants/activation.ts';
import { Trial, TrialCall, tryCall } from '../../../domain/tenancy/tenants/trial.ts';
import { loadCallTypes } from '../../../files/call-types/call-type-table.ts';
import { Rejection } from '../../../files/tables/rejections.ts';
import { sourceOf } from '../../../files/tables/source.ts';
import { route } from '../../shared/http/route.ts';

export const DRAFT_LIMIT_KB = 1024;

export const Source = z.string().describe('A policy’s YAML.');

export const PolicyChange = z
  .object({
    path: z.string(),
    change: z.enum(['added', 'removed', 'changed', 'reordered']),
    before: z.unknown().optional(),
    after: z.unknown().optional(),
    summary: z.string(),
  })
  .meta({ id: 'PolicyChange' });

export const PolicyProblem = z
  .object({
    severity: z.enum(['error', 'warning']),
    line: z.int(),
    column: z.int(),
    path: z.string(),
    message: z.string(),
    suggestion: z.string(),
  })
  .meta({ id: 'PolicyProblem' });

const LoadedCallTypes = z.object({
  source: z.string().describe('The draft with the call types in it. Nothing has been saved.'),
  assumedAgency: z.string().optional().describe('Given to new types whose rows named none.'),
  added: z.array(z.string()),
  changed: z.array(z.string()),
  removed: z.array(z.string()),
  accepted: z.int(),
  rejected: z.int(),
  rejections: z.array(Rejection),
});

const draftRoute = { access: ['operator', 'admin'], bodyLimitKb: DRAFT_LIMIT_KB } as const;

/** A draft lives with its author. These routes store nothing. */
export const policyDraftRoutes = [
  route('POST /v1/tenants/{tenant}/drafts/check', {
    ...draftRoute,
    summary: 'Check a draft policy, and compare it with the one in force',
    body: z.strictObject({ source: Source }),
    answer: z.object({
      valid: z.boolean(),
      problems: z.array(PolicyProblem),
      comparedWith: z.int().describe('The version in force.'),
      changes: z.array(PolicyChange),
      stranded: z
        .array(z.string())
        .describe('Open calls and units on duty that keep it from being activated.'),
    }),
    handle({ body, store }) {
      const { policy, problems } = checkPolicy(body.source);
      return store.run((ledger) => ({
        valid: policy !== undefined,
        problems,
        comparedWith: ledger.tenant.policyVersion,
        stranded: policy ? strandedBy(ledger, policy) : [],
        changes: policy ? diffPolicies(policyIn(ledger), policy) : [],
      }));
    },
  }),
  route('POST /v1/tenants/{tenant}/drafts/try', {
    ...draftRoute,
    summary: 'What a draft policy would do with a call',
    body: z.strictObject({ source: Source, call: TrialCall, at: Instant.optional() }),
    answer: Trial,
    handle: async ({ body: { source, call, at } }) =>
      tryCall(readPolicy(source), call, at ? Date.parse(at) : Date.now()),
  }),
  route('POST /v1/tenants/{tenant}/drafts/call-types', {
    ...draftRoute,
    summary: 'Write the call types of a CSV or Excel file into a draft policy',
    bodyLimitKb: 4096,
    body: z.strictObject({
      source: Source,
      file: z.strictObject({ name: words(200), base64: z.base64() }),
      replace: z.boolean().optional().describe('Drop the draft’s call types that the file does not have.'),
      agency: words(80).optional().describe('For rows that name none.'),
      map: z.record(z.string().max(40), z.string().max(200)).optional().describe('Field to column.'),
      sheet: remark(200),
      encoding: remark(40),
    }),
    answer: LoadedCallTypes,
    async handle({ body: { source, file, ...options } }) {
      const bytes = Buffer.from(file.base64, 'base64');
      const { reading: _reading, ...loaded } = await loadCallTypes(
        source,
        sourceOf(file.name, bytes),
        options,
      );
      return loaded;
    },
  }),
];
