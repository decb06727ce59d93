import { z } from 'zod';
import { audit } from '../../ledger/audit.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { after, Instant } from '../../ledger/time.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { checkGrant, Grant } from './grant.ts';

const INVITATION_SECONDS = 14 * 86_400;

export const Email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email('Give an email address, such as dispatcher@example.gov'));

/** An account at an issuer. Unlike an email address, it is never given to somebody else. */
export const Identity = z.object({ issuer: z.string(), subject: z.string() });
export type Identity = z.infer<typeof Identity>;

export const Person = z
  .object({
    id: z.string(),
    email: z.string(),
    ...Grant.shape,
    invitedAt: Instant,
    acceptBy: Instant.optional().describe('Present until the first sign-in.'),
    identity: Identity.optional().describe('The account that accepted the invitation.'),
  })
  .meta({ id: 'Person' });
export type Person = z.infer<typeof Person>;

export const EVERY_PERSON = { partition: 'people' };

export const People: RecordKind<Person> = {
  name: 'person',
  key: (id) => ({ ...EVERY_PERSON, sort: id }),
  id: (person) => person.id,
};

export const isAccountOf = (person: Person | undefined, { issuer, subject }: Identity): person is Person =>
  person?.identity?.issuer === issuer && person.identity.subject === subject;

export const hasLapsed = (person: Person, at: string) =>
  person.acceptBy !== undefined && person.acceptBy < at;

/** Inviting somebody who has yet to sign in replaces their invitation. */
export function invite(ledger: Ledger, id: string, email: string, grant: Grant): Person {
  if (ledger.get(People, id)?.identity) {
    const detail = `${email} has already signed in. Change their role, or remove them and invite them again.`;
    throw new Refusal('conflict', detail, { field: 'email' });
  }
  audit(ledger, { action: 'person.invited', subject: id, text: `Invited ${email} as ${grant.role}.` });
  return ledger.add(People, {
    id,
    email,
    ...checkGrant(policyIn(ledger), grant),
    invitedAt: ledger.at,
    acceptBy: after(ledger.now, INVITATION_SECONDS),
  });
}

/** The first sign-in binds an invitation to an account, for good. */
export function acceptInvitation(ledger: Ledger, id: string, identity: Identity): Person | undefined {
  const person = ledger.get(People, id);
  if (!person || hasLapsed(person, ledger.at)) return undefined;
  if (!person.identity) {
    Object.assign(person, { identity, acceptBy: undefined });
    audit(ledger, { action: 'person.joined', subject: id, text: `${person.email} first signed in.` });
  }
  return isAccountOf(person, identity) ? person : undefined;
}

export function regrant(ledger: Ledger, id: string, grant: Grant): Person {
  const person = ledger.need(People, id);
  const text = `Changed ${person.email} from ${person.role} to ${grant.role}.`;
  audit(ledger, { action: 'person.changed', subject: id, text });
  return Object.assign(person, checkGrant(policyIn(ledger), grant));
}

export function removePerson(ledger: Ledger, id: string): Person {
  const person = ledger.need(People, id);
  ledger.remove(People, id);
  audit(ledger, { action: 'person.removed', subject: id, text: `Removed ${person.email}.` });
  return person;
}
