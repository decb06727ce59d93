import { queueHandler } from '../shared/platform/queue-handler.ts';
import type { OutboundMessage } from './outbound.ts';
import { postReferral } from './post-referral.ts';
import { sendWebhooks } from './send-webhooks.ts';

/** Each destination's messages are worked apart from the others', so that none waits for another. */
export const handler = queueHandler<OutboundMessage>(
  (message) => `${message.tenant} ${message.kind === 'webhook' ? message.webhookId : message.handoverId}`,
  async (messages) => {
    const [first] = messages;
    if (first?.kind === 'referral') await postReferral(first);
    else if (first)
      await sendWebhooks(
        first,
        messages.filter((message) => message.kind === 'webhook'),
      );
  },
);
