import { hash } from 'node:crypto';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { PLATFORM } from '../../../domain/ledger/tenant.ts';
import { DirectoryEntries, type DirectoryEntry } from '../../../domain/tenancy/access/directory-entry.ts';
import { hasLapsed, type Identity, People } from '../../../domain/tenancy/access/person.ts';
import { TenantStore } from '../store/tenant-store.ts';

/** Longer than any request, so that an invitation still being written keeps its address. */
const INVITING_MS = 60_000;

const idFrom = (...parts: string[]) => hash('sha256', JSON.stringify(parts), 'hex').slice(0, 32);

/** Only ASCII is folded: full case folding would make the Kelvin sign a "k", and so another's address. */
export const personIdOf = (email: string) => idFrom(email.replace(/[A-Z]/g, (it) => it.toLowerCase()));
export const accountIdOf = ({ issuer, subject }: Identity) => idFrom(issuer, subject);

const platform = () => new TenantStore(PLATFORM);

export const readDirectoryEntry = (id: string) =>
  platform().run((ledger) => ledger.peek(DirectoryEntries, id));

export const setDirectoryEntry = (entry: Omit<DirectoryEntry, 'setAt'>) =>
  platform().run((ledger) => ledger.overwrite(DirectoryEntries, { ...entry, setAt: ledger.now }));

/** A person belongs to one tenant, because their token has to name it. */
export async function claimAddress(tenant: string, email: string): Promise<string> {
  const id = personIdOf(email);
  const taken = new Refusal('conflict', `${email} belongs to another centre, which must remove it first.`, {
    field: 'email',
  });
  const earlier = await readDirectoryEntry(id);
  if (earlier && earlier.tenant !== tenant) {
    const stands = await new TenantStore(earlier.tenant).run((ledger) => {
      const person = ledger.peek(People, id);
      return person ? !hasLapsed(person, ledger.at) : ledger.now - earlier.setAt < INVITING_MS;
    });
    if (stands) throw taken;
  }
  await platform().run((ledger) => {
    const current = ledger.get(DirectoryEntries, id);
    if (current && current.tenant !== tenant && JSON.stringify(current) !== JSON.stringify(earlier))
      throw taken;
    ledger.add(DirectoryEntries, { id, tenant, personId: id, setAt: ledger.now });
  });
  return id;
}

/** False if the address has since gone to another tenant. */
export const releaseAddress = (tenant: string, personId: string): Promise<boolean> =>
  platform().run((ledger) => {
    const ours = ledger.get(DirectoryEntries, personId)?.tenant === tenant;
    if (ours) ledger.remove(DirectoryEntries, personId);
    return ours;
  });
