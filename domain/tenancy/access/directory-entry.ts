import type { RecordKind } from '../../ledger/record-kind.ts';

/**
 * Filed under the platform, by the hash of an email address or of an account, to say where to look
 * for a person. It admits nobody: the tenant's own record of them does.
 */
export interface DirectoryEntry {
  id: string;
  tenant: string;
  personId: string;
  setAt: number;
}

export const DirectoryEntries: RecordKind<DirectoryEntry> = {
  name: 'signpost',
  key: (id) => ({ partition: `signpost#${id}`, sort: 'signpost' }),
  id: (entry) => entry.id,
};
