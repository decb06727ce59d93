import { Refusal } from '../../../domain/ledger/refusal.ts';
import type { DirectoryEntry } from '../../../domain/tenancy/access/directory-entry.ts';
import { acceptInvitation, isAccountOf, People } from '../../../domain/tenancy/access/person.ts';
import { setting } from '../platform/environment.ts';
import { TenantStore } from '../store/tenant-store.ts';
import { accountIdOf, personIdOf, readDirectoryEntry, setDirectoryEntry } from './directory.ts';
import { idTokenChecker, type SignedIn } from './id-token.ts';
import { type AlsoRead, actorOf, type Session } from './session.ts';

const check = idTokenChecker(setting('OIDC_ISSUER'), setting('OIDC_AUDIENCE'));

/** Where each account was last found. Its person is still read on every request. */
const lastFound = new Map<string, DirectoryEntry>();

export async function authenticatePerson(token: string, alsoRead: AlsoRead): Promise<Session> {
  const signedIn = await check(token);
  const { identity, expiresAt } = signedIn;
  const account = accountIdOf(identity);
  const sessionAt = async (entry: DirectoryEntry | undefined): Promise<Session | undefined> => {
    if (!entry) return undefined;
    const store = new TenantStore(entry.tenant);
    await store.prefetch([People.key(entry.personId), ...alsoRead(entry.personId)]);
    const person = await store.run((ledger) => ledger.peek(People, entry.personId));
    if (!isAccountOf(person, identity)) return undefined;
    lastFound.set(account, entry);
    return { store, actor: actorOf(person), expiresAt };
  };
  const session =
    (await sessionAt(lastFound.get(account))) ??
    (await sessionAt(await readDirectoryEntry(account))) ??
    (await sessionAt(await join(signedIn)));
  if (session) return session;
  throw new Refusal(
    'unauthenticated',
    signedIn.email
      ? `No centre has an open invitation for ${signedIn.email}. Ask your admin for one.`
      : 'Your issuer has not verified your email address, so no invitation can be matched to you.',
  );
}

async function join({ identity, email }: SignedIn): Promise<DirectoryEntry | undefined> {
  const invitation = email && (await readDirectoryEntry(personIdOf(email)));
  if (!invitation) return undefined;
  const { tenant, personId } = invitation;
  if (!(await new TenantStore(tenant).run((ledger) => acceptInvitation(ledger, personId, identity))))
    return undefined;
  await setDirectoryEntry({ id: accountIdOf(identity), tenant, personId });
  return invitation;
}
