import { z } from 'zod';
import {
  definitionView,
  Open311Definition,
  Open311Request,
  Open311Service,
  serviceView,
} from '../../../domain/integrations/open311/open311.ts';
import { requestsById, Search, searchFrom } from '../../../domain/integrations/open311/search.ts';
import { serviceOf } from '../../../domain/integrations/open311/services.ts';
import { Refusal } from '../../../domain/ledger/refusal.ts';
import { policyIn, VersionNotes } from '../../../domain/policy/policy-version.ts';
import { parse } from '../../shared/http/input.ts';
import { type Request, type Route, route } from '../../shared/http/route.ts';
import { setting } from '../../shared/platform/environment.ts';
import type { TenantStore } from '../../shared/store/tenant-store.ts';
import { withoutBlanks } from './form.ts';
import { answerIn, FORMATS, Open311Errors, Xml } from './formats.ts';

interface Resource<Path extends string, Answer extends z.ZodType> {
  path: Path;
  summary: string;
  /** Its root element in XML. */
  root: string;
  answer: Answer;
  query?: z.ZodType;
  read(request: Request<Path>): Promise<z.output<Answer>>;
}

/** A route for each format. The specification has these need no key. */
const resource = <Path extends string, Answer extends z.ZodType>(it: Resource<Path, Answer>): Route[] =>
  FORMATS.map((format) =>
    route(`GET /open311/{tenant}/${it.path}.${format}`, {
      summary: it.summary,
      access: 'public',
      rate: 'public',
      answer: format === 'json' ? it.answer : Xml,
      handle: async (request) => answerIn(format, it.root, await it.read(request as Request<Path>)),
    }),
  ).map((plain, index) => ({
    ...plain,
    foreign: { query: it.query, errors: index === 0 ? Open311Errors : Xml },
  }));

const Discovery = z
  .object({
    changeset: z.string(),
    contact: z.string(),
    key_service: z.string(),
    endpoints: z.array(
      z.object({
        specification: z.string(),
        url: z.string(),
        changeset: z.string(),
        type: z.string(),
        formats: z.array(z.string()),
      }),
    ),
  })
  .meta({ id: 'Open311Discovery' });

const discovery = (path: string) =>
  resource({
    path,
    summary: 'Discover the endpoint and its formats',
    root: 'discovery',
    answer: Discovery,
    read: ({ store }) =>
      store.run((ledger) => {
        const { name } = policyIn(ledger);
        const changeset = `${ledger.need(VersionNotes, String(ledger.tenant.policyVersion)).createdAt.slice(0, 19)}Z`;
        const endpoint = {
          specification: 'http://wiki.open311.org/GeoReport_v2',
          url: `${setting('PUBLIC_URL')}/open311/${ledger.tenantId}/v2`,
          changeset,
          type: 'production',
          formats: ['text/xml', 'application/json'],
        };
        return {
          changeset,
          contact: `Ask the administrator of ${name}.`,
          key_service: `The administrator of ${name} issues keys with the role "integration".`,
          endpoints: [endpoint],
        };
      }),
  });

async function oneRequest(store: TenantStore, id: string, called: string) {
  const found = await store.run((ledger) => requestsById(ledger, [id]));
  if (found.length === 0) throw new Refusal('not-found', `${called} "${id}" was not found.`);
  return found;
}

/** Bounds what one anonymous request can make the table read. */
const MAX_PAGES_READ = 30;

async function search(store: TenantStore, query: Search) {
  const ids = query.service_request_id;
  if (ids) return store.run((ledger) => requestsById(ledger, ids));
  const [now, last] = [Date.now(), query.page * query.page_size];
  const found: Open311Request[] = [];
  let cursor: string | undefined;
  for (let pages = 0; pages < MAX_PAGES_READ; pages++) {
    const page = await store.run((ledger) => searchFrom(ledger, query, cursor, now));
    found.push(...page.items);
    cursor = page.cursor;
    if (!cursor || found.length >= last) return found.slice(last - query.page_size, last);
  }
  throw new Refusal('invalid', 'There are too many requests to search. Narrow start_date and end_date.');
}

export const readingRoutes = [
  ...discovery('discovery'),
  ...discovery('v2/discovery'),
  ...resource({
    path: 'v2/services',
    summary: 'List the services',
    root: 'services',
    answer: z.array(Open311Service),
    read: ({ store }) => store.run((ledger) => policyIn(ledger).tickets.services.map(serviceView)),
  }),
  ...resource({
    path: 'v2/services/{service_code}',
    summary: 'Read a service’s attributes',
    root: 'service_definition',
    answer: Open311Definition,
    read: ({ store, params }) =>
      store.run((ledger) => definitionView(serviceOf(policyIn(ledger), params.service_code))),
  }),
  ...resource({
    path: 'v2/requests',
    summary: 'Search the requests, newest first',
    root: 'service_requests',
    answer: z.array(Open311Request),
    query: Search,
    read: ({ store, event }) =>
      search(
        store,
        parse(Search, Object.fromEntries(withoutBlanks(Object.entries(event.queryStringParameters ?? {})))),
      ),
  }),
  ...resource({
    path: 'v2/requests/{service_request_id}',
    summary: 'Read a request’s status',
    root: 'service_requests',
    answer: z.array(Open311Request),
    read: ({ store, params }) => oneRequest(store, params.service_request_id, 'service_request_id'),
  }),
  ...resource({
    path: 'v2/tokens/{token}',
    summary: 'Look up a token; every service is real-time, so a request’s id is its own token',
    root: 'service_requests',
    answer: z.array(z.object({ service_request_id: z.string(), token: z.string() })),
    read: async ({ store, params: { token } }) =>
      (await oneRequest(store, token, 'token')).map(({ service_request_id }) => ({
        service_request_id,
        token,
      })),
  }),
];
