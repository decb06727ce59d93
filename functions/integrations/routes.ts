import { z } from 'zod';
import { type Route, route } from '../shared/http/route.ts';
import { channelRoutes } from './channel-routes.ts';
import { exchangeRoutes } from './exchange-routes.ts';
import { postingRoutes } from './open311/posting.ts';
import { readingRoutes } from './open311/reading.ts';
import { ticketRoutes } from './ticket-routes.ts';
import { webhookRoutes } from './webhook-routes.ts';

const documentRoute = route('GET /v1/openapi.json', {
  summary: 'Read this document',
  access: 'public',
  answer: z.looseObject({ openapi: z.string() }),
  // Loaded late, because the document is made from these routes.
  handle: async () => (await import('../../generated/openapi.json')).default,
});

export const routes: Route[] = [
  ...postingRoutes,
  ...readingRoutes,
  ...ticketRoutes,
  ...webhookRoutes,
  ...exchangeRoutes,
  ...channelRoutes,
  documentRoute,
];
