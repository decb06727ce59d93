import { z } from 'zod';
import { Actor } from '../ledger/actor.ts';
import { audit } from '../ledger/audit.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { type RecordKind, sortable } from '../ledger/record-kind.ts';
import { Instant } from '../ledger/time.ts';
import type { Policy } from './policy.ts';
import { oncePerPolicy } from './policy-index.ts';

export const VersionNote = z
  .object({ version: z.int(), note: z.string().optional(), createdAt: Instant, createdBy: Actor })
  .meta({ id: 'PolicyVersion' });
export type VersionNote = z.infer<typeof VersionNote>;

const byVersion = <T extends { version: number }>(name: string, partition: string): RecordKind<T> => ({
  name,
  key: (version) => ({ partition, sort: sortable(Number(version)) }),
  id: ({ version }) => String(version),
});

export const POLICY_HISTORY = { partition: 'policy-history' };

// A version is three records, so that each has an item's whole size and the history lists cheaply.
// None is changed once stored: open calls, and every function's cache, rely on that.
export const PolicyVersions = byVersion<{ version: number; policy: Policy }>('policy version', 'policies');
export const PolicySources = byVersion<{ version: number; source: string }>(
  'policy version',
  'policy-sources',
);
export const VersionNotes = byVersion<VersionNote>('policy version', POLICY_HISTORY.partition);

/** A policy that has passed its checks, and the YAML as its author wrote it. */
export interface CheckedPolicy {
  policy: Policy;
  source: string;
}

export function storeVersion(
  ledger: Ledger,
  version: number,
  { policy, source }: CheckedPolicy,
  note: string | undefined,
): VersionNote {
  ledger.add(PolicyVersions, { version, policy });
  ledger.add(PolicySources, { version, source });
  const text = `Saved policy version ${version}${note ? `: ${note}` : '.'}`;
  audit(ledger, { action: 'policy.saved', subject: String(version), text });
  return ledger.add(VersionNotes, { version, note, createdAt: ledger.at, createdBy: ledger.actor });
}

/** A stored version lacks the sections that the language has gained since it was compiled. */
const withLaterSections = oncePerPolicy((policy): Policy => {
  const { guarantees = [], dangerWords = [], urgentTransfers = [], lifecycles = [] } = policy;
  return { ...policy, guarantees, dangerWords, urgentTransfers, lifecycles };
});

/** The tenant's active policy, or the version that a record began with. */
export const policyIn = (ledger: Ledger, version = ledger.tenant.policyVersion): Policy =>
  withLaterSections(ledger.immutable(PolicyVersions, String(version)).policy);
