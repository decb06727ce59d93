import { z } from 'zod';
import { Actor, actsAs, ROLES } from '../../../domain/ledger/actor.ts';
import { Instant } from '../../../domain/ledger/time.ts';
import { policyIn } from '../../../domain/policy/policy-version.ts';
import { route } from '../../shared/http/route.ts';

export const sessionRoutes = [
  route('GET /v1/me', {
    summary: 'Whose credential this is, and the server’s time',
    access: ROLES,
    answer: z.object({ tenant: z.string(), actor: Actor, now: Instant, policyVersion: z.int() }),
    handle: ({ run }) =>
      run(({ tenant, actor, at }) => ({
        tenant: tenant.id,
        actor,
        now: at,
        policyVersion: tenant.policyVersion,
      })),
  }),
  route('GET /v1/policy', {
    summary: 'The active policy, or an earlier version, compiled',
    access: ROLES.filter((role) => role !== 'integration'),
    query: z.object({ version: z.coerce.number().int().min(1).max(999_999_999).optional() }),
    answer: z.object({ version: z.int(), policy: z.looseObject({}) }),
    handle: ({ query, actor, run }) =>
      run((ledger) => {
        const version = query.version ?? ledger.tenant.policyVersion;
        const policy = policyIn(ledger, version);
        // Supervisors' own numbers and addresses are for those who may have to ring them.
        const posts = actsAs(actor, 'call-taker')
          ? policy.posts
          : policy.posts.map(({ id, name }) => ({ id, name }));
        return { version, policy: { ...policy, posts } };
      }),
  }),
];
