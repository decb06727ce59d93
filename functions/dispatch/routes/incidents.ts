import { z } from 'zod';
import { Advisories, advisoriesFor } from '../../../domain/dispatch/incidents/advisories.ts';
import { ownCall } from '../../../domain/dispatch/incidents/authority.ts';
import { Decision, Incident, Incidents } from '../../../domain/dispatch/incidents/incident.ts';
import { recommendationFor } from '../../../domain/dispatch/incidents/recommending.ts';
import { search } from '../../../domain/dispatch/incidents/search.ts';
import { shiftLog } from '../../../domain/dispatch/incidents/shift-log.ts';
import { openIncident, policyOf } from '../../../domain/dispatch/incidents/standing.ts';
import { DriveSeconds, routesTo, UnitRoute } from '../../../domain/dispatch/incidents/unit-routes.ts';
import { LifecycleView, lifecycleView } from '../../../domain/dispatch/lifecycles/stages.ts';
import { LogEntry, LogItems, logOf } from '../../../domain/ledger/log-entry.ts';
import { words } from '../../../domain/ledger/text.ts';
import { Instant } from '../../../domain/ledger/time.ts';
import { locate } from '../../shared/geography/locate.ts';
import { listOf, paging } from '../../shared/http/lists.ts';
import { route } from '../../shared/http/route.ts';
import { attachStreets } from '../attach-streets.ts';
import { matchCall } from '../match-call.ts';

const theIncident = ({ id }: { id: string }) => [Incidents.key(id)];

const Recommendation = z
  .object({
    items: z.array(
      z.object({
        callSign: z.string(),
        kind: z.string(),
        role: z.enum(['primary', 'cover', 'supervisor']),
        reason: z.string(),
        rule: z.string(),
        meters: z.number().optional().describe('In a straight line.'),
        driveSeconds: DriveSeconds.optional(),
        pullFrom: z.string().optional().describe('The lesser call that it would leave.'),
        approval: z.string().optional().describe('The post that will be asked to approve.'),
        tell: z.string().optional(),
      }),
    ),
    warnings: z.array(Decision).describe('The cautions, and then any shortfall.'),
    cautions: z.array(Decision).describe('What the units must be told; the script ends with them.'),
    script: z.string().describe('What to say on the radio.'),
    voiced: z.boolean(),
    tone: z.string().optional().describe('The tone to sound first.'),
  })
  .meta({ id: 'Recommendation' });

const sought = words(300).optional();

export const incidentRoutes = [
  route('GET /v1/incidents/{id}', {
    summary: 'Read an incident',
    access: ['call-taker', 'responder'],
    audit: 'read',
    answer: Incident,
    prefetch: theIncident,
    handle: ({ params, run }) => run((ledger) => ownCall(ledger, ledger.need(Incidents, params.id))),
  }),
  route('GET /v1/incidents/{id}/log', {
    summary: 'Everything that has happened on an incident, oldest first',
    access: ['call-taker', 'responder'],
    audit: 'read',
    query: z.object(paging(500)),
    answer: listOf(LogEntry),
    prefetch: theIncident,
    handle: ({ params, query, run }) =>
      run((ledger) => {
        const { id } = ownCall(ledger, ledger.need(Incidents, params.id));
        const page = ledger.page(LogItems, { ...logOf(Incidents.key(id)), ...query });
        return { ...page, items: page.items.flatMap(({ entries }) => entries) };
      }),
  }),
  route('GET /v1/incidents/{id}/lifecycle', {
    summary: 'Where an incident is in its lifecycle, and its next deadline',
    access: ['call-taker', 'responder'],
    answer: LifecycleView,
    prefetch: theIncident,
    handle: ({ params, run }) =>
      run((ledger) => {
        const incident = ownCall(ledger, ledger.need(Incidents, params.id));
        return lifecycleView(policyOf(ledger, incident), incident);
      }),
  }),
  route('GET /v1/incidents/{id}/recommendation', {
    summary: 'The units to send, primary first, and what to say',
    access: ['dispatcher'],
    answer: Recommendation,
    prefetch: theIncident,
    async handle({ params, store, run }) {
      await matchCall(store, params.id);
      await attachStreets(store);
      return run((ledger) => recommendationFor(ledger, openIncident(ledger, params.id)));
    },
  }),
  route('GET /v1/incidents/{id}/routes', {
    summary: 'The way to an incident for each unit that is going to it',
    access: ['call-taker', 'responder'],
    answer: listOf(UnitRoute),
    prefetch: theIncident,
    async handle({ params, store, run }) {
      await attachStreets(store);
      return {
        items: await run((ledger) => routesTo(ledger, ownCall(ledger, ledger.need(Incidents, params.id)))),
      };
    },
  }),
  route('GET /v1/incidents/{id}/advisories', {
    summary: 'An incident’s hazards, premise history, likely duplicates and BOLO matches',
    access: ['call-taker', 'responder'],
    answer: Advisories,
    prefetch: theIncident,
    handle: ({ params, run }) =>
      run((ledger) => advisoriesFor(ledger, ownCall(ledger, ledger.need(Incidents, params.id)))),
  }),
  route('GET /v1/incidents', {
    summary: 'Search incidents by number, address, phone, plate, name or date',
    access: ['call-taker'],
    audit: 'search',
    query: z.strictObject({
      number: words(40).optional().describe('Whole, or only the day’s sequence.'),
      address: sought,
      phone: words(40).optional(),
      plate: words(20).optional(),
      name: words(200).optional().describe('Of a suspect or a missing person.'),
      date: z.iso.date().optional().describe('The local day of receipt.'),
      ...paging(100),
    }),
    answer: listOf(Incident),
    async handle({ query, store, run }) {
      const located = query.address ? await locate(store, { address: query.address }) : undefined;
      return run((ledger) => search(ledger, query, located));
    },
  }),
  route('GET /v1/shift-log', {
    summary: 'The major incidents of a shift; by default, the one under way',
    access: ['supervisor'],
    audit: 'export',
    query: z.object({ from: Instant.optional(), to: Instant.optional() }),
    answer: z.object({ from: Instant, to: Instant, items: z.array(Incident) }),
    handle: ({ query, run }) => run((ledger) => shiftLog(ledger, query)),
  }),
];
