import { z } from 'zod';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { policyIn } from '../../../domain/policy/policy-version.ts';
import { checkGrant, Grant } from '../../../domain/tenancy/access/grant.ts';
import {
  Email,
  EVERY_PERSON,
  invite,
  People,
  Person,
  regrant,
  removePerson,
} from '../../../domain/tenancy/access/person.ts';
import { hasIssuer } from '../../shared/access/authenticate.ts';
import { claimAddress, releaseAddress } from '../../shared/access/directory.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { setting } from '../../shared/platform/environment.ts';
import { closeSocketsOf } from '../../socket/connections.ts';

const userPool = () => import('../user-pool.ts');

const SignInSettings = z
  .object({
    socketUrl: z.string(),
    mapTileUrl: z.string().optional(),
    oidc: z
      .object({
        issuer: z.string(),
        clientId: z.string(),
        signOutUrl: z.string().optional().describe('For Cognito, whose sign-out is not the standard one.'),
      })
      .optional()
      .describe('Absent where only keys are used.'),
  })
  .meta({ id: 'SignInSettings' });

export const peopleRoutes = [
  route('GET /v1/sign-in', {
    summary: 'How the console signs in and connects',
    access: 'public',
    answer: SignInSettings,
    async handle() {
      const { MAP_TILE_URL, HOSTED_SIGN_IN_URL } = process.env;
      const signOutUrl = HOSTED_SIGN_IN_URL ? `${HOSTED_SIGN_IN_URL}/logout` : undefined;
      return {
        socketUrl: setting('SOCKET_URL'),
        mapTileUrl: MAP_TILE_URL || undefined,
        oidc: hasIssuer()
          ? { issuer: setting('OIDC_ISSUER'), clientId: setting('OIDC_AUDIENCE'), signOutUrl }
          : undefined,
      };
    },
  }),
  route('POST /v1/tenants/{tenant}/people', {
    summary: 'Invite a person',
    access: ['operator', 'admin'],
    body: Grant.extend({ email: Email }),
    answer: Person,
    status: 201,
    async handle({ body: { email, ...grant }, store, run }) {
      if (!hasIssuer()) {
        const detail =
          'This server has no OpenID Connect issuer, so nobody could accept. Issue a key instead.';
        throw new Refusal('conflict', detail);
      }
      await store.run((ledger) => checkGrant(policyIn(ledger), grant));
      const id = await claimAddress(store.tenantId, email);
      const person = await run((ledger) => invite(ledger, id, email, grant));
      await (await userPool()).openAccount(email);
      return person;
    },
  }),
  route('GET /v1/tenants/{tenant}/people', {
    summary: 'List the people and open invitations',
    access: ['operator', 'admin'],
    query: z.strictObject(paging(200)),
    answer: listOf(Person),
    handle: ({ query, run }) => run((ledger) => ledger.page(People, { ...EVERY_PERSON, ...query })),
  }),
  route('PUT /v1/tenants/{tenant}/people/{id}', {
    summary: 'Change a person’s name, role, agency or unit',
    access: ['operator', 'admin'],
    body: Grant,
    answer: Person,
    async handle({ params, body, store, run }) {
      const person = await run((ledger) => regrant(ledger, params.id, body));
      await closeSocketsOf(store, person.id);
      return person;
    },
  }),
  route('DELETE /v1/tenants/{tenant}/people/{id}', {
    summary: 'Remove a person and close their sockets',
    access: ['operator', 'admin'],
    answer: Person,
    async handle({ params: { id }, store, run }) {
      const person = await run((ledger) => removePerson(ledger, id)).finally(() => closeSocketsOf(store, id));
      if (await releaseAddress(store.tenantId, id)) await (await userPool()).closeAccount(person.email);
      return person;
    },
  }),
];
