import { EVENT_TYPES } from '../../domain/integrations/webhooks/event-types.ts';
import type { Operation, Schema } from './shapes.ts';

const HEADERS = {
  'webhook-id': 'The event’s id, the same on every attempt.',
  'webhook-timestamp': 'When this attempt was made, in seconds since 1970.',
  'webhook-signature': 'As Standard Webhooks defines it.',
};

/** The one request that Tenfour makes of a webhook's receiver. */
export const webhookOperation = (message: Schema): Operation => ({
  operationId: 'receiveEvent',
  tags: ['Webhooks'],
  summary: 'What a webhook’s receiver is sent',
  description: `Types: ${[...EVENT_TYPES, 'webhook.test'].map((type) => `\`${type}\``).join(', ')}.`,
  security: [],
  'x-roles': [],
  parameters: Object.entries(HEADERS).map(([name, description]) => ({
    name,
    in: 'header',
    required: true,
    description,
    schema: { type: 'string' },
  })),
  requestBody: { required: true, content: { 'application/json': { schema: message } } },
  responses: {
    '2XX': { description: 'Delivered.' },
    410: { description: 'Disables the webhook.' },
    default: { description: 'Tried again later.' },
  },
});
