import { queueHandler } from '../shared/platform/queue-handler.ts';
import type { Errand } from './outbound.ts';
import { postReferral } from './post-referral.ts';
import { sendWebhooks } from './send-webhooks.ts';

/** Each destination's errands are worked apart from the others', so that none waits for another. */
export const handler = queueHandler<Errand>(
  (errand) => `${errand.tenant} ${errand.kind === 'webhook' ? errand.webhookId : errand.handoverId}`,
  async (errands) => {
    const [first] = errands;
    if (first?.kind === 'referral') await postReferral(first);
    else if (first)
      await sendWebhooks(
        first,
        errands.filter((errand) => errand.kind === 'webhook'),
      );
  },
);
