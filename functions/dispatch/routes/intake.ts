import { z } from 'zod';
import { Advisories, advisoriesFor } from '../../../domain/dispatch/incidents/advisories.ts';
import { NewCall } from '../../../domain/dispatch/incidents/call.ts';
import { Preview, previewCall } from '../../../domain/dispatch/incidents/preview.ts';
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
