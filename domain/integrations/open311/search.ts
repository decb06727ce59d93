import { z } from 'zod';
import { Incidents } from '../../dispatch/incidents/incident.ts';
import { DAY_MS } from '../../ledger/calendar/lengths.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import { LAST_SORT } from '../../ledger/range.ts';
import { Refusal } from '../../ledger/refusal.ts';
import { iso } from '../../ledger/time.ts';
import { fold } from '../../policy/policy-index.ts';
import { policyIn } from '../../policy/policy-version.ts';
import { currentJob } from './following.ts';
import { type Open311Request, requestView } from './open311.ts';
import { EVERY_TICKET, type Ticket, Tickets } from './ticket.ts';

const LONGEST_SPAN_MS = 90 * DAY_MS;
const MAX_RESULTS = 1000;

const commaList = <Item extends z.ZodType<string, string>>(item: Item) =>
  z
    .string()
    .transform((text) => [...new Set(text.split(',').map((it) => it.trim()))].filter(Boolean))
    .pipe(z.array(item).max(MAX_RESULTS))
    .optional();

/** An offset's "+" that was not percent-encoded arrives as a space. */
const moment = z
  .string()
  .transform((text) => text.replace(/ (\d\d:\d\d)$/, '+$1').replace(/(T\d\d:\d\d)(?=[Z+-])/, '$1:00'))
  .pipe(z.iso.datetime({ offset: true, error: 'Use a W3C time with its zone, such as 2026-03-03T00:00:00Z' }))
  .transform(Date.parse)
  .optional();

export const Search = z.object({
  service_request_id: commaList(z.string().max(100)).describe(
    'Comma-separated. Overrides every other filter.',
  ),
  service_code: commaList(z.string().max(100)).describe('Comma-separated.'),
  status: commaList(
    z
      .string()
      .toLowerCase()
      .pipe(z.enum(['open', 'closed'])),
  ).describe('`open`, `closed` or both.'),
  start_date: moment.describe('By default, 90 days before `end_date` or now.'),
  end_date: moment.describe('At most 90 days after `start_date`.'),
  updated_after: moment,
  updated_before: moment,
  page: z.coerce.number().int().min(1).max(10_000).default(1),
  page_size: z.coerce.number().int().min(1).max(MAX_RESULTS).default(MAX_RESULTS),
});
export type Search = z.output<typeof Search>;

function viewsOf(ledger: Ledger, tickets: Ticket[]): Open311Request[] {
  ledger.preload([...new Set(tickets.map(({ incidentId }) => incidentId))].map((id) => Incidents.key(id)));
  const policy = policyIn(ledger);
  return tickets.map((ticket) => requestView(policy, ticket, currentJob(ledger, ticket.incidentId)));
}

export function requestsById(ledger: Ledger, ids: string[]): Open311Request[] {
  return viewsOf(ledger, ledger.getAll(Tickets, ids));
}

function spanOf({ start_date, end_date }: Search, now: number) {
  const start = start_date ?? (end_date ?? now) - LONGEST_SPAN_MS;
  // An hour's grace, for 90 local days that hold the end of daylight saving.
  if (end_date !== undefined && end_date - start > LONGEST_SPAN_MS + DAY_MS / 24)
    throw new Refusal('invalid', 'start_date and end_date may not span more than 90 days.', {
      field: 'end_date',
    });
  if (end_date !== undefined && end_date < start)
    throw new Refusal('invalid', 'end_date is before start_date.', { field: 'end_date' });
  // Times are shown to the second, so a bound takes in the whole of its second.
  const second = (epochMs: number) => iso(epochMs).slice(0, 19);
  return { from: second(start), to: end_date === undefined ? undefined : second(end_date) + LAST_SORT };
}

/** The matches among the next tickets in the span, newest first. */
export function searchFrom(ledger: Ledger, search: Search, cursor: string | undefined, now: number) {
  const { service_code, status, updated_after = -Infinity, updated_before = Infinity } = search;
  const codes = service_code?.map(fold);
  const filtered = codes || status || search.updated_after || search.updated_before;
  const limit = filtered ? MAX_RESULTS : Math.min(MAX_RESULTS, search.page * search.page_size);
  const page = ledger.page(Tickets, {
    ...EVERY_TICKET,
    ...spanOf(search, now),
    descending: true,
    limit,
    cursor,
  });
  const wanted = page.items.filter(({ serviceCode }) => codes?.includes(fold(serviceCode)) ?? true);
  const items = viewsOf(ledger, wanted).filter((request) => {
    const updated = Date.parse(request.updated_datetime);
    return (
      (status?.includes(request.status) ?? true) && updated >= updated_after && updated <= updated_before
    );
  });
  return { items, cursor: page.cursor };
}
