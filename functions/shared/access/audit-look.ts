import { audit } from '../../../domain/ledger/audit.ts';
import { cut } from '../../../domain/ledger/text.ts';
import type { Request, Route } from '../http/route.ts';
import { logger } from '../platform/logger.ts';

const MAX_TERMS_LENGTH = 1000;

/** Puts a look at records on the audit trail, before the answer leaves. */
export async function auditLook(
  route: Route,
  { store, actor, params, query, body, event }: Request,
): Promise<void> {
  const action = route.audit;
  if (!action) return;
  const {
    cursor: _cursor,
    limit: _limit,
    narrative: _narrative,
    ...terms
  } = Object.assign({}, query, body) as Record<string, unknown>;
  const asked = Object.keys(terms).length > 0 ? ` ${cut(JSON.stringify(terms), MAX_TERMS_LENGTH)}` : '';
  const subject = Object.entries<string>(params).find(([name]) => name !== 'tenant')?.[1];
  const text = `${route.method} ${event.rawPath}${asked}`;
  try {
    await store.run((ledger) => audit(ledger, { action, subject, text }), actor);
  } catch (error) {
    // A dispatcher must be able to open a call while storage takes no writes. A search or export can wait.
    if (action !== 'read') throw error;
    logger.error('A read went unaudited', { tenant: store.tenantId, actor: actor.id, subject, error });
  }
}
