import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import {
  addWebhook,
  changeWebhook,
  redeliver,
  removeWebhook,
  rotateSecret,
  sendTest,
  WebhookChange,
} from '../../domain/integrations/webhooks/commands.ts';
import { Delivery, deliveriesOf, deliveriesTo } from '../../domain/integrations/webhooks/delivery.ts';
import {
  EVERY_WEBHOOK,
  NewWebhook,
  shown,
  Webhook,
  Webhooks,
} from '../../domain/integrations/webhooks/webhook.ts';
import { Refusal } from '../../domain/ledger/refusal.ts';
import { allowsPrivate, until } from '../courier/call-out.ts';
import { addressesOf } from '../courier/destination.ts';
import { enqueue } from '../courier/outbound.ts';
import { listOf, paging } from '../shared/http/lists.ts';
import { route } from '../shared/http/route.ts';

const LOOKUP_MS = 2000;

/** A webhook tells of 911 calls, so the key that a 311 vendor holds may not make one. */
const forAdmins = { access: ['admin'], rate: 'tickets' } as const;

const WithSecret = Webhook.extend({
  secret: z.string().describe('Shown once. Standard Webhooks libraries take it as it is.'),
}).meta({
  id: 'WebhookWithSecret',
});

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

/** An early word for the admin; every delivery checks again. A name that does not resolve yet may do so later. */
async function checkDestination(url: string | undefined) {
  if (url === undefined) return;
  await until(AbortSignal.timeout(LOOKUP_MS), addressesOf(new URL(url), allowsPrivate())).catch((error) => {
    if (error instanceof Refusal) throw error;
  });
}

async function sent(tenant: string, delivery: Delivery) {
  await enqueue([
    { message: { kind: 'webhook', tenant, webhookId: delivery.webhookId, deliveryId: delivery.id } },
  ]);
  return delivery;
}

export const webhookRoutes = [
  route('POST /v1/webhooks', {
    summary: 'Add a webhook',
    ...forAdmins,
    body: NewWebhook,
    answer: WithSecret,
    status: 201,
    secret: true,
    async handle({ body, run }) {
      await checkDestination(body.url);
      const secret = newSecret();
      return run((ledger) => addWebhook(ledger, body, secret));
    },
  }),
  route('GET /v1/webhooks', {
    summary: 'List the webhooks',
    ...forAdmins,
    answer: listOf(Webhook),
    handle: ({ run }) => run((ledger) => ({ items: ledger.list(Webhooks, EVERY_WEBHOOK).map(shown) })),
  }),
  route('GET /v1/webhooks/{id}', {
    summary: 'Read a webhook and its health',
    ...forAdmins,
    answer: Webhook,
    handle: ({ params, run }) => run((ledger) => shown(ledger.need(Webhooks, params.id))),
  }),
  route('PATCH /v1/webhooks/{id}', {
    summary: 'Change, disable or enable a webhook',
    ...forAdmins,
    body: WebhookChange,
    answer: Webhook,
    async handle({ params, body, run }) {
      await checkDestination(body.url);
      return run((ledger) => changeWebhook(ledger, params.id, body));
    },
  }),
  route('DELETE /v1/webhooks/{id}', {
    summary: 'Remove a webhook',
    ...forAdmins,
    answer: Webhook,
    handle: ({ params, run }) => run((ledger) => removeWebhook(ledger, params.id)),
  }),
  route('POST /v1/webhooks/{id}/secret', {
    summary: 'Replace the secret; for a day, messages are signed with both',
    ...forAdmins,
    answer: WithSecret,
    secret: true,
    handle({ params, run }) {
      const secret = newSecret();
      return run((ledger) => rotateSecret(ledger, params.id, secret));
    },
  }),
  route('POST /v1/webhooks/{id}/test', {
    summary: 'Send a `webhook.test` message',
    ...forAdmins,
    answer: Delivery,
    status: 202,
    handle: async ({ params, run, store }) =>
      sent(store.tenantId, await run((ledger) => sendTest(ledger, params.id))),
  }),
  route('GET /v1/webhooks/{id}/deliveries', {
    summary: 'Read the last 30 days’ deliveries, newest first',
    ...forAdmins,
    query: z.object({
      ...paging(100),
      status: Delivery.shape.status.optional().describe('Leaves the others out of each page.'),
    }),
    answer: listOf(Delivery),
    handle: ({ params: { id }, query: { status, ...range }, run }) =>
      run((ledger) => {
        ledger.need(Webhooks, id);
        const page = ledger.page(deliveriesTo(id), { ...deliveriesOf(id), ...range });
        return { ...page, items: page.items.filter((delivery) => !status || delivery.status === status) };
      }),
  }),
  route('POST /v1/webhooks/{id}/deliveries/{deliveryId}/redeliver', {
    summary: 'Send a delivery again',
    ...forAdmins,
    answer: Delivery,
    status: 202,
    handle: async ({ params, run, store }) =>
      sent(store.tenantId, await run((ledger) => redeliver(ledger, params.id, params.deliveryId))),
  }),
];
