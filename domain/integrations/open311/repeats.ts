import type { Location } from '../../geography/location.ts';
import type { Ledger } from '../../ledger/ledger.ts';
import type { RecordKind } from '../../ledger/record-kind.ts';
import { squashed } from '../../ledger/text.ts';
import { type Ticket, Tickets } from './ticket.ts';

/** The tickets that came with one sender's id. Two senders may both count from 1. */
interface Reference {
  externalId: string;
  tickets: { senderId: string; ticketId: string }[];
  expiresAt: number | undefined;
}

export const References: RecordKind<Reference> = {
  name: 'ticket reference',
  key: (externalId) => ({ partition: `ticket-reference#${externalId}`, sort: 'reference' }),
  id: (reference) => reference.externalId,
  expiresAt: (reference) => reference.expiresAt,
};

const samePlace = (a: Location, b: Location) =>
  (a.lat !== undefined && a.lat === b.lat && a.lon === b.lon) ||
  (a.address !== undefined && squashed(a.address) === squashed(b.address ?? ''));

/**
 * The ticket that this repeats: the same id from the same key, or from another key for the same service and
 * place, as when a key is replaced or a ticket from the backlog is then sent live.
 */
export function earlierTicket(ledger: Ledger, externalId: string, serviceCode: string, location: Location) {
  const ticketId = ledger.get(References, externalId)?.tickets.find(({ senderId, ticketId }) => {
    const ticket = ledger.peek(Tickets, ticketId);
    return (
      ticket &&
      (senderId === ledger.actor.id ||
        (ticket.serviceCode === serviceCode && samePlace(ticket.location, location)))
    );
  })?.ticketId;
  return ticketId === undefined ? undefined : ledger.need(Tickets, ticketId);
}

export function rememberTicket(ledger: Ledger, { id, externalId, expiresAt }: Ticket): void {
  if (!externalId) return;
  const others = ledger.get(References, externalId)?.tickets ?? [];
  ledger.add(References, {
    externalId,
    tickets: [...others, { senderId: ledger.actor.id, ticketId: id }],
    expiresAt,
  });
}
