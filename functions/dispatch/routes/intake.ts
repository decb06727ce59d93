import { z } from 'zod';
import { Advisories, advisoriesFor } from '../../../domain/dispatch/incidents/advisories.ts';
import { NewCall } from '../../../domain/dispatch/incidents/call.ts';
import { Preview, previewCall } from '../../../domain/dispatch/incidents/preview.ts';
import { Suggestion, suggest } from '../../../domain/geography/finding/suggestions.ts';
import { gazetteerOf } from '../../shared/geography/gazetteer.ts';
import { locate } from '../../shared/geography/locate.ts';
import { route } from '../../shared/http/route.ts';

const { location, type, vehicles, narrative } = NewCall.shape;

export const intakeRoutes = [
  route('POST /v1/triage', {
    summary: 'Say where a call would go and why, storing nothing',
    access: ['call-taker'],
    body: NewCall.partial({ location: true }),
    answer: Preview,
    async handle({ body, store, actor }) {
      const call = { ...body, location: body.location ? await locate(store, body.location) : {} };
      return store.run((ledger) => previewCall(ledger, call), actor);
    },
  }),
  route('GET /v1/locate/suggestions', {
    summary: 'The places that some text may mean, best first, for showing as it is typed',
    access: ['call-taker', 'responder'],
    query: z.object({ q: z.string().max(300) }),
    answer: z.object({ items: z.array(Suggestion) }),
    handle: async ({ query, store }) => ({ items: await suggest(await gazetteerOf(store), query.q) }),
  }),
  route('POST /v1/advisories', {
    summary: 'Hazards, earlier calls, likely duplicates and BOLO matches for a call being taken',
    access: ['call-taker'],
    audit: 'search',
    body: z.strictObject({ location, type: type.optional(), vehicles, narrative }),
    answer: Advisories,
    async handle({ body, store }) {
      const call = { ...body, location: await locate(store, body.location) };
      return store.run((ledger) => advisoriesFor(ledger, call));
    },
  }),
];
