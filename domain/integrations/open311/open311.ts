import { z } from 'zod';
import { type Incident, isOnBoard } from '../../dispatch/incidents/incident.ts';
import { Instant } from '../../ledger/time.ts';
import type { Policy, Service } from '../../policy/policy.ts';
import type { Ticket } from './ticket.ts';

const textOrNull = z.string().nullable();

export const Open311Service = z
  .object({
    service_code: z.string(),
    service_name: z.string(),
    description: textOrNull,
    metadata: z.boolean(),
    type: z.literal('realtime'),
    keywords: textOrNull,
    group: textOrNull,
  })
  .meta({ id: 'Open311Service' });

export const serviceView = (service: Service): z.infer<typeof Open311Service> => ({
  service_code: service.code,
  service_name: service.name,
  description: service.description ?? null,
  metadata: service.attributes.length > 0,
  type: 'realtime',
  keywords: service.keywords.join(', ') || null,
  group: service.group ?? null,
});

export const Open311Definition = z
  .object({
    service_code: z.string(),
    attributes: z.array(
      z.object({
        variable: z.boolean(),
        code: z.string(),
        datatype: z.string(),
        required: z.boolean(),
        datatype_description: textOrNull,
        order: z.int(),
        description: z.string(),
        values: z.array(z.object({ key: z.string(), name: z.string() })),
      }),
    ),
  })
  .meta({ id: 'Open311Definition' });

export const definitionView = (service: Service): z.infer<typeof Open311Definition> => ({
  service_code: service.code,
  attributes: service.attributes.map(({ code, datatype, required, description, values }, index) => ({
    variable: true,
    code,
    datatype,
    required,
    datatype_description: null,
    order: index + 1,
    description,
    values,
  })),
});

export const Open311Request = z
  .object({
    service_request_id: z.string(),
    status: z.enum(['open', 'closed']),
    status_notes: z.string(),
    service_name: z.string(),
    service_code: z.string(),
    description: textOrNull,
    agency_responsible: z.string(),
    service_notice: z.string(),
    requested_datetime: Instant,
    updated_datetime: Instant,
    expected_datetime: z.null(),
    address: textOrNull,
    address_id: textOrNull,
    zipcode: z.null(),
    lat: z.number().nullable(),
    long: z.number().nullable(),
    media_url: textOrNull,
  })
  .meta({ id: 'Open311Request' });
export type Open311Request = z.infer<typeof Open311Request>;

export const noticeOf = ({ joined, agencyName }: Ticket) =>
  `${joined ? `This was already reported to ${agencyName}, and your request follows that one` : `Sent to ${agencyName}`}. In an emergency, call 911.`;

const NOTES: Record<Incident['status'], string> = {
  pending: 'Waiting for a responder.',
  dispatched: 'A responder has been assigned.',
  'en-route': 'A responder has been assigned.',
  'on-scene': 'A responder has arrived.',
  referred: 'Passed to another service.',
  closed: 'Closed.',
};

/** W3C time to the second, which is all that some clients can read. */
const toSecond = (instant: string) => `${instant.slice(0, 19)}Z`;

/** `job` is absent once retention has removed it. */
export function requestView(
  policy: Policy,
  ticket: Ticket,
  job: Readonly<Incident> | undefined,
): Open311Request {
  const { notes, updated } = progressOf(policy, ticket, job);
  return {
    service_request_id: ticket.id,
    status: job && isOnBoard(job) ? 'open' : 'closed',
    status_notes: notes,
    service_name: ticket.serviceName,
    service_code: ticket.serviceCode,
    description: ticket.description ?? null,
    agency_responsible: ticket.agencyName,
    service_notice: noticeOf(ticket),
    requested_datetime: toSecond(ticket.requestedAt),
    updated_datetime: toSecond(updated && updated > ticket.requestedAt ? updated : ticket.requestedAt),
    expected_datetime: null,
    address: ticket.location.address ?? null,
    address_id: ticket.addressId ?? null,
    zipcode: null,
    lat: ticket.location.lat ?? null,
    long: ticket.location.lon ?? null,
    media_url: ticket.mediaUrl ?? null,
  };
}

/** Of a job that became part of a 911 call, or turned into other work, the public learns only when it is over. */
function progressOf(policy: Policy, ticket: Ticket, job: Readonly<Incident> | undefined) {
  if (job?.source !== '311' || job.type !== ticket.jobType)
    return job && isOnBoard(job) ? { notes: 'Open.' } : { notes: NOTES.closed, updated: job?.times.closed };
  const { closed, onScene, dispatched } = job.times;
  if (job.status === 'referred') return { notes: NOTES.referred, updated: job.referral?.referredAt };
  if (job.status !== 'closed') return { notes: NOTES[job.status], updated: onScene ?? dispatched };
  const outcome = policy.dispositions.find(({ id }) => id === job.disposition)?.name;
  return { notes: outcome ? `Closed: ${outcome}.` : NOTES.closed, updated: closed };
}
