import { useDraft } from '../../controls/use-draft.ts';
import { api } from '../../session/api.ts';

export const readVersion = (tenant: string, version: number) =>
  api.GET('/v1/tenants/{tenant}/policies/{version}', { tenant, version });

/** The YAML being edited, and the version that was in force when the editing began. */
export const usePolicyDraft = () => useDraft<{ source: string; basedOn: number } | null>('policy', null);
