import type { Location } from '../../geography/location.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';

/** One person's report to 311. Anyone may read it, so who they are is kept on the job and never here. */
export interface Ticket {
  id: string;
  externalId?: string;
  /** The job that it opened or joined. Its status is read from there. */
  incidentId: string;
  /** The call type that the job began as. */
  jobType: string;
  serviceCode: string;
  serviceName: string;
  agencyName: string;
  description?: string;
  location: Pick<Location, 'address' | 'lat' | 'lon'>;
  addressId?: string;
  mediaUrl?: string;
  joined: boolean;
  requestedAt: string;
  /** The end of the policy's retention. */
  expiresAt?: number;
}

/** In order of when they were reported. */
export const EVERY_TICKET = { partition: 'tickets' };

export const ticketsOn = (incidentId: string) => ({ partition: `tickets-on#${incidentId}` });

export const Tickets: RecordKind<Ticket> = {
  name: 'service request',
  key: (id) => ({ partition: `ticket#${id}`, sort: 'ticket' }),
  id: (ticket) => ticket.id,
  copies: ({ id, incidentId, requestedAt }) => [
    { ...EVERY_TICKET, sort: `${requestedAt}#${id}` },
    { ...ticketsOn(incidentId), sort: id },
  ],
  expiresAt: (ticket) => ticket.expiresAt,
};
