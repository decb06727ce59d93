import { readAnswer } from '../../domain/integrations/open311/city-server.ts';
import { claimPosting, recordAnswer } from '../../domain/integrations/open311/referral-posting.ts';
import { TenantStore } from '../shared/store/tenant-store.ts';
import { callOut } from './call-out.ts';
import { enqueue, type ReferralMessage } from './outbound.ts';

const TIMEOUT_SECONDS = 10;

/** Takes one step in posting a referral to a city's Open311 server, and queues the next. */
export async function postReferral(message: ReferralMessage): Promise<void> {
  const store = new TenantStore(message.tenant);
  let { request, at } = await store.run((ledger) => claimPosting(ledger, message));
  if (request) {
    const reply = await callOut({ ...request, timeoutSeconds: TIMEOUT_SECONDS });
    const answer =
      reply.error === undefined
        ? readAnswer(reply.status, reply.body)
        : { taken: false as const, why: reply.error, final: false };
    at = await store.run((ledger) => recordAnswer(ledger, message, answer));
  }
  if (at) await enqueue([{ message, at }]);
}
