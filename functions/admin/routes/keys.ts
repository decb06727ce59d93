import { z } from 'zod';
import {
  ApiKey,
  ApiKeys,
  EVERY_KEY,
  issueKey,
  revokeKey,
  withoutSecret,
} from '../../../domain/tenancy/access/api-key.ts';
import { Grant } from '../../../domain/tenancy/access/grant.ts';
import { hashOf, newSecret, tokenFor } from '../../shared/access/key-token.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { closeSocketsOf } from '../../socket/connections.ts';

export const keyRoutes = [
  route('POST /v1/tenants/{tenant}/keys', {
    summary: 'Issue a key',
    access: ['operator', 'admin'],
    body: Grant,
    answer: ApiKey.extend({ token: z.string().describe('Shown only here.') }),
    status: 201,
    secret: true,
    handle({ body, run }) {
      const secret = newSecret();
      return run((ledger) => {
        const key = issueKey(ledger, body, hashOf(secret));
        return { ...key, token: tokenFor(ledger.tenantId, key.id, secret) };
      });
    },
  }),
  route('GET /v1/tenants/{tenant}/keys', {
    summary: 'List the keys',
    access: ['operator', 'admin'],
    query: z.strictObject(paging(200)),
    answer: listOf(ApiKey),
    async handle({ query, run }) {
      const page = await run((ledger) => ledger.page(ApiKeys, { ...EVERY_KEY, ...query }));
      return { ...page, items: page.items.map(withoutSecret) };
    },
  }),
  route('DELETE /v1/tenants/{tenant}/keys/{id}', {
    summary: 'Revoke a key and close its sockets',
    access: ['operator', 'admin'],
    answer: ApiKey,
    // Even when the key is already gone, so that repeating a revocation that failed halfway finishes it.
    handle: ({ params, store, run }) =>
      run((ledger) => revokeKey(ledger, params.id)).finally(() => closeSocketsOf(store, params.id)),
  }),
];
